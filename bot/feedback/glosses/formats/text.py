"""Dictionaries in text files: TSV, CSV, EJDict, and the paper's records."""

import csv
import re
from collections import Counter
from collections.abc import Sequence
from itertools import dropwhile

from bot.feedback.glosses.formats.dictionary import Dictionary, DictionaryError
from bot.feedback.glosses.records import RecordError, parse_record
from bot.feedback.messages import Messages

DELIMITERS = "\t;,|"
SAMPLE_LINES = 200
RECORD_START = re.compile(r"[^\t;,|\"]+?[:：]")
EXCEL_SEPARATOR = re.compile(r"sep=(.)")
HEADWORD_TITLES = frozenset(
    "word words headword english en term entry 英語 単語 見出し語 palabra inglés mot anglais слово".split()
)
GLOSS_TITLES = frozenset(
    "gloss glosses meaning translation definition 意味 訳 訳語 日本語 japanese spanish french russian significado "
    "traducción español traduction français перевод значение".split()
)
WORD_CLASSES = re.compile(
    r"(n|v|adj|adv|prop|prep|conj|interj|pron|num|phrase|noun|verb|adjective|adverb|preposition|)\.?"
)


def read_text(lines: Sequence[str], language: str) -> Dictionary:
    numbered = [(number, line) for number, line in enumerate(lines, 1) if line.strip() and not _is_comment(line)]
    if not numbered:
        raise DictionaryError("is empty")
    sample = [line for _, line in numbered[:SAMPLE_LINES]]
    if sum(RECORD_START.match(line) is not None for line in sample) > len(sample) / 2:
        return _read_records(numbered)
    rows = _rows([line for _, line in numbered], _delimiter(sample))
    return Dictionary.of(_word_and_gloss(rows, language))


def _is_comment(line: str) -> bool:
    return line.lstrip().startswith("#") or EXCEL_SEPARATOR.fullmatch(line.strip()) is not None


def _read_records(numbered: Sequence[tuple[int, str]]) -> Dictionary:
    entries = {}
    for number, line in numbered:
        try:
            entry = parse_record(line)
        except RecordError as error:
            cause = Messages().render(f"glosses.faults.{error.fault}", **error.limits).rstrip(".")
            raise DictionaryError(f"has a bad record on line {number}. {cause}") from None
        entries[entry.headword] = entry
    return Dictionary(list(entries.values()), is_records=True)


def _delimiter(sample: Sequence[str]) -> str:
    """A tab if most lines have one. Otherwise the mark that most often ends the first cell."""
    if sum("\t" in line for line in sample) > len(sample) / 2:
        return "\t"
    first_marks = Counter(
        match[1] for line in sample if (match := re.match(rf'\s*(?:"[^"]*")?.*?([{DELIMITERS}])', line))
    )
    if not first_marks:
        raise DictionaryError("has only one column. Put a tab or a comma between each word and its gloss")
    return first_marks.most_common(1)[0][0]


def _rows(lines: Sequence[str], delimiter: str) -> list[list[str]]:
    try:
        rows = list(
            csv.reader((f"{line}\n" for line in lines), delimiter=delimiter, skipinitialspace=True, strict=True)
        )
    except csv.Error:
        # A plain TSV quotes nothing, so a quotation mark in it is part of a gloss.
        if delimiter != "\t":
            raise DictionaryError("has a quotation mark that is not closed, or text after a closing one") from None
        rows = [line.split(delimiter) for line in lines]
    if delimiter == "\t" and any("\t" in cell and "\n" in cell for row in rows for cell in row):
        rows = [line.split(delimiter) for line in lines]
    stripped = ([cell.strip() for cell in row] for row in rows)
    # A title above the table has a single cell.
    return list(dropwhile(lambda row: sum(map(bool, row)) < 2, filter(any, stripped)))


def _word_and_gloss(rows: list[list[str]], language: str) -> list[tuple[str, str]]:
    """A header names the columns. Without one, the word is first and the gloss next, after any part of speech."""
    titles = [cell.lower() for cell in rows[0]] if rows else []
    word = next((index for index, title in enumerate(titles) if title in HEADWORD_TITLES), None)
    named = [index for names in ({language}, GLOSS_TITLES) for index, title in enumerate(titles) if title in names]
    gloss = next((index for index in named if index != word), None)
    if word is not None and gloss is not None:
        rows = rows[1:]
    else:
        word, gloss = _unnamed_columns(rows[:SAMPLE_LINES])
    return [(_cell(row, word), _cell(row, gloss)) for row in rows]


def _unnamed_columns(sample: list[list[str]]) -> tuple[int, int]:
    def is_filler(cell: str) -> bool:
        return cell.isdigit() or WORD_CLASSES.fullmatch(cell.lower()) is not None

    columns = range(max(map(len, sample), default=0))
    useful = [index for index in columns if sum(is_filler(_cell(row, index)) for row in sample) <= len(sample) / 2]
    if len(useful) < 2:
        raise DictionaryError("has no column of glosses beside its words")
    return useful[0], useful[1]


def _cell(row: list[str], index: int) -> str:
    return row[index] if index < len(row) else ""
