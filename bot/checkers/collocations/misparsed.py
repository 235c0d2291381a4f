"""Finds the pairs that a parse hides. A wrong verb misleads the parser, which has only read the right ones."""

from collections.abc import Iterator

from spacy.tokens import Doc, Token

from bot.checkers.collocations.pairs import NOUN_TAGS, PARTICLES, Pair, Relation
from bot.language.edits import opens_sentence
from bot.language.inflection import lemmas_of
from bot.language.syntax import child, neighbour


def misparsed_pairs(doc: Doc) -> Iterator[Pair]:
    for token in doc:
        head = token.head
        if _is_verb_in_disguise(token):
            yield from _with_next_noun(token)
        elif head.tag_.startswith("VB") and head.lemma_ != "be" and _is_object_in_disguise(token):
            yield Pair(Relation.VERB, head, token)


def _is_verb_in_disguise(token: Token) -> bool:
    """In a verb's place, but taken for something else: "Close the engine", "to up my score"."""
    if token.tag_.startswith(("VB", "MD")) or token.lower_ not in lemmas_of(token.lower_).get("VERB", ()):
        return False
    if opens_sentence(token):
        return token.tag_ not in ("IN", "RB")
    return token.nbor(-1).tag_ in ("MD", "TO")


def _with_next_noun(verb: Token) -> Iterator[Pair]:
    following = neighbour(verb, 1)
    particles = (following,) if following is not None and following.lower_ in PARTICLES else ()
    determiner = neighbour(verb, 1 + len(particles))
    if determiner is not None and determiner.tag_ in ("DT", "PRP$") and determiner.head.tag_ in NOUN_TAGS:
        noun = determiner.head
        if noun.i > determiner.i and not noun.dep_.startswith("nsubj"):
            yield Pair(Relation.VERB, verb, noun, particles)


def _is_object_in_disguise(token: Token) -> bool:
    """Taken for a name, as rare nouns are, or for a complement: "play judo", "become a present"."""
    if token.i < token.head.i or child(token.head, "compound:prt") is not None:
        return False
    if token.dep_ == "obj":
        return token.tag_ == "NNP" and token.is_lower and child(token, "nmod:poss") is None
    return (
        token.dep_ == "xcomp"
        and token.tag_ in NOUN_TAGS
        and child(token.head, "obj", "aux:pass") is None
        and child(token, "cop") is None
    )
