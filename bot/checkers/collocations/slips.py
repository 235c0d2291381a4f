"""Which word learners wrote for which, counted in corrected text."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from bot.checkers.collocations.counts import FOLDER

SLIPS_FILE = "slips.tsv"


class Slip(NamedTuple):
    relation: str
    wrong: str
    right: str
    noun: str


class Slips:
    def __init__(self, slips: Iterable[Slip]) -> None:
        self._by_wrong: dict[tuple[str, str], list[Slip]] = defaultdict(list)
        self._nouns: dict[tuple[str, str, str], set[str]] = defaultdict(set)
        for slip in slips:
            self._by_wrong[slip.relation, slip.wrong].append(slip)
            self._nouns[slip.relation, slip.wrong, slip.right].add(slip.noun)

    def nouns(self, relation: str, wrong: str, right: str) -> set[str]:
        return self._nouns.get((relation, wrong, right), set())

    def fixes(self, relation: str, wrong: str, noun: str | None = None) -> Counter[str]:
        """What the word was corrected to: before any noun, or before this one."""
        return Counter(slip.right for slip in self._by_wrong.get((relation, wrong), ()) if noun in (None, slip.noun))


@cache
def load_slips(folder: Path = FOLDER) -> Slips:
    rows = (folder / SLIPS_FILE).read_text(encoding="utf-8").splitlines()
    return Slips(Slip(*row.split("\t")) for row in rows)
