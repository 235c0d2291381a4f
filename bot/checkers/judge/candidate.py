"""Gathers the checkers' proposals: those that make the same change are one candidate."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from spacy.tokens import Doc

from bot.checkers.finding import Finding, Severity
from bot.language.changes import WordChange, word_change

# Findings by the name of their checker.
Proposals = Mapping[str, Sequence[Finding]]
# The spotter's edits go to the diagnosis, whose reasons for articles are more often true than the classifier's.
EXPLAINERS = ("confusables", "collocations", "spotter", "spelling", "articles")


@dataclass(frozen=True)
class Candidate:
    change: WordChange
    proposals: dict[str, Finding]

    @property
    def finding(self) -> Finding:
        """The proposal that explains best: a frame, then one that points to earlier text, then by EXPLAINERS."""

        def rank(checker: str) -> tuple[bool, bool, int]:
            place = EXPLAINERS.index(checker) if checker in EXPLAINERS else -1
            return checker != "frames", "earlier" not in self.proposals[checker].facts, place

        return self.proposals[min(self.proposals, key=rank)]

    @property
    def is_final(self) -> bool:
        """A frame that someone wrote is not overruled, and what comes with no evidence is not weighed."""
        return is_written_frame(self.finding) or not self.finding.evidence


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
