"""How hard a word is, on the CEFR scale."""

import lzma
from enum import IntEnum
from functools import cache

from bot.checkers.confusables.dictionary import FOLDER
from bot.language.inflection import lemmas_of
from bot.language.lexicon import lexicon

LEVELS_FILE = "levels.tsv.xz"


class Level(IntEnum):
    A1 = 1
    A2 = 2
    B1 = 3
    B2 = 4
    C1 = 5
    C2 = 6


DEFAULT_LEVEL = Level.A2
# For words that the vocabulary profiles lack: the level from each Zipf frequency up.
BY_FREQUENCY = ((5.0, Level.A2), (4.3, Level.B1), (3.6, Level.B2), (3.0, Level.C1), (0.0, Level.C2))


def dictionary_forms(word: str) -> list[str]:
    """The lower-case word itself, and then its lemmas, the commonest first."""
    lemmas = {lemma for found in lemmas_of(word).values() for lemma in found} - {word}
    return [word, *sorted(lemmas, key=lambda lemma: (-lexicon().zipf(lemma), lemma))]


def level_of(word: str) -> Level:
    forms = dictionary_forms(word)
    if listed := [Level[_profile()[form]] for form in forms if form in _profile()]:
        return min(listed)
    zipf = max(map(lexicon().zipf, forms))
    return next(level for least, level in BY_FREQUENCY if zipf >= least)


@cache
def _profile() -> dict[str, str]:
    return dict(line.split("\t") for line in lzma.decompress((FOLDER / LEVELS_FILE).read_bytes()).decode().splitlines())
