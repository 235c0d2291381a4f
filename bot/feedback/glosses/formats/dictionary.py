"""Turns any dictionary's rows into entries that are short enough for a chat."""

import html
import re
from collections.abc import Iterable
from dataclasses import dataclass

from bot.feedback.glosses.records import MAX_GLOSS, Entry, fold_headword, is_headword

DICTIONARY_CLASS = "D"
MOST_SENSES = 3
ENOUGH_CHARACTERS = 60
# EJDict's marks for grammar and usage, and other dictionaries' notes, tags and transliterations.
NOTES = re.compile(r"《[^》]*》|〈[^〉]*〉[をにがの]?|\{[^}]*\}|\[[^\]]*\]|<[^>]*>|(?<!\S)/[^/\s][^/]*/(?!\S)|[『』]")
SENSE_BREAK = re.compile(r" / ")
CROSS_REFERENCE = re.compile(r"=\s*([A-Za-z][A-Za-z' -]*)")


class DictionaryError(ValueError):
    """Its message says what is wrong with the file, and reads on from the file's name."""


@dataclass(frozen=True)
class Dictionary:
    """`skipped` counts the rows that had no English headword or no gloss."""

    entries: list[Entry]
    skipped: int = 0
    is_records: bool = False

    @classmethod
    def of(cls, rows: Iterable[tuple[str, str]]) -> "Dictionary":
        """A headword may have many rows. Those of a name, such as "Bill", come after those of the common word."""
        senses: dict[str, list[str]] = {}
        skipped = 0
        for written, gloss in sorted(rows, key=lambda row: not row[0].islower()):
            headwords = [word for word in map(fold_headword, _spellings(written)) if is_headword(word)]
            found = [sense for sense in map(_tidy, SENSE_BREAK.split(gloss)) if sense]
            skipped += not (headwords and found)
            for headword in headwords:
                senses.setdefault(headword, []).extend(found)
        glosses = {headword: _shortened(_resolved(found, senses)) for headword, found in senses.items()}
        return cls([Entry(word, gloss, DICTIONARY_CLASS) for word, gloss in glosses.items() if gloss], skipped)


def _spellings(written: str) -> list[str]:
    """EJDict lists variants in one cell: "color,colour"."""
    parts = re.split(", ?", written)
    return parts if len({part[:1].lower() for part in parts}) == 1 else [written]


def _tidy(sense: str) -> str:
    return re.sub(r" (?=[,;])", "", " ".join(NOTES.sub("", html.unescape(sense)).split())).strip(" ,;")


def _resolved(found: list[str], senses: dict[str, list[str]]) -> list[str]:
    """Follows EJDict's "=color", one step."""
    followed = (
        senses.get(fold_headword(to[1]), []) if (to := CROSS_REFERENCE.match(each)) else [each] for each in found
    )
    return [sense for group in followed for sense in group if not CROSS_REFERENCE.match(sense)]


def _shortened(senses: list[str]) -> str:
    kept: list[str] = []
    seen: set[str] = set()
    for sense in senses[: 2 * MOST_SENSES]:
        words = {word.strip() for word in sense.split(",")}
        has_room = len(kept) < MOST_SENSES and len("; ".join([*kept, sense])) <= ENOUGH_CHARACTERS
        if not kept or (has_room and not words <= seen):
            kept.append(sense)
            seen |= words
    gloss = "; ".join(kept)
    return gloss if len(gloss) <= MAX_GLOSS else f"{gloss[: MAX_GLOSS - 1].rstrip()}…"
