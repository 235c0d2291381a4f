"""Reads text files, Word documents and standard input."""

import codecs
import io
import sys
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from bot.cli.decoding import guess_code_page, is_damaged_utf8, marked_encoding
from bot.cli.errors import UserError

MAX_FILE_MEGABYTES = 200
MAX_BYTES = MAX_FILE_MEGABYTES * 1024 * 1024
CHUNK_BYTES = 1024 * 1024
ZIP_SIGNATURE = b"PK\x03\x04"
OTHER_FORMATS = {b"%PDF-": "a PDF", b"\xd0\xcf\x11\xe0": "an old or password-protected Office file", b"{\\rtf": "RTF"}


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
    """Yields the lines that have arrived so far, so that a program feeding a pipe never waits for a full batch."""
    start = stream.read1(CHUNK_BYTES)
    while len(start) < len(ZIP_SIGNATURE) and b"\n" not in start and (more := stream.read1(CHUNK_BYTES)):
        start += more
    if start.startswith(ZIP_SIGNATURE):
        yield _document_lines(start + stream.read(MAX_BYTES), name)
        return
    for signature, description in OTHER_FORMATS.items():
        if start.startswith(signature):
            raise UserError(f"{name} is {description}. Save it as .docx or plain text.")
    chunks = _chunks(start, stream)
    encoding = marked_encoding(start) or encoding
    try:
        yield from _split_lines(codecs.iterdecode(chunks, encoding) if encoding else _decode(chunks, name), name)
    except UnicodeError:
        raise UserError(f"{name} is not valid {encoding or 'text'}. Save it as UTF-8.") from None


def _chunks(start: bytes, stream: io.BufferedIOBase) -> Iterator[bytes]:
    yield start
    yield from iter(lambda: stream.read1(CHUNK_BYTES), b"")


def _decode(chunks: Iterable[bytes], name: str) -> Iterator[str]:
    """Reads UTF-8 until the bytes show that they are something else."""
    decoder: codecs.IncrementalDecoder = codecs.getincrementaldecoder("utf-8")()
    guessed = False
    for chunk in chunks:
        pending = decoder.getstate()[0]
        try:
            yield decoder.decode(chunk)
        except UnicodeDecodeError:
            if guessed or b"\0" in chunk:
                raise
            decoder, guessed = _fallback_decoder(pending + chunk, name), True
            yield decoder.decode(pending + chunk)
    yield decoder.decode(b"", final=True)


def _fallback_decoder(data: bytes, name: str) -> codecs.IncrementalDecoder:
    if is_damaged_utf8(data):
        print(f"akapen: {name} has bytes that are not UTF-8. Each is read as U+FFFD.", file=sys.stderr)
        return codecs.getincrementaldecoder("utf-8")("replace")
    code_page = guess_code_page(data, name)
    print(
        f"akapen: {name} is not UTF-8. Reading it as {code_page}; if that is wrong, save it as UTF-8.", file=sys.stderr
    )
    return codecs.getincrementaldecoder(code_page)()


def _split_lines(pieces: Iterable[str], name: str) -> Iterator[list[str]]:
    """Only a line feed ends a line: `str.splitlines` would also split at form feeds and U+2028."""
    rest = ""
    for piece in pieces:
        if "\0\0" in piece:
            raise UserError(f"{name} is not a text file. Give plain text or a .docx.")
        *lines, rest = (rest + piece).split("\n")
        if len(rest) > MAX_BYTES:
            raise UserError(f"{name} has a line longer than {MAX_FILE_MEGABYTES} MB.")
        if lines:
            yield [line.rstrip("\r").removeprefix("\ufeff") for line in lines]
    if rest:
        # Old Mac files end their lines with a carriage return alone.
        yield rest.removesuffix("\r").split("\r")


def _document_lines(data: bytes, name: str) -> list[str]:
    """A line for each paragraph in reading order, with those in tables and text boxes."""
    import docx
    from docx.oxml.ns import qn

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
                raise UserError(f"{name} unpacks to more than {MAX_FILE_MEGABYTES} MB. Split it into smaller files.")
        body = docx.Document(io.BytesIO(data)).element.body
    except (zipfile.BadZipFile, KeyError, ValueError, SyntaxError):
        raise UserError(f"{name} is not a Word document that I can read. Save it as .docx or plain text.") from None
    lines = []
    # Word stores a text box twice, once as a fallback. `Paragraph.text` would miss tracked insertions.
    for paragraph in body.xpath(".//w:p[not(ancestor::*[local-name()='Fallback'])]"):
        runs = paragraph.xpath(".//w:r[not(ancestor::w:del or ancestor::w:moveFrom)]")
        lines += "".join(run.text for run in runs if next(run.iterancestors(qn("w:p"))) is paragraph).split("\n")
    return lines
