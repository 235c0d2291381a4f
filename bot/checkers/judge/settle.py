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
    return sorted(kept, key=lambda finding: (finding.start, finding.end))
