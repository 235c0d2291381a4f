"""Checking, which the paper left as future work."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from spacy.tokens import Doc

from bot.checkers.class_rules import WITHDRAWN
from bot.checkers.finding import Context, Finding, Kind, Severity
from bot.checkers.frames.cases import Clause, clauses
from bot.checkers.frames.classes import SemanticClasses
from bot.checkers.frames.correction import correct
from bot.checkers.frames.files import read_folder
from bot.checkers.frames.frame import INFINITIVE, Frame, preposition_of
from bot.checkers.frames.matching import FrameIndex, Match
from bot.checkers.frames.native import NativeFrames
from bot.checkers.frames.weighing import Weight, weigh
from bot.language.edits import overlap
from bot.language.passages import text_of
from bot.language.resources import TEMPLATES

FRAMES = TEMPLATES / "frames"
NO_FRAMES = FrameIndex([])


@dataclass(frozen=True)
class FrameChecker:
    """Finds preposition errors by matching each head's cases against error case frames."""

    index: FrameIndex
    classes: SemanticClasses
    native: NativeFrames

    @classmethod
    def load(cls, folder: Path = FRAMES) -> "FrameChecker":
        classes = SemanticClasses.load(folder / "classes.yaml")
        return cls(FrameIndex(read_folder(folder, classes.names)), classes, NativeFrames.load())

    def with_frames(self, frames: Iterable[Frame]) -> "FrameChecker":
        """Adds frames, such as a teacher's. Each replaces those that have its id."""
        added = list(frames)
        replaced = {frame.id for frame in added}
        kept = [frame for frame in self.index.frames if frame.id not in replaced]
        return FrameChecker(FrameIndex([*added, *kept]), self.classes, self.native)

    def __call__(self, doc: Doc, context: Context) -> Iterator[Finding]:
        found, own = list(clauses(doc, self.classes)), context.class_rules.frames or NO_FRAMES
        # With no evidence to weigh, the judge neither drops a teacher's hint nor makes it an error.
        taught = [
            (word, replace(finding, evidence={}) if finding.severity is Severity.HINT else finding)
            for word, finding in self._ranked(found, own, self.index, context)
        ]
        shipped = [
            (word, replace(finding, rule=WITHDRAWN) if finding.rule in own.rules else finding)
            for word, finding in self._ranked(found, self.index, own, context)
        ]
        # A teacher's frames go first, and of those the ones that are switched on.
        off = context.class_rules.switched_off
        kept: dict[int, Finding] = {}
        for word, finding in (*sorted(taught, key=lambda pair: pair[1].rule in off), *shipped):
            changes_text = finding.replacement != text_of(doc)[finding.start : finding.end]
            if changes_text and word not in kept and not any(overlap(finding, other) for other in kept.values()):
                kept[word] = finding
        yield from sorted(kept.values(), key=lambda finding: finding.start)

    def _ranked(
        self, found: list[Clause], index: FrameIndex, beside: FrameIndex, context: Context
    ) -> list[tuple[int, Finding]]:
        """Each finding with the place of its case's word, the surest first."""
        matches = [match for clause in found for match in index.matches(clause, beside)] if index.frames else []
        weighed = [(match, weight) for match in matches if (weight := weigh(match, self.native, self.classes, context))]
        weighed.sort(key=lambda pair: -pair[1].confidence)
        return [(match.case.phrase.head.i, _finding(match, weight)) for match, weight in weighed]


def _finding(match: Match, weight: Weight) -> Finding:
    best, *others = (correct(match, label) for label in match.pattern.corrections)
    particles = [case.phrase.head.lower_ for case in match.clause.cases if case.label == "Prt"]
    head = match.head.partition("/")[0] if match.head != "ANY" else match.clause.head.lemma_
    return Finding(
        *best,
        kind=Kind.PREPOSITION,
        rule=match.frame.rule,
        confidence=weight.confidence,
        severity=weight.severity,
        alternatives=tuple(edit.replacement for edit in others if edit[:2] == best[:2] and edit != best),
        facts={
            "head": head,
            "particle": " ".join(particles),
            "object": match.case.phrase.span.text,
            "wrong": preposition_of(match.case.label),
            "right": preposition_of(match.pattern.corrections[0]),
            "form": "infinitive" if match.case.label == INFINITIVE else "",
            **weight.facts,
        },
        evidence=weight.evidence,
    )
