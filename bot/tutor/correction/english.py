"""Tells English, however badly spelt, from other languages. When in doubt, it is English."""

import re
import unicodedata
from functools import cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from bot.language.frequencies import word_bands, zipf_in
from bot.language.verbatim import VERBATIM

LATIN_LETTERS = "a-zA-ZÀ-ÖØ-öø-ɏḀ-ỿ"
LATIN_WORD = re.compile(rf"[{LATIN_LETTERS}]+(?:'[{LATIN_LETTERS}]+)?")
OTHER_WORD = re.compile(rf"[^\W\d_{LATIN_LETTERS}]+")
ELISION = re.compile(r"^(?:[cdjlmnst]|qu)'")
# Scripts without spaces run their words together.
LETTERS_IN_OTHER_WORD = 8
WORDS_SAMPLED = 200
LONG_WORD = 7
RIVALS = ("es", "fr", "de", "it", "pt", "nl", "pl", "tr", "id", "vi", "sv", "ro", "cs", "fi", "hu", "fil")

# Frequencies are on the Zipf scale, the logarithm of uses in a billion words. The small lists stop at 3.
UNKNOWN_ZIPF = 2.5
MISSPELT_ZIPF = 3.0
COMMON_ZIPF = 4.0
# A rival must make the text this much likelier than English does, in all and for each word.
MARGIN = 2.0
MARGIN_PER_WORD = 0.5


def _prose_of(text: str) -> str:
    return unicodedata.normalize("NFKC", VERBATIM.sub(" ", text)).replace("’", "'")


def has_words(text: str) -> bool:
    return any(character.isalpha() for character in _prose_of(text))


def is_english(text: str) -> bool:
    prose = _prose_of(text)
    latin, other = LATIN_WORD.findall(prose), OTHER_WORD.findall(prose)
    other_words = sum(1 + len(word) // LETTERS_IN_OTHER_WORD for word in other)
    if (other_words > len(latin) or len(latin) < 2) and 2 * len("".join(other)) > len("".join(latin)):
        return False
    if prose.lstrip().startswith(("¿", "¡")):
        return False
    # A name belongs to no language.
    unnamed = [word for index, word in enumerate(latin) if index == 0 or not word.istitle() or word == "I"]
    words = [ELISION.sub("", word.lower()) for word in unnamed[:WORDS_SAMPLED]]
    return _reads_as_english(words, head_start=MARGIN if "I" in latin else 0)


def _reads_as_english(words: list[str], head_start: float) -> bool:
    if all(_zipf(word, "en") >= COMMON_ZIPF for word in words):
        return True
    english = [_english_zipf(word) for word in words]
    if len(words) >= 3 and sum(zipf > UNKNOWN_ZIPF for zipf in english) <= len(words) / 3:
        return False
    margin = head_start + max(MARGIN, MARGIN_PER_WORD * len(words))
    return all(sum(_zipf(word, rival) for word in words) - sum(english) < margin for rival in RIVALS)


def _english_zipf(word: str) -> float:
    """What looks like a misspelling of a common word counts as a rare word."""
    zipf = _zipf(word, "en")
    if zipf > UNKNOWN_ZIPF or not word.isascii():
        return zipf
    slips = 1 if len(word) < LONG_WORD else 2
    return MISSPELT_ZIPF if process.extractOne(word, _common_words(), scorer=OSA.distance, score_cutoff=slips) else zipf


@cache
def _common_words() -> list[str]:
    return [word for band in word_bands("en") for word in band if _zipf(word, "en") >= COMMON_ZIPF]


def _zipf(word: str, language: str) -> float:
    return zipf_in(word, language) or UNKNOWN_ZIPF
