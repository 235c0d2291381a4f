"""FreeDict's dictionaries, in the dictd format that Debian packages: an index, and a file of articles."""

import re
import string
from collections.abc import Iterable, Iterator

from bot.feedback.glosses.formats.dictionary import Dictionary, DictionaryError

DIGITS = {
    digit: value for value, digit in enumerate(f"{string.ascii_uppercase}{string.ascii_lowercase}{string.digits}+/")
}
INDEX_LINE = re.compile(r"([^\t]*)\t([A-Za-z0-9+/]+)\t([A-Za-z0-9+/]+)(?:\t.*)?")
ABOUT_THE_DICTIONARY = ("00database", "00-database")
AFTER_HEADWORD = re.compile(r" +[/<(].*")
PLACEHOLDERS = re.compile(r"(?: s(?:b|th)\.(?:/s(?:b|th)\.)?)+$")
NUMBERED_SENSE = re.compile(r"\d+\. +(\S.*)")


def read_freedict(index: Iterable[str], articles: bytes) -> Dictionary:
    places = set()
    for number, line in enumerate(index, 1):
        if match := INDEX_LINE.fullmatch(line):
            start, length = _number(match[2]), _number(match[3])
            if start + length > len(articles):
                raise DictionaryError(f"does not match its .dict file, from line {number}")
            if not match[1].startswith(ABOUT_THE_DICTIONARY):
                places.add((start, start + length))
        elif line.strip():
            raise DictionaryError(f"is not a dictd index: line {number} has no position and length")
    return Dictionary.of(
        row for start, end in sorted(places) for row in _senses(articles[start:end].decode(errors="replace"))
    )


def _number(digits: str) -> int:
    value = 0
    for digit in digits:
        value = value * len(DIGITS) + DIGITS[digit]
    return value


def _senses(article: str) -> Iterator[tuple[str, str]]:
    """Translations are the numbered lines, or else the first. Other lines are definitions and examples."""
    heading, *lines = [line for line in article.splitlines() if line.strip()] or [""]
    headword = PLACEHOLDERS.sub("", AFTER_HEADWORD.sub("", heading))
    numbered = [match[1] for line in lines if (match := NUMBERED_SENSE.match(line))]
    for sense in numbered or lines[:1] or [""]:
        yield headword, re.sub(r" \d+\.$", "", sense)
