"""English words, British and American: spelling, frequency and sound."""

import lzma
from functools import cache, cached_property
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from bot.language.resources import MODELS

LEXICON_PATH = MODELS / "lexicon.tsv.xz"
# Rarer words are accepted, but never suggested.
MIN_SUGGESTED_ZIPF = 2.2


class Entry(NamedTuple):
    """`spelling` has a capital if the word is nearly always a name. `zipf` is log10 of uses per billion words."""

    spelling: str
    zipf: float
    is_common: bool
    sounds: str


class Lexicon:
    def __init__(self, rows: list[str]) -> None:
        self._rows = {row[: row.index("\t")].lower(): row for row in rows}

    def __contains__(self, word: str) -> bool:
        return word.lower().removesuffix("'s").removesuffix("'") in self._rows

    def get(self, word: str) -> Entry | None:
        if (row := self._rows.get(word.lower())) is None:
            return None
        spelling, zipf, is_common, sounds = row.split("\t")
        return Entry(spelling, float(zipf), is_common == "1", sounds)

    def zipf(self, word: str) -> float:
        entry = self.get(word)
        return entry.zipf if entry else 0.0

    def is_name(self, word: str) -> bool:
        entry = self.get(word)
        return entry is not None and not entry.spelling.islower()

    @cached_property
    def everyday(self) -> dict[str, Entry]:
        """The words that may be suggested, by their lower-case spelling."""
        entries = {word: self.get(word) for word, row in self._rows.items() if "\t1\t" in row}
        return {word: entry for word, entry in entries.items() if entry and entry.zipf >= MIN_SUGGESTED_ZIPF}

    def spelt_like(self, word: str, distance: int) -> list[str]:
        """Everyday words within `distance` added, dropped, changed or swapped letters."""
        found = process.extract(word.lower(), self._spellings, scorer=OSA.distance, score_cutoff=distance, limit=None)
        return [match for match, edits, _ in found if edits]

    def sounding_like(self, word: str) -> list[str]:
        entry = self.get(word)
        return [other for other in self._by_sound.get(entry.sounds, ()) if other != word.lower()] if entry else []

    @cached_property
    def _spellings(self) -> list[str]:
        return list(self.everyday)

    @cached_property
    def _by_sound(self) -> dict[str, list[str]]:
        by_sound: dict[str, list[str]] = {}
        for word, entry in self.everyday.items():
            if entry.sounds:
                by_sound.setdefault(entry.sounds, []).append(word)
        return by_sound


@cache
def lexicon() -> Lexicon:
    return Lexicon(lzma.decompress(LEXICON_PATH.read_bytes()).decode().splitlines())
