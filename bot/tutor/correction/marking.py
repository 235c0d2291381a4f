"""Marks changes in a text, as a red pen would."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from bot.language.edits import EditLike
from bot.tutor.events import Kept
from bot.tutor.replies import Line, Span, Style

TOKEN = re.compile(r"[\w'’]+|.", re.DOTALL)
SENTENCE_BREAK = re.compile(r"""(?<!\bM[rs])(?<!\bMrs)(?<!\b(?:Dr|St))(?<!\b[A-HJ-Za-hj-z])[.!?]+["”’)]*\s+|\n+""")


class Change(NamedTuple):
    removed: str
    added: str


def mark_corrected(text: str, marked: Iterable[EditLike], quiet: Iterable[EditLike], kept: Iterable[Kept]) -> Line:
    """The text with every edit applied. None of the edits and kept parts may overlap."""
    parts = [(edit.start, edit.end, _styled(edit.replacement, Style.ADDED)) for edit in marked]
    parts += [(edit.start, edit.end, (Span(edit.replacement),)) for edit in quiet]
    parts += [(part.start, part.end, (Span(text[part.start : part.end], part.style, part.url),)) for part in kept]
    return _spliced(text, parts)


def mark_change(before: str, after: str) -> Line:
    """Both quotes with an arrow between, what goes struck out and what comes highlighted."""
    if before == after:
        return (Span(before),) if before else ()
    head, removed, added, tail = _compare(before, after)
    old = (Span(head), *_styled(removed, Style.REMOVED), Span(tail))
    new = (Span(" → "), Span(head), *_styled(added, Style.ADDED), Span(tail))
    return tuple(span for span in (*(old if before else ()), *(new if after else ())) if span.text)


def mark_places(text: str, edits: Iterable[EditLike], mended: Iterable[EditLike], gap: str) -> Line:
    """The text with each edit's place in brackets, and only `mended` applied. A missing word leaves the `gap`."""
    parts: list[tuple[int, int, Line]] = [(edit.start, edit.end, (Span(edit.replacement),)) for edit in mended]
    for edit in edits:
        original = text[edit.start : edit.end]
        place, marked = original or edit.replacement, f"[{original.strip() or gap}]"
        spaced = place.replace(place.strip(), marked, 1) if place.strip() else marked
        parts.append((edit.start, edit.end, _styled(spaced, Style.BOLD)))
    return _spliced(text, parts)


def sentence_around(text: str, start: int, end: int) -> str:
    return text[slice(*sentence_bounds(text, start, end))].strip()


def sentence_bounds(text: str, start: int, end: int) -> tuple[int, int]:
    breaks = [match.end() for match in SENTENCE_BREAK.finditer(text)]
    first = max((place for place in breaks if place <= start), default=0)
    last = min((place for place in breaks if place > start and place >= end), default=len(text))
    return first, last


def changed_words(original: str, replacement: str) -> Change:
    """Sets aside case and the words that stay: "Cat" to "The cat" adds "the"."""
    _, removed, added, _ = _compare(original.lower(), replacement.lower())
    return Change(removed.strip(), added.strip())


def _spliced(text: str, parts: Iterable[tuple[int, int, Line]]) -> Line:
    spans, position = [], 0
    for start, end, replacement in sorted(parts, key=lambda part: part[:2]):
        spans += [Span(text[position:start]), *replacement]
        position = end
    return tuple(span for span in [*spans, Span(text[position:])] if span.text)


def _compare(before: str, after: str) -> tuple[str, str, str, str]:
    old, new = TOKEN.findall(before), TOKEN.findall(after)
    head = _shared_length(old, new)
    tail = _shared_length(old[head:][::-1], new[head:][::-1])
    pieces = (old[:head], old[head : len(old) - tail], new[head : len(new) - tail], old[len(old) - tail :])
    start, removed, added, end = ("".join(piece) for piece in pieces)
    return start, removed, added, end


def _shared_length(first: list[str], second: list[str]) -> int:
    differences = (index for index, pair in enumerate(zip(first, second, strict=False)) if pair[0] != pair[1])
    return next(differences, min(len(first), len(second)))


def _styled(text: str, style: Style) -> Line:
    """The spaces around the words stay plain."""
    if not (words := text.strip()):
        return (Span(text),)
    before, _, after = text.partition(words)
    return (Span(before), Span(words, style), Span(after))
