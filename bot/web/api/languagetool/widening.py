"""Turns findings into matches, which are never empty and never overlap."""

import re
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.checkers.finding import Severity
from bot.language.edits import overlap
from bot.tutor.report import Note
from bot.web.api.languagetool.annotated import Annotated

REACH = 40
# It is matched away from the insertion, so to the left it reads backwards.
NEIGHBOUR = re.compile(r"[^\S\n]*(?:\w+(?:['’-]\w+)*|\S)|\s")


@dataclass(frozen=True)
class Match:
    """It has more than one note when an insertion had no free word beside it."""

    start: int
    end: int
    replacements: tuple[str, ...]
    notes: tuple[Note, ...]


def matches_of(document: Annotated, notes: Sequence[Note]) -> list[Match]:
    waiting = deque(_match_of(note) for note in _apart(notes) if not document.is_markup(*_span(note)))
    placed: list[Match] = []
    while waiting:
        match = waiting.popleft()
        earliest, following = placed[-1].end if placed else 0, waiting[0] if waiting else None
        if match.start < match.end:
            placed.append(match)
        elif widened := _widened(document, match, earliest, following):
            placed.append(widened)
        elif placed and earliest == match.start:
            placed[-1] = _joined(placed[-1], match)
        elif following and following.start == match.start:
            waiting[0] = _joined(match, following)
    return placed


def _span(note: Note) -> tuple[int, int]:
    return note.finding.start, note.finding.end


def _apart(notes: Sequence[Note]) -> list[Note]:
    """Errors never overlap, so only a hint has to give way."""
    kept = [note for note in notes if note.finding.severity is Severity.ERROR]
    for hint in (note for note in notes if note.finding.severity is Severity.HINT):
        if not any(overlap(hint.finding, other.finding) for other in kept):
            kept.append(hint)
    return sorted(kept, key=_span)


def _match_of(note: Note) -> Match:
    return Match(*_span(note), (note.finding.replacement, *note.finding.alternatives), (note,))


def _joined(first: Match, second: Match) -> Match:
    replacements = [each + second.replacements[0] for each in first.replacements]
    replacements += [first.replacements[0] + each for each in second.replacements[1:]]
    return Match(first.start, second.end, tuple(replacements), first.notes + second.notes)


def _widened(document: Annotated, match: Match, earliest: int, following: Match | None) -> Match | None:
    prose, at = document.prose, match.start
    latest = following.start if following else len(prose)
    start = end = at
    while start > max(earliest, at - REACH) and document.is_unbroken(start - 1, at):
        start -= 1
    while end < min(latest, at + REACH) and document.is_unbroken(at, end + 1):
        end += 1
    before, after = _neighbour(prose[start:at][::-1])[::-1], _neighbour(prose[at:end])
    leftwards = replace(match, start=at - len(before), replacements=tuple(before + each for each in match.replacements))
    rightwards = replace(match, end=at + len(after), replacements=tuple(each + after for each in match.replacements))
    # "a " goes with the next word, unless another insertion needs that word.
    is_needed = following is not None and following.end == rightwards.end
    sides = [(before, leftwards), (after, rightwards)]
    if match.replacements[0][-1:].isspace() and not is_needed:
        sides.reverse()
    word, widened = max(sides, key=lambda side: (any(map(str.isalnum, side[0])), bool(side[0])))
    return widened if word else None


def _neighbour(text: str) -> str:
    return found[0] if (found := NEIGHBOUR.match(text)) else ""
