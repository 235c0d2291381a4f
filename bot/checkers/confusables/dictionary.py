"""The dictionary of similar words: those that the rules found, and the well-known sets."""

import lzma
from functools import cache
from pathlib import Path
from typing import NamedTuple

from bot.checkers.confusables.likeness import Likeness, likeness_of
from bot.checkers.confusables.sets import WellKnownSets, read_sets
from bot.language.resources import MODELS

FOLDER = MODELS / "confusables"
SIMILAR_WORDS_FILE = "similar.tsv.xz"


class Neighbour(NamedTuple):
    word: str
    likeness: Likeness
    is_well_known: bool = False


class SimilarWords:
    def __init__(self, rows: dict[str, str], sets: WellKnownSets) -> None:
        self._rows, self._sets = rows, sets

    @classmethod
    def load(cls, folder: Path = FOLDER) -> "SimilarWords":
        """A row of the file is a word, a tab, and its neighbours, each after the code of its likeness."""
        lines = lzma.decompress((folder / SIMILAR_WORDS_FILE).read_bytes()).decode().splitlines()
        return cls(dict(line.split("\t") for line in lines), WellKnownSets(read_sets()))

    def neighbours(self, word: str) -> list[Neighbour]:
        """What someone who wrote this lower-case word may have meant, the well-known confusions first."""
        partners = self._sets.partners(word)
        by_rule = (Neighbour(item[1:], Likeness(item[0])) for item in self._rows.get(word, "").split())
        return [
            *(Neighbour(partner, likeness_of(word, partner), is_well_known=True) for partner in partners),
            *(neighbour for neighbour in by_rule if neighbour.word not in partners),
        ]


@cache
def shipped_similar_words() -> SimilarWords:
    return SimilarWords.load()
