"""`akapen check`: proofreads a file or standard input."""

import io
import sys
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import cast

from langcodes import Language, tag_is_valid

from bot.checkers.finding import Context
from bot.cli.errors import UserError
from bot.cli.files import read_file_lines, read_lines
from bot.cli.loading import load_proofreader
from bot.cli.printing import print_for_people, print_json_lines
from bot.feedback.messages import Messages
from bot.tutor.paragraphs import WRAPPED_LINE
from bot.tutor.proofreader import CHECKER_NAMES, Proofreader
from bot.tutor.report import Report
from bot.tutor.wording import Wording

BATCH_LINES = 64
MAX_LINE_CHARACTERS = 100_000

NumberedLines = list[tuple[int, str]]


def check(file: str, *, as_json: bool, language: str | None, only: str | None, encoding: str | None) -> None:
    names, context = _checker_names(only), Context(first_language=_language_code(language))
    arriving = _numbered(_read(file, encoding))
    # Reading comes first, so that a missing file is reported before the models load.
    first = next(arriving, [])
    proofreader, say = load_proofreader(names), Wording(Messages(), context.first_language)
    if proofreader.limited:
        print(f"akapen: {say('chat.check.limited')}", file=sys.stderr)
    groups: Iterable[NumberedLines] = chain([first], arriving)
    if as_json:
        print_json_lines(report for _, report in _reports(groups, proofreader, context))
    else:
        print_for_people(_reports(map(_paragraphs, groups), proofreader, context), say)


def _checker_names(only: str | None) -> list[str] | None:
    if only is None:
        return None
    names = only.replace(",", " ").lower().split()
    if unknown := [name for name in names or [only] if name not in CHECKER_NAMES]:
        raise UserError(f'there is no checker called "{unknown[0]}". Choose from: {", ".join(CHECKER_NAMES)}.')
    return names


def _language_code(language: str | None) -> str | None:
    if language is not None and not tag_is_valid(language):
        raise UserError(f'"{language}" is not a language code. Give one such as ja, es, fr or ru.')
    return language and Language.get(language).language


def _read(file: str, encoding: str | None) -> Iterator[list[str]]:
    try:
        "".encode(encoding or "utf-8")
    except LookupError:
        raise UserError(f'"{encoding}" is not an encoding. Give one such as utf-8, cp932 or cp1252.') from None
    if file == "-":
        return read_lines(cast(io.BufferedIOBase, sys.stdin.buffer), "standard input", encoding)
    return read_file_lines(Path(file), encoding)


def _numbered(groups: Iterable[list[str]]) -> Iterator[NumberedLines]:
    count = 0
    for lines in groups:
        yield list(enumerate(lines, start=count + 1))
        count += len(lines)


def _paragraphs(lines: NumberedLines) -> NumberedLines:
    paragraphs: NumberedLines = []
    previous = ""
    for number, line in lines:
        if WRAPPED_LINE.fullmatch(previous.rstrip()) and line.lstrip()[:1].islower():
            paragraphs[-1] = (paragraphs[-1][0], f"{paragraphs[-1][1]} {line.strip()}")
        elif line.strip():
            paragraphs.append((number, line.strip()))
        previous = line
    return paragraphs


def _reports(
    groups: Iterable[NumberedLines], proofreader: Proofreader, context: Context
) -> Iterator[tuple[int, Report]]:
    for lines in groups:
        for start in range(0, len(lines), BATCH_LINES):
            batch = lines[start : start + BATCH_LINES]
            for number, line in batch:
                if len(line) > MAX_LINE_CHARACTERS:
                    raise UserError(f"line {number} is longer than {MAX_LINE_CHARACTERS:,} characters. Break it up.")
            reports = proofreader.check_many([(line, context) for _, line in batch])
            yield from zip((number for number, _ in batch), reports, strict=True)
