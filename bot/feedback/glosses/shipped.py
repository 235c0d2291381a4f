"""The glosses in feedback_templates/glosses/: a row for each word, and a column for each language."""

import csv
import io
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from bot.feedback.glosses.levels import Level
from bot.feedback.glosses.records import fold_headword
from bot.language.resources import TEMPLATES

IDIOM_LEVEL = Level.B2


@dataclass(frozen=True)
class ShippedGlosses:
    rows: Mapping[str, Mapping[str, str]]
    idioms: Mapping[str, Level]

    @classmethod
    def load(cls, folder: Path = TEMPLATES / "glosses") -> "ShippedGlosses":
        words, idioms = _read_table(folder / "words.tsv"), _read_table(folder / "idioms.tsv")
        levels = {idiom: Level.__members__.get(row.get("level", ""), IDIOM_LEVEL) for idiom, row in idioms.items()}
        return cls(words | idioms, levels)

    def gloss(self, word: str, language: str) -> str:
        return self.rows.get(word, {}).get(language, "")


def _read_table(path: Path) -> dict[str, dict[str, str]]:
    data = path.read_bytes()
    # A spreadsheet's "Unicode text" is UTF-16.
    text = data.decode("utf-16" if data.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig")
    header, *rows = (row for row in csv.reader(io.StringIO(text, newline=""), delimiter="\t") if any(row))
    return {fold_headword(row[0]): dict(zip(header, map(str.strip, row), strict=False)) for row in rows}
