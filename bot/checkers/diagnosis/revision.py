"""A message beside its corrected text."""

from collections.abc import Sequence

from spacy.tokens import Doc

from bot.checkers.diagnosis.change import Change, Range
from bot.checkers.finding import Finding


class Revision:
    """`corrected` is the parse of `written` with the findings applied. They are in the order of the text."""

    def __init__(self, written: Doc, corrected: Doc, findings: Sequence[Finding]) -> None:
        self.written, self.corrected, self.findings = written, corrected, findings
        self._places: dict[Finding, Range] = {}
        shift = 0
        for finding in findings:
            start = finding.start + shift
            self._places[finding] = start, start + len(finding.replacement)
            shift += len(finding.replacement) - (finding.end - finding.start)

    def change(self, first: Finding, last: Finding | None = None) -> Change:
        """What one finding changes, or a run of them together."""
        last = last or first
        return Change.between(self.written, (first.start, last.end), self.corrected, self.place(first, last))

    def place(self, first: Finding, last: Finding) -> Range:
        """Where a run of findings stands in the corrected text."""
        return self._places[first][0], self._places[last][1]
