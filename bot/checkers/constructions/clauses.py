"""Linking words, and words out of their place."""

from spacy.tokens import Token

from bot.checkers.constructions.rule import (
    Fix,
    ends_clause,
    ends_phrase,
    fix,
    on,
    past_be,
    present_be,
    stretch,
    tag_at,
    tells_of_past,
)
from bot.language import word_classes as classes
from bot.language.edits import delete_words, insert_words
from bot.language.inflection import lemmas_of
from bot.language.syntax import FINITE_TAGS, neighbour, word_at

SECOND_LINK = {"although": "but", "though": "but", "because": "so"}
COLOURS = frozenset("red blue green black white yellow brown pink grey gray purple".split())
# With these the particle is never a preposition, as it is in "run up it" and "get on it".
PHRASAL_VERBS = frozenset(
    "pick up,wake up,turn off,switch off,switch on,turn down,try on,throw away,give back,put away,write down,"
    "call back,drop off,cheer up,take off,fill in,hand in,clean up,call up,bring back,pay back".split(",")
)


def _finite_verbs(first: Token, last: Token) -> int:
    return sum(word.tag_ in FINITE_TAGS for word in stretch(first, last))


@on(SECOND_LINK)
def two_conjunctions(first: Token) -> Fix | None:
    opens = first.is_sent_start or (word_at(first, -1) == "even" and first.nbor(-1).is_sent_start)
    comma = next((word for word in first.doc[first.i : first.sent.end] if word.text == ","), None)
    if not opens or comma is None or word_at(comma, 1) != SECOND_LINK[first.lower_] or word_at(first, 1) == "of":
        return None
    has_subject = tag_at(comma, 2) in ("PRP", "PRP$", "DT", "EX", "NNP")
    is_last = all(word.text != "," for word in first.doc[comma.i + 1 : first.sent.end])
    if not has_subject or not is_last or not _finite_verbs(first, comma):
        return None
    return Fix(delete_words(stretch(comma.nbor())))


@on("despite during")
def preposition_before_clause(link: Token) -> Fix | None:
    first = 2 if word_at(link, 1) == "of" else 1
    if word_at(link, first) not in classes.SUBJECT_PRONOUNS | {"there"} or tag_at(link, first + 1) not in FINITE_TAGS:
        return None
    is_subject_only = word_at(link, first) not in ("it", "you") or link.is_sent_start or word_at(link, -1) == ","
    return (
        fix(link, link.nbor(first - 1), "although" if link.lower_ == "despite" else "while")
        if is_subject_only
        else None
    )


@on("i he she we they")
def adjective_without_be(subject: Token) -> Fix | None:
    adjective = neighbour(subject, 2 if word_at(subject, 1) in ("very", "so", "really", "too") else 1)
    if (
        not subject.is_sent_start
        or adjective is None
        or adjective.tag_ != "JJ"
        or (not ends_phrase(adjective) and word_at(adjective, 1) not in ("today", "yesterday"))
    ):
        return None
    if lemmas_of(adjective.text).keys() & {"VERB", "ADV"} or "?" in subject.sent.text:
        return None
    if any(word.tag_ in FINITE_TAGS for word in subject.sent) or "ADJ" not in lemmas_of(adjective.text):
        return None
    be = past_be(subject) if tells_of_past(subject) else present_be(subject)
    return Fix(insert_words(subject.doc, subject.i + 1, be))


@on("like likes love loves enjoy enjoys liked enjoyed")
def very_much_before_object(verb: Token) -> Fix | None:
    if (word_at(verb, 1), word_at(verb, 2)) != ("very", "much") or word_at(verb, -1) not in classes.SUBJECT_PRONOUNS:
        return None
    words = verb.doc[verb.i + 3 : min(verb.sent.end, verb.i + 7)]
    last = next((word for word in words if ends_clause(word)), None)
    if (
        last is None
        or last.pos_ not in ("NOUN", "PROPN")
        or words[0].pos_ not in ("NOUN", "PROPN", "DET", "PRON", "ADJ")
    ):
        return None
    if word_at(last, 1) in ("and", ",") or any(word.pos_ in ("VERB", "AUX") for word in stretch(words[0], last)):
        return None
    return fix(verb.nbor(), last, f"{stretch(words[0], last).text} very much")


@on("always")
def always_before_be(adverb: Token) -> Fix | None:
    subject = neighbour(adverb, -1)
    if subject is None or subject.tag_ != "PRP" or not subject.is_sent_start:
        return None
    if word_at(adverb, 1) not in ("am", "is", "are") or tag_at(adverb, 2) not in ("JJ", "RB", "VBG"):
        return None
    return fix(adverb, adverb.nbor(), f"{word_at(adverb, 1)} {adverb.lower_}")


@on(COLOURS)
def colour_after_noun(colour: Token) -> Fix | None:
    noun, verb = neighbour(colour, -1), neighbour(colour, -3)
    if noun is None or verb is None or word_at(colour, -2) != "a" or not ends_clause(colour) or not noun.is_lower:
        return None
    is_thing = lemmas_of(noun.text).keys() & {"NOUN"} and not lemmas_of(noun.text).keys() & {"ADJ", "ADV"}
    # "A sky blue" and "a cherry red" name shades.
    if not is_thing or verb.lemma_ not in ("have", "buy", "wear", "drive") or word_at(colour, 1) in ("and", ","):
        return None
    return fix(noun, colour, f"{colour.text} {noun.text}")


@on("up off on down away back in")
def particle_before_pronoun(particle: Token) -> Fix | None:
    verb, pronoun = neighbour(particle, -1), neighbour(particle, 1)
    if verb is None or pronoun is None or pronoun.lower_ not in ("it", "them", "me", "him", "us", "you"):
        return None
    pairs = {f"{lemma} {particle.lower_}" for lemma in lemmas_of(verb.text).get("VERB", ())}
    ends = ends_clause(pronoun) or tag_at(pronoun, 1) == "IN" or word_at(pronoun, 1) in ("tomorrow", "later", "please")
    is_coordinated = word_at(pronoun, 1) in ("and", "or")
    return (
        fix(particle, pronoun, f"{pronoun.text} {particle.text}")
        if pairs & PHRASAL_VERBS and ends and not is_coordinated
        else None
    )


RULES = (
    two_conjunctions,
    preposition_before_clause,
    adjective_without_be,
    very_much_before_object,
    always_before_be,
    colour_after_noun,
    particle_before_pronoun,
)
