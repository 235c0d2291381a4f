"""Opens the files that `akapen glosses import` is given."""

import codecs
import gzip
import io
import lzma
import re
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from langcodes import Language, tag_is_valid

from bot.cli.errors import UserError
from bot.cli.files import MAX_BYTES, MAX_FILE_MEGABYTES, read_lines
from bot.feedback.glosses.formats.dictionary import Dictionary, DictionaryError
from bot.feedback.glosses.formats.freedict import read_freedict
from bot.feedback.glosses.formats.text import read_text
from bot.feedback.glosses.library import Library
from bot.language.files import ZIP_SIGNATURE

GZIP_SIGNATURE, XZ_SIGNATURE = b"\x1f\x8b", b"\xfd7zXZ"
DICTD_ENDING = re.compile(r"\.(index|dict|dict\.dz)$")
ENDINGS = re.compile(r"(\.(index|dict|dz|gz|xz|tsv|csv|txt))+$", re.IGNORECASE)
LANGUAGE_IN_NAME = re.compile(r"(?:^|[-_])eng?[-_]([a-z]{2,3})$")
REVERSED_FREEDICT = re.compile(r"freedict-(?!eng-)")


def source_name(path: Path) -> str:
    return ENDINGS.sub("", path.name)


def language_code(tag: str) -> str:
    if not tag_is_valid(tag) or not (code := Language.get(tag).prefer_macrolanguage().language):
        raise UserError(f'"{tag}" is not a language code. Give one such as ja, es, fr or ru.')
    return code


def language_of(path: Path, given: str | None) -> str:
    name = source_name(path).lower()
    if REVERSED_FREEDICT.match(name):
        raise UserError(f"{path} translates from another language. Use a dict-freedict-eng-… package.")
    if given:
        return language_code(given)
    if name.startswith("ejdict"):
        return "ja"
    if (match := LANGUAGE_IN_NAME.search(name)) and tag_is_valid(match[1]):
        return language_code(match[1])
    raise UserError(f"which language are the glosses in {path}? Say so with --language, as in --language ja.")


def read_dictionary(path: Path, language: str, encoding: str | None = None) -> Dictionary:
    try:
        if DICTD_ENDING.search(path.name):
            dictionary = _read_dictd(DICTD_ENDING.sub("", str(path)))
        else:
            dictionary = read_text(_lines(path, encoding), language)
    except DictionaryError as error:
        raise UserError(f"{path} {error}.") from None
    if len(dictionary.entries) <= dictionary.skipped / 2:
        raise UserError(f"most rows of {path} lack an English word or its gloss. Put the English word first.")
    return dictionary


@contextmanager
def open_library() -> Iterator[Library]:
    library = Library()
    try:
        yield library
    except (OSError, sqlite3.Error) as error:
        raise UserError(f"cannot use the imported dictionaries in {library.path}: {error}.") from None


def _read_dictd(stem: str) -> Dictionary:
    plain, packed = Path(f"{stem}.dict"), Path(f"{stem}.dict.dz")
    return read_freedict(_lines(Path(f"{stem}.index"), "utf-8"), _unpacked(plain if plain.exists() else packed))


def _lines(path: Path, encoding: str | None) -> list[str]:
    data = _unpacked(path)
    if data.startswith(ZIP_SIGNATURE):
        raise UserError(f"{path} is a workbook, a document or a ZIP archive. Save the table as CSV, or unpack it.")
    try:
        codecs.lookup(encoding or "utf-8")
    except LookupError:
        raise UserError(f'"{encoding}" is not an encoding. Give one such as utf-8, cp932 or cp1251.') from None
    return [line for lines in read_lines(io.BytesIO(data), str(path), encoding) for line in lines]


def _unpacked(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            start = file.peek(len(XZ_SIGNATURE))
            is_gzip, is_xz = start.startswith(GZIP_SIGNATURE), start.startswith(XZ_SIGNATURE)
            with gzip.open(file) if is_gzip else lzma.open(file) if is_xz else file as stream:
                data = stream.read(MAX_BYTES + 1)
    except (gzip.BadGzipFile, lzma.LZMAError, zlib.error, EOFError):
        raise UserError(f"{path} is a damaged archive. Download it again.") from None
    except OSError as error:
        raise UserError(f"cannot read {path}: {error.strerror}.") from None
    if len(data) > MAX_BYTES:
        raise UserError(f"{path} holds more than {MAX_FILE_MEGABYTES} MB. Split it into smaller files.")
    return data
