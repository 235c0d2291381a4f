"""Parsed sentences as plain tuples. Training reads millions of words, and spaCy's tokens are too slow for that."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from spacy.strings import StringStore
from spacy.tokens import Doc

COLUMNS = ("ORTH", "LEMMA", "TAG", "DEP", "HEAD")


class Word(NamedTuple):
    """`i` and `head` count from the start of the sentence."""

    i: int
    text: str
    lower: str
    lemma: str
    tag: str
    dep: str
    head: int


EDGE = Word(-1, "", "", "", "", "", -1)


class Sentence:
    """`start` is the index of its first token in the Doc."""

    def __init__(self, words: list[Word], start: int) -> None:
        self.words, self.start = words, start
        self.children: list[list[Word]] = [[] for _ in words]
        for word in words:
            if word.head != word.i:
                self.children[word.head].append(word)

    def at(self, index: int) -> Word:
        return self.words[index] if 0 <= index < len(self.words) else EDGE

    def child(self, word: Word, *relations: str) -> Word:
        for child in self.children[word.i] if word is not EDGE else ():
            if child.dep in relations:
                return child
        return EDGE

    def left_edge(self, word: Word) -> int:
        while (children := self.children[word.i]) and children[0].i < word.i:
            word = children[0]
        return word.i


def sentences_of(doc: Doc) -> Iterator[Sentence]:
    if len(doc):
        yield from sentences_from(doc.to_array(list(COLUMNS)).astype(np.uint64), doc.vocab.strings)


def sentences_from(tokens: NDArray[np.uint64], strings: StringStore) -> Iterator[Sentence]:
    """`tokens` has a row of COLUMNS for each token."""
    texts, lemmas, tags, deps = (_spelt(column, strings) for column in tokens.T[:-1])
    heads = np.arange(len(tokens)) + tokens[:, -1].astype(np.int64)
    for start, end in pairwise(_boundaries(heads)):
        text, local_heads = texts[start:end], (heads[start:end] - start).tolist()
        columns = range(end - start), text, map(str.lower, text), lemmas[start:end], tags[start:end], deps[start:end]
        yield Sentence(list(map(Word._make, zip(*columns, local_heads, strict=True))), start)


def _spelt(column: NDArray[np.uint64], strings: StringStore) -> list[str]:
    keys = column.tolist()
    spellings = {key: strings[key] for key in set(keys)}
    return [spellings[key] for key in keys]


def _boundaries(heads: NDArray[np.int64]) -> list[int]:
    """A sentence ends where no dependency crosses to the next word."""
    own = np.arange(len(heads))
    opened, closed = (np.bincount(end(own, heads), minlength=len(heads)) for end in (np.minimum, np.maximum))
    return [0, *(np.flatnonzero(np.cumsum(opened - closed) == 0) + 1).tolist()]
