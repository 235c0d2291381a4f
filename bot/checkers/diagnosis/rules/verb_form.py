"""The form that the words before a verb call for: "can go", "has gone", "by going"."""

from spacy.tokens import Token

from bot.checkers.diagnosis.change import Change, plain
from bot.checkers.diagnosis.clauses import finite_verb
from bot.checkers.diagnosis.point import Point, point
from bot.checkers.diagnosis.rules.complements import PERCEIVE
from bot.checkers.diagnosis.rules.word_form import LINKING_VERBS
from bot.checkers.diagnosis.verb_group import (
    MODALS,
    VerbGroup,
    is_form_of,
    tags_of,
    verb_group,
    verb_lemma,
    word_before,
)
from bot.language import word_classes as classes
from bot.language.inflection import lemmas_of
from bot.language.syntax import child, helpers_of, predicate_of, subject_of

PREPOSITIONS = classes.PREPOSITIONS | {"despite", "besides"}
PHRASAL_VERBS = frozenset({"give up", "go on", "keep on", "carry on", "end up", "put off", "take up"})
ACTIVITY_SUBJECTS = frozenset("hobby job goal dream".split())


def after_auxiliary(change: Change) -> Point | None:
    group = verb_group(change)
    if group is None or not _is_reinflected(change) or change.token not in group.tokens[1:]:
        return None
    helper = group.tokens[group.tokens.index(change.token) - 1]
    word, quote = plain(helper), _quote_helper(helper)
    if word in MODALS:
        return point("verb-form:after-modal", helper=quote)
    if word in classes.DO_FORMS:
        return point("verb-form:after-do", helper=quote, time="past" if word == "did" else "present")
    if word == "to":
        return point("verb-form:after-to")
    if word in classes.HAVE_FORMS:
        return point("verb-form:perfect-participle", helper=quote, verb=verb_lemma(change.token))
    if change.new.endswith("ing"):
        subject = subject_of(change.token)
        is_activity = any(
            near is not None and near.lemma_ in ACTIVITY_SUBJECTS for near in (subject, word_before(helper))
        )
        return point("verb-form:ing-as-noun") if is_activity else point("verb-form:progressive-ing", helper=quote)
    if change.token.pos_ == "ADJ":
        return point("word-form:ed-adjective") if change.new.endswith("ed") else None
    return point("verb-form:passive-participle", helper=quote, verb=verb_lemma(change.token))


def after_preposition(change: Change) -> Point | None:
    group = verb_group(change)
    if not change.new.endswith("ing") or not (_is_reinflected(change) or (group and group.keeps_verb)):
        return None
    before = word_before(change.target[-1])
    if before is None or before.lower_ not in PREPOSITIONS:
        return None
    if before.i > 0 and (phrasal := f"{before.nbor(-1).lemma_} {before.lower_}") in PHRASAL_VERBS:
        return point("verb-form:ing-after-verb", head=phrasal)
    if before.lower_ == "to":
        return point("verb-form:to-as-preposition", phrase=before.doc[max(0, before.i - 1) : before.i + 1])
    return point("verb-form:after-preposition", preposition=before.lower_)


def in_a_list(change: Change) -> Point | None:
    """Verbs joined by "and" share the auxiliary or "to" of the first."""
    group = verb_group(change)
    if group is None or not group.keeps_verb or len(group.tokens) > 1:
        return None
    predicate, verb = predicate_of(group.verb), group.verb
    link, first = child(predicate, "cc"), predicate.head
    if predicate.dep_ != "conj" or link is None or child(predicate, "nsubj", "nsubj:pass") is not None:
        return None
    first = first if first.tag_.startswith("VB") else child(first, "cop") or first
    if first.tag_ not in ("VB", "VBG", "VBN") or first.tag_ not in tags_of(plain(verb), group.lemma):
        return None
    return point("verb-form:parallel", first=first, link=link.lower_) if verb.tag_ == first.tag_ else None


def without_auxiliary(change: Change) -> Point | None:
    """Participles that describe, -ing as a noun, and main verbs that need a tense."""
    group = verb_group(change)
    if group is None or not group.keeps_verb or len(group.tokens) > 1:
        return None
    found = _alone(change, group)
    return found and found.with_facts(right=group.verb.text)


def _alone(change: Change, group: VerbGroup) -> Point | None:
    verb, predicate = group.verb, predicate_of(group.verb)
    noun = predicate.head if predicate.dep_ in ("acl", "amod") and predicate.head.pos_ in ("NOUN", "PROPN") else None
    if group.now.time == "ing":
        if predicate.dep_.startswith(("csubj", "nsubj")) or (verb.is_sent_start and predicate.dep_ != "advcl"):
            return point("verb-form:ing-as-subject")
        if noun is not None:
            return point("verb-form:describing-participle", noun=noun, voice="active")
        if change.before in ("while", "when"):
            return point("verb-form:ing-clause", word=change.before)
        if predicate.head.lemma_ in PERCEIVE and predicate.head.i < verb.i:
            return point("verb-form:see-someone-doing", head=predicate.head.lemma_)
        is_added = predicate.dep_ == "advcl" and child(predicate, "mark") is None
        return point("verb-form:ing-clause", word="") if is_added else point("verb-form:ing-form")
    if (
        verb.tag_ == "VBN"
        and "VBN" in tags_of(group.new[0], group.lemma)
        and subject_of(verb) is None
        and "VBZ" not in tags_of(group.old[-1], group.lemma)
    ):
        if change.previous is not None and change.previous.lemma_ in LINKING_VERBS and change.new.endswith("ed"):
            return point("word-form:ed-adjective")
        if noun is not None:
            return point("verb-form:describing-participle", noun=noun, voice="passive")
        return point("verb-form:past-participle", verb=group.lemma)
    if finite_verb(predicate) is not None and len(group.old) == 1 and _has_no_tense(group.old[0], group.was.time):
        if group.was.time == "participle" and group.now.time == "past":
            return point("verb-form:past-not-participle")
        return point("verb-form:main-verb")
    is_command = verb.tag_ == "VB" and subject_of(verb) is None and not helpers_of(predicate)
    return point("verb-form:command") if is_command and (change.before == "please" or verb.is_sent_start) else None


def _has_no_tense(word: str, time: str) -> bool:
    return word == "be" or time in ("ing", "participle")


def _is_reinflected(change: Change) -> bool:
    is_verb = change.is_one_for_one and "VERB" in lemmas_of(change.new)
    return is_verb and is_form_of(change.old, verb_lemma(change.token))


def _quote_helper(helper: Token) -> str:
    after = helper.nbor()
    is_contracted = plain(after) == "not" and not helper.whitespace_
    return (helper.text + after.text).lower() if is_contracted and helper.is_alpha else plain(helper)
