"""Prepares mined frames for the checker: drops those that review rejected, and joins the rest."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from bot.checkers.frames.frame import DIRECT_OBJECT, PARTICLE, SUBJECT, Element, Frame, Role, Slot
from bot.checkers.frames.miner import ErrorFrame
from bot.language.resources import MODELS

REJECTED = MODELS / "frames" / "rejected.txt"


@dataclass(frozen=True)
class Review:
    """Each entry is a frame's id, or `id:element` to reject only that element."""

    rejected: frozenset[str]

    @classmethod
    def load(cls, path: Path = REJECTED) -> "Review":
        lines = path.read_text(encoding="utf-8").splitlines()
        return cls(frozenset(entry for line in lines for entry in line.partition("#")[0].split()))

    def accepted(self, errors: Iterable[ErrorFrame]) -> Iterator[ErrorFrame]:
        for error in errors:
            name = error.as_frame().id
            if not {name, f"{name}:{error.case[1]}"} & self.rejected:
                kept = (element for element in error.expansion if f"{name}:{element}" not in self.rejected)
                yield replace(error, expansion=tuple(kept))


def consolidate(errors: Iterable[ErrorFrame], language: str) -> list[Frame]:
    """Joins frames that differ only in their elements, or in cases that have no part in the error."""
    groups: dict[tuple[object, ...], list[ErrorFrame]] = defaultdict(list)
    for error in errors:
        groups[error.setting, error.case[0], error.correction].append(error)
    return sorted((_join(group, language) for group in groups.values()), key=lambda frame: frame.id)


def _join(group: list[ErrorFrame], language: str) -> Frame:
    first = group[0]
    subjects = sorted({error.frame.subject for error in group} - {""})
    elements = sorted({element for error in group for element in (error.case[1], *error.expansion)})
    slots = [Slot((SUBJECT,), (Element(subjects[0]),))] if len(subjects) == 1 else []
    if first.setting.particle:
        slots.append(Slot((PARTICLE,), (Element(first.setting.particle),)))
    if first.setting.transitive:
        objects = sorted({dict(error.frame.cases)[DIRECT_OBJECT] for error in group})
        slots.append(Slot((DIRECT_OBJECT,), tuple(map(Element, objects))))
    slots.append(Slot((first.case[0],), tuple(map(Element, elements)), Role.WRONG))
    frame = first.as_frame(language)
    pattern = replace(frame.patterns[0], slots=tuple(slots))
    return replace(frame, patterns=(pattern,), seen=sum(error.seen for error in group))
