"""Reads text files, Word documents and standard input."""

import io
import sys
from collections.abc import Iterator
from pathlib import Path

from bot.cli.errors import UserError
from bot.language import files
from bot.language.decoding import UnreadableFile

MAX_FILE_MEGABYTES = 200
MAX_BYTES = MAX_FILE_MEGABYTES * files.MEGABYTE


def read_text_file(path: Path, encoding: str | None = None) -> str:
    """The text of a plain file or a .docx, with a line feed after each line. Raises `UserError`."""
    return "".join(f"{line}\n" for lines in read_file_lines(path, encoding) for line in lines)


def read_file_lines(path: Path, encoding: str | None = None) -> Iterator[list[str]]:
    try:
        if path.stat().st_size > MAX_BYTES:
            raise UserError(f"{path} is larger than {MAX_FILE_MEGABYTES} MB. Split it into smaller files.")
        with path.open("rb") as stream:
            yield from read_lines(stream, str(path), encoding)
    except OSError as error:
        raise UserError(f"cannot read {path}: {error.strerror}.") from None


def read_lines(stream: io.BufferedIOBase, name: str, encoding: str | None = None) -> Iterator[list[str]]:
    try:
        yield from files.read_lines(stream, name, MAX_BYTES, _warn, encoding)
    except UnreadableFile as error:
        raise UserError(str(error)) from None


def _warn(text: str) -> None:
    print(f"akapen: {text}", file=sys.stderr)
