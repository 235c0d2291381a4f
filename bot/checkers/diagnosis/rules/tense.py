"""The wrong tense, and the words in the sentence that show it."""

from spacy.tokens import Token

from bot.checkers.diagnosis import time_words
from bot.checkers.diagnosis.change import Change, plain
from bot.checkers.diagnosis.clauses import clause_of, finite_verb, opener
from bot.checkers.diagnosis.point import Point, point
from bot.checkers.diagnosis.time_words import time_phrase
from bot.checkers.diagnosis.verb_group import MODALS, VerbGroup, verb_group
from bot.language.syntax import FINITE_TAGS, predicate_of, word_at

STATIVE_VERBS = frozenset(
    "agree believe belong consist contain depend hate have know like love mean need own prefer remember seem "
    "understand want".split()
)
TIME_OPENERS = frozenset({"if", "when", "unless", "until", "before", "after", "once", "as soon as", "in case", "while"})
REPORTING_VERBS = frozenset("say tell ask think know realize realise explain promise hear believe feel".split())
PAST_MODALS = {"can": "could", "will": "would", "may": "might"}
STORY_REACH = 40  # tokens


def tense(change: Change) -> Point | None:
    if change.old in ("must", "should") and change.new == "had to":
        return point("tense:had-to")
    group = verb_group(change)
    if group is None or not group.keeps_verb or group.was == group.now:
        return None
    found = _unreal(group) or _by_tense(group)
    return found and found.with_facts(phrase=group.quote.text)


def _by_tense(group: VerbGroup) -> Point | None:
    was, now = group.was, group.now
    if now.time == "present" and was.time in ("will", "would") and opener(group.verb) in TIME_OPENERS:
        return point("tense:if-when-present", word=opener(group.verb), helper=was.time)
    if was.progressive and not now.progressive and group.lemma in STATIVE_VERBS and now.is_simple:
        return point("tense:stative-verb", verb=group.lemma)
    if now.perfect and now.time == "present" and (not was.perfect or was.time != "present"):
        return _present_perfect(group)
    if now.perfect and now.time == "past" and (not was.perfect or was.time != "past"):
        return point("tense:past-perfect")
    if now.progressive and not was.progressive and now.time in ("present", "past") and not now.perfect:
        cue = time_phrase(group.verb, time_words.NOW) if now.time == "present" else ""
        return point("tense:happening-now", time=cue) if now.time == "present" else point("tense:past-progressive")
    if now.perfect and now.progressive and not was.progressive:
        return point("tense:perfect-progressive")
    if now.time == "past" or PAST_MODALS.get(was.time) == now.time:
        return _past(group)
    if now.time == "present" or PAST_MODALS.get(now.time) == was.time == "could":
        return _present(group)
    if now.time == "will":
        return point("tense:future", time=time_phrase(group.verb, time_words.FUTURE), condition=_condition(group.verb))
    if now.time in MODALS and now.perfect and not was.perfect:
        return point("tense:modal-in-past", helper=now.time)
    return None


def _unreal(group: VerbGroup) -> Point | None:
    now, predicate = group.now, predicate_of(group.verb)
    if now.time not in ("past", "would", "could"):
        return None
    if predicate.dep_ == "ccomp" and predicate.head.lemma_ == "wish":
        return point("tense:wish", word="wish")
    if opener(group.verb) == "as if":
        return point("tense:wish", word="as if")
    if opener(group.verb) == "if":
        if any(word.lower_ == "if" and word_at(word, 1) == "only" for word in predicate.lefts):
            return point("tense:wish", word="if only")
        result = finite_verb(clause_of(predicate.head)) if predicate.dep_ == "advcl" else None
        if result is not None and plain(result) in ("would", "could", "might") and now.time != "would":
            return point("tense:unreal-past" if now.perfect else "tense:unreal-if", part="condition")
    if now.time == "would" and _condition(group.verb) == "past":
        return point("tense:unreal-past" if now.perfect else "tense:unreal-if", part="result")
    return None


def _condition(verb: Token) -> str:
    """The tense of the verb's "if" clause, where it has one."""
    for clause in predicate_of(verb).children:
        if clause.dep_ == "advcl" and opener(clause) == "if" and (finite := finite_verb(clause)) is not None:
            return "past" if finite.tag_ == "VBD" or plain(finite) == "could" else "present"
    return ""


def _present_perfect(group: VerbGroup) -> Point:
    if cue := time_phrase(group.verb, time_words.SINCE) or time_phrase(group.verb, time_words.DURATION):
        return point("tense:since-for", time=cue)
    return point("tense:present-perfect", time=time_phrase(group.verb, time_words.UP_TO_NOW))


def _past(group: VerbGroup) -> Point | None:
    was, verb = group.was, group.verb
    cue = time_phrase(verb, time_words.PAST)
    if verb.lemma_ == "be" and cue.lower().startswith("when") and opener(verb) == "when":
        cue = ""
    if was.perfect and not group.now.perfect:
        return point("tense:past-not-perfect", time=cue)
    if was.time == "past":
        return point("tense:past-simple") if was.progressive else None
    if cue:
        return point("tense:past-time-word", time=cue)
    predicate = predicate_of(verb)
    reporter = finite_verb(predicate.head) if predicate.dep_ == "ccomp" else None
    if reporter is not None and reporter.tag_ == "VBD" and predicate.head.lemma_ in REPORTING_VERBS:
        return point("tense:reported-speech", other=_quote_past(reporter))
    if (other := _nearest_past_verb(group)) is not None:
        return point("tense:story-in-past", other=_quote_past(other))
    return point("tense:past") if group.now.time == "past" else None


def _present(group: VerbGroup) -> Point | None:
    if group.was.time == "present" and group.was.is_simple:
        return None
    if group.now.is_simple and (cue := time_phrase(group.verb, time_words.HABIT)):
        return point("tense:habit", time=cue)
    if group.was.time in MODALS - {"will", "would", "could"}:
        return None
    if group.was.progressive and not group.now.progressive:
        return point("tense:present-simple")
    return point("tense:present", time=time_phrase(group.verb, time_words.NOW))


def _nearest_past_verb(group: VerbGroup) -> Token | None:
    """In the same sentence, or the last verb of the sentence before."""
    verb = group.verb
    near = verb.doc[max(0, verb.i - STORY_REACH) : verb.i + STORY_REACH]
    finite = [word for word in near if word.tag_ in FINITE_TAGS and word not in group.tokens]
    earlier = [word for word in finite if word.i < verb.sent.start][-1:]
    past = [word for word in (*(word for word in finite if word.sent == verb.sent), *earlier) if word.tag_ == "VBD"]
    return min(past, key=lambda word: abs(word.i - verb.i), default=None)


def _quote_past(verb: Token) -> str:
    return (
        verb.text + (word_at(verb, 1) if word_at(verb, 1) in ("n't", "n’t") else "") if verb.is_alpha else plain(verb)
    )
