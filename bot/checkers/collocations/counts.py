"""How often native writers put a verb or an adjective with a noun: what the paper asked of a search engine."""

from bisect import bisect_left
from collections.abc import Collection, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bot.checkers.collocations.pairs import Relation
from bot.language.resources import MODELS

FOLDER = MODELS / "collocations"

Integers = NDArray[np.integer]


class Tally(NamedTuple):
    """One pair's uses: in all, and in everyday English. Then the uses of each of its words, and of all pairs."""

    joint: int
    everyday: int
    partner: int
    noun: int
    total: int


class Counts:
    """A sparse table with a row for each noun, and beside it the other nouns that each pair was seen with."""

    def __init__(self, arrays: Mapping[str, Integers]) -> None:
        self.partners, self.nouns = (arrays[name].tobytes().decode().split("\n") for name in ("partners", "nouns"))
        self._partner_ids = {partner: index for index, partner in enumerate(self.partners)}
        self._bare_ids = np.array([self._partner_ids.get(partner.partition(" ")[0], -1) for partner in self.partners])
        self._noun_ids = {noun: index for index, noun in enumerate(self.nouns)}
        self._starts, self._columns = arrays["starts"], arrays["columns"]
        self._joint, self._everyday = arrays["joint"], arrays["everyday"]
        self._partner_totals: list[int] = arrays["partner_totals"].tolist()
        self._noun_totals: list[int] = arrays["noun_totals"].tolist()
        self._company_starts, self._company = arrays["company_starts"], arrays["company"]
        self._company_counts = arrays["company_counts"]
        self._company_partners = arrays["company_partners"]
        self._total = sum(self._noun_totals)
        self.corpus_words = int(arrays["corpus_words"].sum())

    def uses_of_partner(self, partner: str) -> int:
        return self._partner_totals[self._partner_ids[partner]] if partner in self._partner_ids else 0

    def uses_of_noun(self, noun: str) -> int:
        return self._noun_totals[self._noun_ids[noun]] if noun in self._noun_ids else 0

    def uses_with_any_particle(self, word: str, noun: str) -> int:
        row, bare_id = self._row(noun), self._partner_ids.get(word, len(self.partners))
        return int(self._joint[row][self._bare_ids[self._columns[row]] == bare_id].sum())

    def tally(self, partner: str, noun: str) -> Tally:
        row, column = self._row(noun), self._partner_ids.get(partner, -1)
        cell = bisect_left(self._columns.data, column, row.start, row.stop)
        if cell < row.stop and self._columns[cell] == column:
            return self._tally(cell, self.uses_of_noun(noun))
        return Tally(0, 0, self.uses_of_partner(partner), self.uses_of_noun(noun), self._total)

    def commonest_partners(self, noun: str, limit: int) -> dict[str, Tally]:
        row, uses = self._row(noun), self.uses_of_noun(noun)
        cells = row.start + np.argsort(self._joint[row], kind="stable")[::-1][:limit]
        return {self.partners[self._columns[cell]]: self._tally(int(cell), uses) for cell in cells}

    def commonest_nouns(self, partner: str, limit: int) -> dict[str, Tally]:
        cells = np.flatnonzero(self._columns == self._partner_ids.get(partner, -1))
        cells = cells[np.argsort(self._joint[cells], kind="stable")[::-1][:limit]]
        rows = self._starts.searchsorted(cells, side="right") - 1
        return {
            self.nouns[row]: self._tally(int(cell), self._noun_totals[row])
            for cell, row in zip(cells, rows, strict=True)
        }

    def mean_count(self, noun: str) -> float:
        counts = self._joint[self._row(noun)]
        return float(counts.mean()) if len(counts) else 0.0

    def in_company(self, noun: str, others: Collection[str]) -> dict[str, int]:
        """The noun's partners, counted only in sentences that hold one of the other nouns."""
        found: dict[str, int] = {}
        if (index := self._noun_ids.get(noun)) is None:
            return found
        first, last = self._company_starts[index : index + 2]
        for other in (self._noun_ids[other] for other in others if other in self._noun_ids):
            for place in first + np.flatnonzero(self._company[first:last] == other):
                partner = self.partners[self._company_partners[place]]
                found[partner] = found.get(partner, 0) + int(self._company_counts[place])
        return found

    def _row(self, noun: str) -> slice:
        index = self._noun_ids.get(noun)
        return slice(0, 0) if index is None else slice(int(self._starts[index]), int(self._starts[index + 1]))

    def _tally(self, cell: int, noun_uses: int) -> Tally:
        partner_uses = self._partner_totals[self._columns[cell]]
        return Tally(int(self._joint[cell]), int(self._everyday[cell]), partner_uses, noun_uses, self._total)


def counts_path(folder: Path, relation: Relation) -> Path:
    return folder / f"{relation}-noun.npz"


@cache
def load_counts(relation: Relation, folder: Path = FOLDER) -> Counts:
    with np.load(counts_path(folder, relation)) as arrays:
        return Counts(arrays)
