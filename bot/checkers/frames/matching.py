"""Decides which frames a clause fits."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from bot.checkers.frames.cases import Case, Clause
from bot.checkers.frames.classes import PERSON, SOMETHING, THING
from bot.checkers.frames.frame import (
    ANY,
    BARE_LABELS,
    COMPLEMENT,
    DIRECT_OBJECT,
    INDIRECT_OBJECT,
    PARTICLE,
    SUBJECT,
    Frame,
    Origin,
    Pattern,
    Role,
    Slot,
)
from bot.checkers.frames.prepositions import PREPOSITIONS
from bot.checkers.frames.syntax import is_particle, is_passive, subject_of


@dataclass(frozen=True)
class Match:
    """`case` is the wrong one, and `head` the name by which the pattern knew the clause."""

    frame: Frame
    pattern: Pattern
    clause: Clause
    case: Case
    head: str


class FrameIndex:
    def __init__(self, frames: Iterable[Frame]) -> None:
        self.frames = tuple(frames)
        self.rules = frozenset(frame.rule for frame in self.frames)
        self._patterns: dict[tuple[str, str], list[tuple[Frame, Pattern]]] = defaultdict(list)
        # Prepositions that a head takes whatever follows: "depend on summer" is no error of time.
        self._governed: set[tuple[str, str]] = set()
        for frame in self.frames:
            for pattern in frame.patterns:
                error = pattern.error
                is_open = frame.origin is Origin.WRITTEN and any(e.name in (SOMETHING, THING) for e in error.elements)
                for head in pattern.heads:
                    for label in error.labels:
                        self._patterns[head, label].append((frame, pattern))
                    if is_open:
                        self._governed.add((head, pattern.corrections[0]))

    def matches(self, clause: Clause, *beside: "FrameIndex") -> Iterator[Match]:
        """The indexes `beside` this one also know which prepositions a head takes."""
        for case in clause.cases:
            is_governed = any(index._is_governed(clause, case) for index in (self, *beside))
            is_free = not case.loose and not case.fronted and not is_governed
            for head in (*clause.names, ANY) if is_free else clause.names:
                for frame, pattern in self._patterns.get((head, case.label), ()):
                    match = Match(frame, pattern, clause, case, head)
                    if case.phrase.fits(pattern.error.elements) and _context_fits(match):
                        yield match

    def _is_governed(self, clause: Clause, case: Case) -> bool:
        return clause.adjoins(case) and any((head, case.label) in self._governed for head in clause.names)


def _context_fits(match: Match) -> bool:
    others = [case for case in match.clause.cases if case is not match.case]
    if match.head.endswith("/ADJ") and len(match.clause.names) > 1:
        # As an adjective, "I am interested" has no object hidden in its subject.
        others = [case for case in others if not (case.fronted and case.label == DIRECT_OBJECT)]
        if match.case.fronted and match.case.label == DIRECT_OBJECT:
            return False
    for slot in match.pattern.slots:
        if slot.role is Role.REQUIRED and not _is_filled(slot, others):
            return False
        if slot.role is Role.FORBIDDEN and any(_fills(case, slot) and not _says_when(case) for case in others):
            return False
    if match.head == ANY:
        return True
    return _same_basic_cases(match, others) and _is_in_place(match) and not _has_correct_case(match, others)


def _fills(case: Case, slot: Slot) -> bool:
    # The parser can't be trusted to tell the two kinds of object apart.
    same_label = case.label in slot.labels or (case.label == INDIRECT_OBJECT and DIRECT_OBJECT in slot.labels)
    return same_label and case.phrase.fits(slot.elements)


def _says_when(case: Case) -> bool:
    """In "he escaped last night" the verb still has no object."""
    return case.label in BARE_LABELS and "WHEN" in case.phrase.names


def _is_filled(slot: Slot, cases: list[Case]) -> bool:
    if slot.labels == (SUBJECT,) and all(case.label != SUBJECT for case in cases):
        # An unspoken subject ("Go back Japan!") is a person.
        return any(element.name in (PERSON, ANY) for element in slot.elements)
    return any(_fills(case, slot) for case in cases)


def _same_basic_cases(match: Match, others: list[Case]) -> bool:
    """A particle makes another verb: "look up a word" is not "look a word"."""
    labels = (PARTICLE,) if match.frame.origin is Origin.WRITTEN else (PARTICLE, COMPLEMENT)
    allowed = [slot for slot in match.pattern.slots if slot.role in (Role.REQUIRED, Role.OPTIONAL)]
    return all(any(_fills(case, slot) for slot in allowed) for case in others if case.label in labels)


def _is_in_place(match: Match) -> bool:
    """The wrong case follows its head, or else a case named before it: "spend money | for books"."""
    case, clause = match.case, match.clause
    if match.frame.origin is not Origin.WRITTEN and (case.loose or case.fronted):
        return False
    if case.fronted and case.label == DIRECT_OBJECT and is_passive(clause.head):
        # "I was graduated" is a needless "was"; only an agent shows a true passive.
        return any(other.label == "Prep_by" for other in clause.cases)
    if case.marker is None and not case.fronted and case.phrase.head.doc[case.start - 1].lower_ in PREPOSITIONS:
        # The parser took it for an adverb, as in "start about nine", but the reader may not.
        return is_particle(case.phrase.head.doc[case.start - 1]) and clause.adjoins(case)
    if case.fronted and not is_passive(clause.head) and subject_of(clause.head) in (None, case.phrase.head):
        return False
    if clause.adjoins(case):
        return True
    earlier = match.pattern.slots[: match.pattern.slots.index(match.pattern.error)]
    named = [slot for slot in earlier if slot.role is not Role.FORBIDDEN]
    return any(
        clause.head.i < other.phrase.head.i < case.start <= other.phrase.head.right_edge.i + 1
        and (case.marker is not None or other.label not in BARE_LABELS or case.start == other.phrase.span.end)
        and any(_fills(other, slot) for slot in named)
        for other in clause.cases
    )


def _has_correct_case(match: Match, others: list[Case]) -> bool:
    """In "wait for him at the gate" the place of "for" is taken, so "at" is not a mistake for it."""
    correction = match.pattern.corrections[0]
    if any(correction in slot.labels for slot in match.pattern.slots if slot.role in (Role.REQUIRED, Role.OPTIONAL)):
        return False
    return any(
        case.label == correction
        and SOMETHING in case.phrase.names
        and "NUMBER" not in case.phrase.names
        and not (case.loose and case.marker is None)
        for case in others
    )
