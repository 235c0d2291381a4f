"""How native writers use each noun, which tells whether it can be counted."""

import lzma
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from bot.language.word_classes import UNCOUNTABLE_NOUNS

NOUNS_FILE = "nouns.tsv.xz"
# A listed noun is taken to have been seen this many more times, each of them bare.
LISTED_USES = 200
FEWEST_USES = 20


class Usage(NamedTuple):
    """Uses as the head of a phrase. `with_a` and `bare` are among the `singular`. `other` is not as a noun."""

    singular: int = 0
    plural: int = 0
    with_a: int = 0
    bare: int = 0
    other: int = 0

    @property
    def uses(self) -> int:
        return self.singular + self.plural

    @property
    def plural_share(self) -> float:
        return (self.plural + 0.5) / (self.uses + 1)

    @property
    def a_share(self) -> float:
        return (self.with_a + 0.5) / (self.uses + 1)

    @property
    def bare_share(self) -> float:
        return (self.bare + 0.5) / (self.singular + 1)

    @property
    def noun_share(self) -> float:
        return self.uses / (self.uses + self.other + 1)

    @property
    def is_uncountable(self) -> bool:
        """It must also stand alone: "sun" is seldom counted either, but needs "the"."""
        is_counted = self.plural_share > 0.03 or self.a_share > 0.07
        return self.uses >= FEWEST_USES and not is_counted and self.bare_share > 0.25

    @property
    def is_countable(self) -> bool:
        return self.plural + self.with_a >= 0.1 * self.uses > 0 and self.bare_share < 0.25


class Nouns:
    def __init__(self, usages: Mapping[str, Usage]) -> None:
        self._usages = usages

    @classmethod
    def load(cls, folder: Path) -> "Nouns":
        rows = (line.split("\t") for line in lzma.decompress((folder / NOUNS_FILE).read_bytes()).decode().splitlines())
        return cls({lemma: Usage(*map(int, counts)) for lemma, *counts in rows})

    def save(self, folder: Path) -> None:
        rows = ("\t".join([lemma, *map(str, usage)]) + "\n" for lemma, usage in sorted(self._usages.items()))
        (folder / NOUNS_FILE).write_bytes(lzma.compress("".join(rows).encode()))

    def __getitem__(self, lemma: str) -> Usage:
        usage = self._usages.get(lemma, Usage())
        if lemma in UNCOUNTABLE_NOUNS:
            return usage._replace(singular=usage.singular + LISTED_USES, bare=usage.bare + LISTED_USES)
        return usage
