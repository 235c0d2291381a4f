"""Takes the learners' writing out of uploaded text files, documents and spreadsheets."""

import csv
import io
import re
import unicodedata
import warnings
from collections.abc import Iterable, Iterator, Sequence
from pathlib import PurePath

from bot.language.decoding import UnreadableFile
from bot.language.files import ARCHIVE_FAULTS, MEGABYTE, ZIP_SIGNATURE, archive_members, read_lines
from bot.tutor.events import UNSTORABLE
from bot.tutor.rulebook.refusal import Refusal

MOST_FILES, MOST_WORDS, MOST_CELLS = 100, 200_000, 1_000_000
MOST_UNPACKED_MEGABYTES = 20
# In any script, so that a file of little English can't be endless either.
MOST_CHARACTERS = 10 * MOST_WORDS
# Names, dates and marks are shorter than this.
FEWEST_WORDS = 3
ENGLISH_WORD = re.compile(r"[A-Za-z]+(?:['’-][A-Za-z]+)*")
DELIMITERS = "\t;,"
# A line this long that stops in mid-sentence was wrapped by an editor.
WRAPPED_FROM = 40


def read_essays(files: Sequence[tuple[str, bytes]]) -> list[str]:
    """The paragraphs of all the files, each given by name and content. Raises `Refusal`."""
    if not 0 < len(files) <= MOST_FILES:
        raise Refusal("essays.count", limit=MOST_FILES)
    paragraphs: list[str] = []
    words = characters = 0
    for name, data in files:
        known = len(paragraphs)
        for paragraph in _paragraphs(name, data):
            count = len(ENGLISH_WORD.findall(paragraph[: MOST_CHARACTERS + 1]))
            words, characters = words + count, characters + len(paragraph)
            if words > MOST_WORDS or characters > MOST_CHARACTERS:
                raise Refusal("essays.too_long", limit=MOST_WORDS)
            if count >= FEWEST_WORDS:
                paragraphs.append(" ".join(unicodedata.normalize("NFKC", UNSTORABLE.sub(" ", paragraph)).split()))
        if len(paragraphs) == known:
            raise Refusal("essays.no_english", name=name)
    return paragraphs


def _paragraphs(name: str, data: bytes) -> Iterator[str]:
    limit = MOST_UNPACKED_MEGABYTES * MEGABYTE
    try:
        is_archive = data.startswith(ZIP_SIGNATURE)
        if is_archive and any(member.startswith("xl/") for member in archive_members(data, name, limit)):
            cells = _workbook_cells(name, data)
        else:
            # Only the English is used, so a wrong guess at a code page does no harm.
            batches = read_lines(io.BytesIO(data), name, limit, warn=lambda _: None)
            lines = (part for batch in batches for line in batch for part in line.split("\r"))
            if is_archive or PurePath(name).suffix.lower() not in (".csv", ".tsv"):
                yield from lines if is_archive else _unwrapped(lines)
                return
            cells = _table_cells(name, "\n".join(lines))
        for count, cell in enumerate(cells):
            if count > MOST_CELLS:
                raise Refusal("essays.many_cells", name=name, limit=MOST_CELLS)
            yield from _unwrapped(cell.splitlines()) if isinstance(cell, str) else ()
    except UnreadableFile as error:
        raise Refusal("essays.unreadable", detail=str(error)) from None


def _unwrapped(lines: Iterable[str]) -> Iterator[str]:
    held: list[str] = []
    for line in map(str.strip, lines):
        if held and not (len(held[-1]) >= WRAPPED_FROM and held[-1][-1] not in ".!?" and line[:1].islower()):
            yield " ".join(held)
            held = []
        held += [line] if line else []
    yield " ".join(held)


def _table_cells(name: str, text: str) -> Iterator[object]:
    try:
        for row in csv.reader(io.StringIO(text), delimiter=_delimiter(text[:200_000]), skipinitialspace=True):
            yield from row or [""]
    except csv.Error:
        raise Refusal("essays.bad_table", name=name) from None


def _delimiter(start: str) -> str:
    """In prose a comma or a semicolon has a space after it. Between cells it has none."""
    if declared := re.match(r"sep=([^\w\s\"]|\t)", start):
        return declared[1]
    unquoted = re.sub(r'"[^"]*"', '""', start)
    tight = {mark: len(re.findall(f"{mark}(?! )", unquoted)) for mark in DELIMITERS}
    return max(DELIMITERS, key=tight.__getitem__)


def _workbook_cells(name: str, data: bytes) -> Iterator[object]:
    from openpyxl import load_workbook

    try:
        with warnings.catch_warnings(action="ignore", category=UserWarning):
            workbook = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        for sheet in workbook.worksheets:
            # Some programs record a sheet's size wrongly.
            sheet.reset_dimensions()
            for row in sheet.iter_rows(values_only=True):
                yield from row or [None]
    except (*ARCHIVE_FAULTS, OSError, TypeError, IndexError):
        raise Refusal("essays.bad_workbook", name=name) from None
