"""Reads text files and Word documents as people really save them."""

import codecs
import io
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator

from bot.language.decoding import UnreadableFile, guess_code_page, is_damaged_utf8, marked_encoding

MEGABYTE = 1024 * 1024
CHUNK_BYTES = MEGABYTE
ZIP_SIGNATURE = b"PK\x03\x04"
# What a damaged, encrypted or foreign archive raises as an Office file.
ARCHIVE_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, KeyError, ValueError, SyntaxError)
OTHER_FORMATS = {b"%PDF-": "a PDF", b"\xd0\xcf\x11\xe0": "an old or password-protected Office file", b"{\\rtf": "RTF"}

Warn = Callable[[str], None]


def read_lines(
    stream: io.BufferedIOBase, name: str, most_bytes: int, warn: Warn, encoding: str | None = None
) -> Iterator[list[str]]:
    """Yields the lines that have arrived so far, so that a program feeding a pipe never waits for a full batch.

    `most_bytes` limits a line, and what a document unpacks to. `warn` is told when an encoding had to be guessed.
    """
    start = stream.read1(CHUNK_BYTES)
    while len(start) < len(ZIP_SIGNATURE) and b"\n" not in start and (more := stream.read1(CHUNK_BYTES)):
        start += more
    if start.startswith(ZIP_SIGNATURE):
        yield _document_lines(start + stream.read(most_bytes), name, most_bytes)
        return
    for signature, description in OTHER_FORMATS.items():
        if start.startswith(signature):
            raise UnreadableFile(f"{name} is {description}. Save it as .docx or plain text.")
    chunks = _chunks(start, stream)
    encoding = marked_encoding(start) or encoding
    try:
        pieces = codecs.iterdecode(chunks, encoding) if encoding else _decode(chunks, name, warn)
        yield from _split_lines(pieces, name, most_bytes)
    except UnicodeError:
        raise UnreadableFile(f"{name} is not valid {encoding or 'text'}. Save it as UTF-8.") from None


def _chunks(start: bytes, stream: io.BufferedIOBase) -> Iterator[bytes]:
    yield start
    yield from iter(lambda: stream.read1(CHUNK_BYTES), b"")


def _decode(chunks: Iterable[bytes], name: str, warn: Warn) -> Iterator[str]:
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
            decoder, guessed = _fallback_decoder(pending + chunk, name, warn), True
            yield decoder.decode(pending + chunk)
    yield decoder.decode(b"", final=True)


def _fallback_decoder(data: bytes, name: str, warn: Warn) -> codecs.IncrementalDecoder:
    if is_damaged_utf8(data):
        warn(f"{name} has bytes that are not UTF-8. Each is read as U+FFFD.")
        return codecs.getincrementaldecoder("utf-8")("replace")
    code_page = guess_code_page(data, name)
    warn(f"{name} is not UTF-8. Reading it as {code_page}; if that is wrong, save it as UTF-8.")
    return codecs.getincrementaldecoder(code_page)()


def _split_lines(pieces: Iterable[str], name: str, most_bytes: int) -> Iterator[list[str]]:
    """Only a line feed ends a line: `str.splitlines` would also split at form feeds and U+2028."""
    rest = ""
    for piece in pieces:
        if "\0\0" in piece:
            raise UnreadableFile(f"{name} is not a text file. Give plain text or a .docx.")
        *lines, rest = (rest + piece).split("\n")
        if len(rest) > most_bytes:
            raise UnreadableFile(f"{name} has a line longer than {most_bytes // MEGABYTE} MB.")
        if lines:
            yield [line.rstrip("\r").removeprefix("\ufeff") for line in lines]
    if rest:
        # Old Mac files end their lines with a carriage return alone.
        yield rest.removesuffix("\r").split("\r")


def archive_members(data: bytes, name: str, most_bytes: int) -> list[str]:
    """The names in a ZIP archive, which is refused if it unpacks to too much."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
    except ARCHIVE_FAULTS:
        return []
    if sum(member.file_size for member in members) > most_bytes:
        raise UnreadableFile(f"{name} unpacks to more than {most_bytes // MEGABYTE} MB. Split it into smaller files.")
    return [member.filename for member in members]


def _document_lines(data: bytes, name: str, most_bytes: int) -> list[str]:
    """A line for each paragraph in reading order, with those in tables and text boxes."""
    import docx
    from docx.oxml.ns import qn

    archive_members(data, name, most_bytes)
    try:
        body = docx.Document(io.BytesIO(data)).element.body
    except ARCHIVE_FAULTS:
        raise UnreadableFile(
            f"{name} is not a Word document that I can read. Save it as .docx or plain text."
        ) from None
    lines = []
    # Word stores a text box twice, once as a fallback. `Paragraph.text` would miss tracked insertions.
    for paragraph in body.xpath(".//w:p[not(ancestor::*[local-name()='Fallback'])]"):
        runs = paragraph.xpath(".//w:r[not(ancestor::w:del or ancestor::w:moveFrom)]")
        lines += "".join(run.text for run in runs if next(run.iterancestors(qn("w:p"))) is paragraph).split("\n")
    return lines
