"""Decides which of a message's findings count, and which to explain first."""

from collections import Counter

from bot.checkers.finding import Finding, Kind, Severity
from bot.checkers.points import point_of
from bot.checkers.spelling.conventions import FINAL_STOP_RULE, SENTENCE_START_RULE
from bot.store.models.history import Correction
from bot.tutor.report import Note, Report

# Everyone drops these in chat, so they are mended without a word unless the learner asks for strict marking.
CHAT_SLIPS = frozenset({SENTENCE_START_RULE, FINAL_STOP_RULE})

# How much an explanation teaches. The corrected line alone says all there is to say about a typo.
WORTH = {
    Kind.PREPOSITION: 1.2,
    Kind.COLLOCATION: 1.2,
    Kind.CONFUSED_WORD: 1.1,
    Kind.ARTICLE: 0.9,
    Kind.WORD_CHOICE: 0.8,
    Kind.SPELLING: 0.5,
    Kind.CAPITALISATION: 0.3,
    Kind.PUNCTUATION: 0.3,
}
REPEAT_DISCOUNT = 0.25


def ranked_corrections(report: Report, *, strict: bool = False) -> list[Correction]:
    """The most useful first. A rule's second finding waits until other points have been made."""
    seen: Counter[str] = Counter()
    usefulness = []
    for note in sorted(report.notes, key=lambda note: -_worth(note.finding)):
        usefulness.append((_worth(note.finding) * REPEAT_DISCOUNT ** seen[note.finding.rule], note))
        seen[note.finding.rule] += 1
    usefulness.sort(key=lambda pair: -pair[0])
    return [_correction(report, note, rank, strict) for rank, (_, note) in enumerate(usefulness)]


def point_in(report: Report, note: Note) -> str:
    found = note.finding
    return point_of(found.rule, report.text[found.start : found.end], found.replacement, found.facts)


def _worth(finding: Finding) -> float:
    return WORTH.get(finding.kind, 1.0) * finding.confidence


def _correction(report: Report, note: Note, rank: int, strict: bool) -> Correction:
    finding = note.finding
    is_error = strict if finding.rule in CHAT_SLIPS else finding.severity is Severity.ERROR
    return Correction(
        rank=rank,
        counted=is_error,
        start=finding.start,
        end=finding.end,
        original=report.text[finding.start : finding.end],
        replacement=finding.replacement,
        alternatives=list(finding.alternatives),
        kind=finding.kind.value,
        rule=finding.rule,
        point=point_in(report, note),
        severity=(Severity.ERROR if is_error else Severity.HINT).value,
        confidence=float(finding.confidence),
        facts=dict(finding.facts),
        before=note.before,
        after=note.after,
        explanation=note.message,
        why=note.why,
    )
