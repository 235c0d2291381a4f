"""Breaks native sentences by script, for benchmarks/grammar.py."""

from collections.abc import Callable
from random import Random
from typing import NamedTuple

from spacy.tokens import Doc, Token

FINITE_TAGS = ("VBZ", "VBP", "VBD", "MD")
SECOND_VERBS = "is was are has goes makes took seems gave said became knows".split()


class Damaged(NamedTuple):
    """`start` and `end` are characters. Where a word was taken out, they cover the words on both sides of the gap."""

    text: str
    start: int
    end: int


def main_verb(doc: Doc) -> Token | None:
    root = next(doc.sents).root
    verb = next((child for child in root.children if child.dep_ == "cop"), root)
    return verb if verb.pos_ in ("VERB", "AUX") and _stands_alone(verb) else None


def _stands_alone(token: Token) -> bool:
    return token.is_alpha and 0 < token.i < len(token.doc) - 1 and bool(token.nbor(-1).whitespace_)


def _without(token: Token) -> Damaged:
    before, after = token.doc[: token.i].text + token.whitespace_, token.doc[token.i + 1 :].text
    return Damaged(before + after, token.nbor(-1).idx, len(before) + len(token.nbor()))


def _with(word: str, token: Token) -> Damaged:
    text = token.doc.text
    return Damaged(f"{text[: token.idx]}{word} {text[token.idx :]}", token.idx, token.idx + len(word))


def verb_removed(doc: Doc, random: Random) -> Damaged | None:
    verb = main_verb(doc)
    return _without(verb) if verb is not None and verb.nbor().lower_ not in ("n't", "n’t") else None


def second_verb_anywhere(doc: Doc, random: Random) -> Damaged | None:
    places = list(filter(_stands_alone, doc))
    return _with(random.choice(SECOND_VERBS), random.choice(places)) if places else None


def second_verb_beside_the_first(doc: Doc, random: Random) -> Damaged | None:
    verbs = [token for token in doc if token.tag_ in FINITE_TAGS and _stands_alone(token)]
    if not verbs:
        return None
    damaged = _with(word := random.choice(SECOND_VERBS), verbs[0])
    # Either of the two verbs is the one too many.
    return damaged._replace(end=damaged.start + len(word) + 1 + len(verbs[0]))


def words_swapped(doc: Doc, random: Random) -> Damaged | None:
    pairs = [(token, token.nbor()) for token in doc if _stands_alone(token) and _stands_alone(token.nbor())]
    if not pairs:
        return None
    first, second = random.choice(pairs)
    start, end = first.idx, second.idx + len(second)
    return Damaged(f"{doc.text[:start]}{second} {first}{doc.text[end:]}", start, end)


DAMAGES: tuple[Callable[[Doc, Random], Damaged | None], ...] = (
    verb_removed,
    second_verb_anywhere,
    second_verb_beside_the_first,
    words_swapped,
)
