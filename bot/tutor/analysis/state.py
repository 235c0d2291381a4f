"""All that a dialogue remembers. It is plain data, so that a chat can store it."""

from dataclasses import asdict, dataclass, replace
from typing import Any, NamedTuple

from bot.tutor.analysis.sentence import Sentence


class Mark(NamedTuple):
    """What the writer says some words are. A `forced` one is taken on trust."""

    categories: tuple[str, ...]
    first: int
    last: int
    forced: bool = False

    def holds(self, other: "Mark") -> bool:
        return self.first <= other.first and other.last <= self.last

    def is_apart_from(self, first: int, last: int) -> bool:
        return self.last < first or last < self.first


@dataclass(frozen=True)
class State:
    text: str
    marks: tuple[Mark, ...] = ()
    # Each is a mother and its daughters.
    rules: tuple[tuple[str, ...], ...] = ()
    # What B last showed, to choose from.
    pieces: tuple[Mark, ...] = ()

    @classmethod
    def load(cls, stored: dict[str, Any]) -> "State":
        marks, pieces = (
            tuple(Mark(tuple(categories), *rest) for categories, *rest in stored[key]) for key in ("marks", "pieces")
        )
        return cls(stored["text"], marks, tuple(map(tuple, stored["rules"])), pieces)

    def dump(self) -> dict[str, Any]:
        return asdict(self)

    def with_mark(self, mark: Mark) -> "State":
        """An earlier mark stays if it is inside this one, round it, or apart from it. One on the same words goes."""
        kept = (
            other
            for other in self.marks
            if other.is_apart_from(mark.first, mark.last) or other.holds(mark) != mark.holds(other)
        )
        return replace(self, marks=(*kept, mark))

    def with_text(self, text: str, first: int, last: int) -> "State":
        """The words from `first` to `last` have changed. Marks on other words move with them."""
        grown = len(Sentence(text).words) - len(Sentence(self.text).words)
        marks = tuple(
            mark if mark.last < first else mark._replace(first=mark.first + grown, last=mark.last + grown)
            for mark in self.marks
            if mark.is_apart_from(first, last)
        )
        return State(text, marks, self.rules)
