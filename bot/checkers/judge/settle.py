"""Settles overlaps between findings."""

from collections.abc import Iterable

from bot.checkers.finding import Finding, Severity
from bot.checkers.judge.candidate import is_written_frame
from bot.language.edits import overlap


def settle(findings: Iterable[Finding]) -> list[Finding]:
    """Errors come before hints, then written frames, then the likelier. The result is in the order of the text."""
    kept: list[Finding] = []
    for finding in sorted(
        findings,
        key=lambda finding: (finding.severity is Severity.HINT, not is_written_frame(finding), -finding.confidence),
    ):
        if not any(overlap(finding, other) for other in kept):
            kept.append(finding)
    needed = (finding for finding in kept if not any(_is_put_in_by(finding, other) for other in kept))
    return sorted(needed, key=lambda finding: (finding.start, finding.end))


def with_error(findings: list[Finding], error: Finding) -> list[Finding]:
    """The error takes the place of the hints that it overlaps, but gives way to another error."""
    rivals = [finding for finding in findings if overlap(finding, error)]
    if any(rival.severity is Severity.ERROR for rival in rivals):
        return findings
    return [*(finding for finding in findings if finding not in rivals), error]


def _is_put_in_by(added: Finding, other: Finding) -> bool:
    """Once "too" has become "to", a missing "to" beside it is missing no more."""
    if added.start < added.end or other.start == other.end or other.severity is Severity.HINT:
        return False
    words = other.replacement.lower().split()
    beside = (
        words[:1] if 0 <= other.start - added.start <= 1 else words[-1:] if 0 <= added.start - other.end <= 1 else []
    )
    return beside == added.replacement.lower().split()
