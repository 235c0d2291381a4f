"""Cuts a document into the paragraphs that are checked one by one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from bot.tutor.report import Note, Report

CONTEXT_CHARACTERS = 2_000
# A longer one is cut between sentences, so that nobody waits long behind it.
LONGEST_PARAGRAPH = 5_000
LINE = re.compile(r"\S(?:[^\r\n\u2028\u2029]*\S)?")
# A line this long that stops in mid-sentence was broken by an editor or a mail program.
WRAPPED_LINE = re.compile(r".{45,119}[\w,;]")
ONE_LINE_BREAK = re.compile(r"[ \t]*\r?\n[ \t]*")


@dataclass(frozen=True)
class Paragraph:
    """`places` holds the document's offset for each offset in `text`, its end included."""

    text: str
    places: Sequence[int]
    preceding_text: str

    def placed(self, report: Report) -> Iterator[Note]:
        """The notes on this paragraph, with the document's offsets."""
        for note in report.notes:
            start, end = self.places[note.finding.start], self.places[note.finding.end]
            yield replace(note, finding=replace(note.finding, start=start, end=end))


def paragraphs_of(document: str) -> Iterator[Paragraph]:
    """Each line is one, but lines that were wrapped in mid-sentence are joined with a space."""
    preceding = ""
    for lines in _unwrapped(document):
        text = " ".join(line[0] for line in lines)
        places = [place for line in lines for place in range(line.start(), line.end() + 1)]
        for start, end in _pieces(text):
            yield Paragraph(text[start:end], places[start : end + 1], preceding)
            preceding = f"{preceding}\n{text[start:end]}".lstrip()[-CONTEXT_CHARACTERS:]


def _unwrapped(document: str) -> list[list[re.Match[str]]]:
    paragraphs: list[list[re.Match[str]]] = []
    for line in LINE.finditer(document):
        if paragraphs and _continues(paragraphs[-1][-1], line):
            paragraphs[-1].append(line)
        else:
            paragraphs.append([line])
    return paragraphs


def _continues(previous: re.Match[str], line: re.Match[str]) -> bool:
    is_next_line = ONE_LINE_BREAK.fullmatch(line.string, previous.end(), line.start())
    return bool(is_next_line and WRAPPED_LINE.fullmatch(previous[0]) and line[0][0].islower())


def _pieces(text: str) -> Iterator[tuple[int, int]]:
    start = 0
    while len(text) - start > LONGEST_PARAGRAPH:
        limit = start + LONGEST_PARAGRAPH
        stop = max(text.rfind(f"{mark} ", start, limit) for mark in ".!?")
        space = stop + 1 if stop >= 0 else text.rfind(" ", start + 1, limit)
        yield start, space if space > start else limit
        start = space + 1 if space > start else limit
    yield start, len(text)
