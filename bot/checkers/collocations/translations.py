"""Words that share a translation: Spanish "hacer" is both "do" and "make", so a learner takes one for the other."""

import lzma
from functools import cache
from pathlib import Path

from bot.checkers.collocations.counts import FOLDER
from bot.checkers.collocations.pairs import Relation

TRANSLATIONS_FILE = "shared-translations.tsv.xz"


class SharedTranslations:
    """A row is a relation, a word, and then fields such as "make:es,fr,pt"."""

    def __init__(self, rows: list[str]) -> None:
        self._rows = {(relation, word): rest for relation, word, rest in (row.split("\t", 2) for row in rows)}

    def of(self, relation: Relation, word: str) -> dict[str, list[str]]:
        """Each other word, with the languages in which one word translates both."""
        fields = (field.partition(":") for field in self._rows.get((relation, word), "").split("\t") if field)
        return {other: languages.split(",") for other, _, languages in fields}


@cache
def load_translations(folder: Path = FOLDER) -> SharedTranslations:
    return SharedTranslations(lzma.decompress((folder / TRANSLATIONS_FILE).read_bytes()).decode().splitlines())
