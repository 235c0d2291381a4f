"""One question, and what can come of it."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple

from pydantic import TypeAdapter

from bot.feedback.drills import Item


class Form(StrEnum):
    QUIZ = "quiz"
    GAP = "gap"
    FIX = "fix"
    WRITE = "write"


class Outcome(StrEnum):
    RIGHT = "right"
    ALSO_RIGHT = "also_right"
    # The point is right, and something else is not.
    NEARLY = "nearly"
    WRONG = "wrong"
    # Neither the expected answer nor one that can be shown to be wrong.
    UNSURE = "unsure"
    SKIPPED = "skipped"
    STOPPED = "stopped"
    # Its correction has been disputed since it was asked.
    WITHDRAWN = "withdrawn"


CORRECT = frozenset({Outcome.RIGHT, Outcome.ALSO_RIGHT, Outcome.NEARLY})
MARKED = CORRECT | {Outcome.WRONG}


class Step(NamedTuple):
    """What a session means to ask. The exercise is chosen only when its turn comes."""

    point: str
    kind: str
    form: str
    # True if the point is here for an error that the learner made.
    is_own: bool = False


@dataclass(frozen=True)
class Exercise:
    """`options` are a quiz's, and `phrase` is what the learner's own sentence must use."""

    form: Form
    item: Item
    options: tuple[str, ...] = ()
    phrase: str = ""
    correction_id: int | None = None

    @classmethod
    def load(cls, stored: dict[str, Any]) -> "Exercise":
        return _ADAPTER.validate_python(stored)

    def dump(self) -> dict[str, Any]:
        return dict(_ADAPTER.dump_python(self, mode="json"))


_ADAPTER = TypeAdapter(Exercise)
