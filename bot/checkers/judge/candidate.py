"""Gathers the checkers' proposals: those that make the same change are one candidate."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from spacy.tokens import Doc

from bot.checkers.finding import UNDIAGNOSED, Finding, Severity
from bot.language.changes import WordChange, word_change

# Findings by the name of their checker.
Proposals = Mapping[str, Sequence[Finding]]


@dataclass(frozen=True)
class Candidate:
    change: WordChange
    proposals: dict[str, Finding]

    @property
    def finding(self) -> Finding:
        """The proposal that explains best: one with a reason of its own, from the checker listed first."""
        return min(
            self.proposals.values(), key=lambda finding: (not is_written_frame(finding), finding.rule == UNDIAGNOSED)
        )

    @property
    def is_final(self) -> bool:
        """A frame that someone wrote is not overruled, and a hint with no evidence is not weighed."""
        return is_written_frame(self.finding) or not any(finding.evidence for finding in self.proposals.values())


def gather(doc: Doc, proposals: Proposals) -> list[Candidate]:
    candidates: dict[WordChange, Candidate] = {}
    for checker, findings in proposals.items():
        for finding in findings:
            change = word_change(doc, finding)
            if change.old or change.new:
                candidate = candidates.setdefault(change.folded, Candidate(change, {}))
                known = candidate.proposals.get(checker)
                if known is None or (bool(finding.evidence), finding.confidence) > (
                    bool(known.evidence),
                    known.confidence,
                ):
                    candidate.proposals[checker] = finding
    return list(candidates.values())


def is_written_frame(finding: Finding) -> bool:
    return "frame_written" in finding.evidence and finding.severity is Severity.ERROR
