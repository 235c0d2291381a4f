"""Reads and writes files of frames: one or more patterns, then `field: value` lines."""

import codecs
import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import TypeVar

from bot.checkers.finding import Severity
from bot.checkers.frames.frame import Frame, Origin, Pattern
from bot.checkers.frames.notation import NotationError, format_pattern, parse_pattern

FIELD = re.compile(r"(\w+)\s*[:：]\s*(.*)")
FIELDS = ("id", "message", "why", "wrong", "right", "severity", "origin", "language", "seen")
EXAMPLE_FIELDS = ("wrong", "right")
# An id is part of a rule id, which must fit in a Telegram button's 64 bytes.
ID = re.compile(r"[a-z0-9][a-z0-9._'-]{0,47}")
LINE_BREAK = re.compile(r"\r\n|\r|\n")
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}

Choice = TypeVar("Choice", bound=StrEnum)


class FrameFileError(ValueError):
    def __init__(self, source: str, line: int, cause: str) -> None:
        super().__init__(f"{source}, line {line}: {cause}")
        self.source, self.line, self.cause = source, line, cause


@dataclass
class _Block:
    line: int
    patterns: list[Pattern] = field(default_factory=list)
    fields: list[tuple[int, str, str]] = field(default_factory=list)


def read_frames(path: Path, classes: Collection[str]) -> list[Frame]:
    return parse_frames(decode(path.read_bytes(), str(path)), classes, str(path))


def read_folder(folder: Path, classes: Collection[str]) -> list[Frame]:
    return [frame for path in sorted(folder.glob("*/*.txt")) for frame in read_frames(path, classes)]


def parse_frames(text: str, classes: Collection[str], source: str = "frames") -> list[Frame]:
    return [frame for _, frame in numbered_frames(text, classes, source)]


def numbered_frames(text: str, classes: Collection[str], source: str) -> Iterator[tuple[int, Frame]]:
    """Each frame, with the line that it starts on."""
    explained: dict[str, int] = {}
    for block in _blocks(text, classes, source):
        frame = _frame(block, source)
        if frame.message and explained.setdefault(frame.id, block.line) != block.line:
            raise FrameFileError(source, block.line, f'the frame on line {explained[frame.id]} has the id "{frame.id}"')
        yield block.line, frame


def format_frames(frames: Iterable[Frame]) -> str:
    return "\n".join("".join(f"{line}\n" for line in _lines(frame)) for frame in frames)


def decode(data: bytes, source: str) -> str:
    """A code page is refused: guessing one could garble a message that learners will read."""
    encoding = next((name for mark, name in BYTE_ORDER_MARKS.items() if data.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and b"\0" in data[:2]:
        encoding = "utf-16-be" if data.startswith(b"\0") else "utf-16-le"
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise FrameFileError(source, line, "this is not Unicode text; save the file as UTF-8") from None


def _blocks(text: str, classes: Collection[str], source: str) -> list[_Block]:
    blocks: list[_Block] = []
    after_blank = True
    for number, raw in enumerate(LINE_BREAK.split(text), 1):
        line = raw.strip().strip("\ufeff\u200b\x1a")
        named = FIELD.fullmatch(line)
        if not line or line.startswith("#"):
            after_blank = after_blank or not line
            continue
        if line.startswith(("[", "［")):
            if after_blank or blocks[-1].fields:
                blocks.append(_Block(number))
            try:
                blocks[-1].patterns.append(parse_pattern(line, classes))
            except NotationError as error:
                raise FrameFileError(source, number, str(error)) from None
        elif not blocks:
            raise FrameFileError(source, number, "a frame starts with its pattern in [ ]; a comment starts with #")
        elif named and named[1].lower() in FIELDS:
            blocks[-1].fields.append((number, named[1].lower(), named[2]))
        elif raw[0].isspace() and blocks[-1].fields:
            start, name, value = blocks[-1].fields.pop()
            blocks[-1].fields.append((start, name, f"{value} {line}".lstrip()))
        else:
            cause = f"expected one of {', '.join(FIELDS)}, then a colon; indent a line that continues the one above"
            raise FrameFileError(source, number, cause)
        after_blank = False
    return blocks


def _frame(block: _Block, source: str) -> Frame:
    values: dict[str, str] = {}
    lines: dict[str, int] = {}
    for line, name, value in block.fields:
        if name in values and name not in EXAMPLE_FIELDS:
            raise FrameFileError(source, line, f'this frame already has "{name}"')
        if name == "id" and not ID.fullmatch(value):
            raise FrameFileError(source, line, "an id is at most 48 lower-case letters, digits, hyphens and dots")
        if name == "seen" and not value.isdecimal():
            raise FrameFileError(source, line, '"seen" is a whole number')
        values[name], lines[name] = value, line

    def choose(name: str, default: Choice) -> Choice:
        try:
            return type(default)(values.get(name, default).lower())
        except ValueError:
            raise FrameFileError(source, lines[name], f'"{name}" is one of {", ".join(type(default))}') from None

    return Frame(
        id=values.get("id") or block.patterns[0].default_id,
        patterns=tuple(block.patterns),
        message=values.get("message", ""),
        why=values.get("why", ""),
        wrong=tuple(value for _, name, value in block.fields if name == "wrong"),
        right=tuple(value for _, name, value in block.fields if name == "right"),
        severity=choose("severity", Severity.ERROR),
        origin=choose("origin", Origin.WRITTEN),
        language=values.get("language", ""),
        seen=int(values.get("seen", 0)),
    )


def _lines(frame: Frame) -> Iterator[str]:
    yield from map(format_pattern, frame.patterns)
    defaults = Frame(id=frame.patterns[0].default_id, patterns=frame.patterns)
    for name in FIELDS:
        if (value := getattr(frame, name)) != getattr(defaults, name):
            for entry in value if name in EXAMPLE_FIELDS else [value]:
                yield f"{name}: {' '.join(str(entry).split())}"
