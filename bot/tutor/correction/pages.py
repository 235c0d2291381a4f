"""Deals a message's explanations into pages, each short enough to read on a phone."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from bot.checkers.finding import Severity
from bot.store.models.history import Correction
from bot.tutor.correction.marking import mark_change
from bot.tutor.correction.ranking import CHAT_SLIPS
from bot.tutor.replies import Block, Button, Reply, Role
from bot.tutor.wording import Wording

PAGE_SIZE = 3


@dataclass(frozen=True)
class Page:
    """`points` are all of the message's errors and then its hints. The page shows those from `start`.

    A disputed error keeps its place, so that the numbers and the buttons already sent stay true.
    """

    points: Sequence[Correction]
    start: int
    say: Wording
    # In place of the usual explanations, by the correction's id.
    details: Mapping[int, str] = field(default_factory=dict)
    in_group: bool = False

    @classmethod
    def of(cls, corrections: Sequence[Correction], say: Wording, start: int = 0) -> "Page":
        errors = [each for each in corrections if each.severity == Severity.ERROR]
        hints = [each for each in corrections if each.severity == Severity.HINT and each.rule not in CHAT_SLIPS]
        return cls(errors + hints, start, say)

    @property
    def standing(self) -> Sequence[Correction]:
        return [each for each in self.points[self.start : self._end] if each.counted or each.severity == Severity.HINT]

    @property
    def has_doubt(self) -> bool:
        return any(map(_is_doubt, self.points))

    @property
    def blocks(self) -> tuple[Block, ...]:
        return tuple(self._block(point, self.details.get(point.id, point.explanation)) for point in self.standing)

    @property
    def buttons(self) -> tuple[Button, ...]:
        buttons = []
        if any(point.why and point.why != self.details.get(point.id) for point in self.standing):
            buttons.append(Button(self.say("chat.buttons.why"), f"why:{self.points[0].message_id}:{self.start}"))
        if left := len(self.points[self._end :]):
            label = self.say("chat.buttons.more", count=left)
            buttons.append(Button(label, f"more:{self.points[0].message_id}:{self._end}"))
        # The dialogue that this opens works only in private.
        if not self.in_group and (doubt := next(filter(_is_doubt, self.standing), None)):
            buttons.append(Button(self.say("chat.buttons.analyse"), f"analyse:{doubt.message_id}:{doubt.start}"))
        return tuple(buttons)

    @property
    def objection(self) -> tuple[Button, ...]:
        """The "I was right" button, which asks which one only if there is a choice."""
        if not (standing := self.standing):
            return ()
        action = f"right:{standing[0].message_id}:{self.start}" if standing[1:] else f"dispute:{standing[0].id}"
        return (Button(self.say("chat.buttons.right"), action),)

    def why(self) -> Reply:
        first_of_each = {point.why: point for point in reversed(self.standing) if point.why}.values()
        return Reply(tuple(self._block(point, point.why) for point in self.standing if point in first_of_each))

    def number_of(self, point: Correction) -> int:
        return self.points.index(point) + 1

    @property
    def _end(self) -> int:
        # One more explanation takes less room than a button for it.
        return len(self.points) if len(self.points) - self.start <= PAGE_SIZE + 1 else self.start + PAGE_SIZE

    def _block(self, point: Correction, detail: str) -> Block:
        line = mark_change(point.before, point.after)
        if not point.counted:
            return Block(line, Role.HINT, label=self.say("chat.reply.hint"), detail=detail)
        return Block(line, Role.EXPLANATION, self.number_of(point), self.say.kind(point.kind), detail)


def _is_doubt(point: Correction) -> bool:
    """The grammar can tell that a sentence doesn't work without being sure how to mend it."""
    return point.rule.startswith("grammar:") and point.severity == Severity.HINT
