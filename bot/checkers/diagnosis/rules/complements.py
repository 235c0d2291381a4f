"""How one verb follows another word: "want to go", "enjoy going", "let me go"."""

from spacy.tokens import Token

from bot.checkers.diagnosis.change import Change, plain
from bot.checkers.diagnosis.point import Point, point
from bot.checkers.diagnosis.verb_group import MODALS, VerbGroup, verb_group, word_before
from bot.language import word_classes as classes
from bot.language.syntax import child, predicate_of, word_at

TAKE_ING = frozenset(
    "admit appreciate avoid consider delay deny discuss dislike enjoy fancy finish imagine include involve keep mind "
    "miss postpone practice practise quit recommend resist risk suggest".split()
)
TAKE_EITHER = frozenset("like love hate prefer start begin continue".split())
CHANGE_MEANING = frozenset("stop remember forget regret".split())
TAKE_TO = frozenset(
    "advise afford agree aim allow appear arrange ask attempt cause choose convince decide deserve enable encourage "
    "expect fail force forget get have hope intend invite learn manage need offer order ought permit persuade plan "
    "prepare pretend promise refuse remind require seem teach tell tend try urge wait want warn wish".split()
)
TAKE_BARE = frozenset("make let".split())
PERCEIVE = frozenset("see hear watch feel notice".split())
ING_PHRASES = frozenset("worth busy trouble difficulty fun".split())


def ing_complement(change: Change) -> Point | None:
    group = verb_group(change)
    if group is None or not group.keeps_verb or group.now.time != "ing" or group.was.time == "ing":
        return None
    before = word_before(group.tokens[0])
    found = None if before is None else _ing_after(before, group)
    return found and found.with_facts(right=group.quote.text)


def _ing_after(before: Token, group: VerbGroup) -> Point | None:
    head = predicate_of(group.verb).head
    if before.lemma_ in CHANGE_MEANING and group.was.time == "to":
        return point("verb-form:ing-or-to-meaning", head=before.lemma_)
    if before.lemma_ in TAKE_ING | {"stop"} or before.lower_ in ING_PHRASES:
        return point("verb-form:ing-after-verb", head=before.lemma_)
    if before.lemma_ == "help" and word_at(before, -1) in ("n't", "n’t", "not"):
        return point("verb-form:ing-after-verb", head="can't help")
    if before.lemma_ in TAKE_EITHER:
        return point("verb-form:ing-or-to", head=before.lemma_, verb=group.lemma)
    if before.lemma_ == "go":
        return point("verb-form:go-ing")
    spend = next((word for word in (head, head.head) if word.lemma_ in ("spend", "waste")), None)
    return point("verb-form:spend-time-ing", head=spend.lemma_) if spend is not None else None


def infinitive(change: Change) -> Point | None:
    group = verb_group(change)
    if group is None or not group.keeps_verb or group.new[0] != "to" or group.tokens[0] not in change.target:
        return None
    before, predicate = word_before(group.tokens[0]), predicate_of(group.verb)
    wanted = {"phrase": group.quote.text, "verb": group.lemma}
    if before is None or group.old[0] in MODALS:
        return point("verb-form:infinitive", **wanted)
    if before.lemma_ in TAKE_EITHER and not _is_would_like(before) and group.was.time != "ing":
        return point("verb-form:ing-or-to", head=before.lemma_, verb=group.lemma)
    if before.lemma_ == "use" and _is_passive(before):
        return point("verb-form:purpose", **wanted)
    if head := _verb_that_takes_to(before, predicate):
        return point("verb-form:to-after-verb", head=head, **wanted)
    if before.tag_ in ("WRB", "WP"):
        return point("verb-form:to-after-question-word", head=before.lower_, **wanted)
    adjacent = change.previous
    if adjacent is not None and (adjacent.tag_.startswith("JJ") or adjacent.lower_ == "enough"):
        return point("verb-form:to-after-adjective", head=adjacent, **wanted)
    if predicate.dep_ == "advcl" or before.lemma_ in ("go", "come") or word_at(group.tokens[0], -1) == "order":
        is_purpose = predicate.head.pos_ == "VERB" and before.lower_ != "going"
        if is_purpose:
            return point("verb-form:purpose", **wanted)
    if predicate.dep_ == "acl" and predicate.head == before:
        return point("verb-form:to-after-noun", head=before, **wanted)
    return point("verb-form:infinitive", **wanted)


def bare_infinitive(change: Change) -> Point | None:
    group = verb_group(change)
    if group is None or not group.keeps_verb or group.new == group.old:
        return None
    if change.old.startswith("to") and len(group.new) > 1 and group.new[0] in MODALS and group.old[0] == group.new[0]:
        return point("verb-form:after-modal", helper=group.new[0])
    if group.new != (group.lemma,) or (head := _verb_that_takes_bare(group)) is None:
        return None
    if head.lower_ in ("better", "rather"):
        return point("verb-form:after-modal", helper="had better" if head.lower_ == "better" else "would rather")
    if plain(head) in ("'s", "us") or word_at(head, 1) in ("'s", "’s"):
        return point("verb-form:after-modal", helper="let's")
    return point("verb-form:make-let", head=head.lemma_)


def _is_passive(verb: Token) -> bool:
    before = word_before(verb)
    return before is not None and plain(before) in classes.BE_FORMS


def _is_would_like(verb: Token) -> bool:
    return any(plain(word) == "would" for word in verb.lefts)


def _verb_that_takes_to(before: Token, predicate: Token) -> str:
    if before.lower_ in ("going", "able", "supposed") or (before.lower_ == "used" and not _is_passive(before)):
        return before.lower_
    head = before if before.pos_ in ("VERB", "AUX") else predicate.head if predicate.dep_ == "xcomp" else None
    if head is not None and head.lemma_ in TAKE_EITHER and _is_would_like(head):
        return f"would {head.lemma_}"
    if head is None or (head != before and head.lemma_ == "have"):
        return ""
    return head.lemma_ if head.lemma_ in TAKE_TO else ""


def _verb_that_takes_bare(group: VerbGroup) -> Token | None:
    verb = group.verb
    if word_at(verb, -1) in ("better", "rather"):
        return verb.nbor(-1)
    predicate = predicate_of(verb)
    heads = [predicate.head] if predicate.dep_ in ("xcomp", "ccomp") and child(predicate, "mark") is None else []
    if word_at(verb, -1) in classes.OBJECT_PRONOUNS | {"'s", "’s"} and verb.i > 1:
        heads.append(verb.nbor(-2))
    verbs = TAKE_BARE | {"help"} if group.old[0] != "to" else TAKE_BARE | PERCEIVE
    return next((head for head in heads if head.lemma_ in verbs), None)
