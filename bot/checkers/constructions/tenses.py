"""A tense that the sentence's own time words rule out."""

import re

from spacy.tokens import Token

from bot.checkers.constructions.rule import Fix, fix, is_third_person, on, past_be, present_be
from bot.checkers.diagnosis.time_words import DATE, UNIT, time_phrase
from bot.language.inflection import inflect, lemma_of
from bot.language.syntax import SUBJECTS, child, neighbour, predicate_of, word_at

FINISHED = re.compile(
    rf"\b(?<!since )(?<!until )(?<!from )(?<!of )(?<!than )(?<!to )"
    rf"(?:yesterday(?!['’])|(?<!the )(?<!this )last {DATE}(?!['’])|"
    rf"(?:\w+|a few) {UNIT} ago|in (?:19|20[01]\d|202[0-5])\d*)\b",
    re.IGNORECASE,
)
SINCE_THEN = re.compile(
    rf"\bsince (?:\d{{4}}|last {DATE}|yesterday|(?:\w+ ){UNIT}|{DATE}|childhood|(?:i|we|he|she|they) (?:was|were))\b",
    re.IGNORECASE,
)
LASTING_VERBS = frozenset(
    "know knows live lives work works study studies teach teaches play plays learn learns".split()
)
GOINGS_ON = frozenset("snow rain sleep cry knock sing run swim dance climb ring burn".split())


@on("have has 've ’ve")
def perfect_with_finished_time(have: Token) -> Fix | None:
    verb, subject = neighbour(have, 1), neighbour(have, -1)
    if verb is None or subject is None or verb.tag_ != "VBN" or subject.dep_ not in SUBJECTS:
        return None
    predicate = predicate_of(have)
    words = {word.lower_ for word in have.sent}
    if predicate.dep_ != "ROOT" or words & {"since", "times", "twice", "first", "including", "and", "already"}:
        return None
    when = time_phrase(have, FINISHED)
    # Only the opening or the closing words are sure to date this verb, and not some noun.
    text = have.sent.text.strip().rstrip(".!")
    is_simple = sum(word.pos_ == "VERB" for word in have.sent) <= 1 and len(have.sent) <= 14
    if not when or not is_simple or not (text.startswith(when) or text.endswith(when)) or verb.lower_ == "got":
        return None
    # With no object, a passive may be meant: "he has arrested yesterday".
    if subject.tag_ != "PRP" and child(predicate, "obj") is None:
        return None
    if verb.lower_ == "been":
        past = "went" if word_at(verb, 1) == "to" else past_be(subject)
    else:
        past = inflect(lemma_of(verb.text, "VBN"), "VBD") or verb.text
    return fix(have, verb, past, "tense:past-not-perfect", time=when, phrase=past)


@on(LASTING_VERBS)
def present_with_since(verb: Token) -> Fix | None:
    subject = neighbour(verb, -1)
    if subject is None or verb.dep_ != "ROOT" or verb.tag_ not in ("VBP", "VBZ") or subject.dep_ != "nsubj":
        return None
    since = SINCE_THEN.search(verb.doc[verb.i : verb.sent.end].text)
    between = (word for word in verb.doc[verb.i + 1 : verb.sent.end] if since and word.idx < verb.idx + since.start())
    if not since or child(verb, "aux", "ccomp") or any(word.pos_ in ("VERB", "AUX", "PUNCT") for word in between):
        return None
    participle = inflect(lemma_of(verb.text, verb.tag_), "VBN")
    return fix(verb, verb, f"{'has' if is_third_person(subject) else 'have'} {participle}")


@on("look listen shh")
def simple_after_look(call: Token) -> Fix | None:
    """ "Look! It snows." points at what is going on."""
    if not call.is_sent_start or word_at(call, 1) != "!" or (first := neighbour(call, 2)) is None:
        return None
    verb = first.sent.root
    subject = child(verb, "nsubj")
    if subject is None or verb.tag_ != "VBZ" or verb.lemma_ not in GOINGS_ON or verb.i != subject.i + 1:
        return None
    return fix(verb, verb, f"{present_be(subject)} {inflect(verb.lemma_, 'VBG')}")


RULES = (perfect_with_finished_time, present_with_since, simple_after_look)
