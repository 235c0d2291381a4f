"""Deals a message's explanations into pages, each short enough to read on a phone."""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.checkers.finding import Severity
from bot.store.models.history import Correction
from bot.tutor.marking import mark_change
from bot.tutor.ranking import CHAT_SLIPS
from bot.tutor.replies import Block, Button, Reply, Role
from bot.tutor.wording import Wording

PAGE_SIZE = 3


@dataclass(frozen=True)
class Page:
    """`points` are all of the message's errors and then its hints. The page shows those from `start`."""

    points: Sequence[Correction]
    start: int
    say: Wording

    @classmethod
    def of(cls, corrections: Sequence[Correction], say: Wording, start: int = 0) -> "Page":
        errors = [each for each in corrections if each.counted]
        hints = [each for each in corrections if each.severity == Severity.HINT and each.rule not in CHAT_SLIPS]
        return cls(errors + hints, start, say)

    @property
    def shown(self) -> Sequence[Correction]:
        rest = self.points[self.start :]
        # One more explanation takes less room than a button for it.
        return rest if len(rest) <= PAGE_SIZE + 1 else rest[:PAGE_SIZE]

    @property
    def blocks(self) -> tuple[Block, ...]:
        return tuple(self._block(point, point.explanation) for point in self.shown)

    @property
    def buttons(self) -> tuple[Button, ...]:
        buttons, end = [], self.start + len(self.shown)
        if any(point.why for point in self.shown):
            buttons.append(Button(self.say("chat.buttons.why"), f"why:{self.points[0].message_id}:{self.start}"))
        if left := len(self.points[end:]):
            label = self.say("chat.buttons.more", count=left)
            buttons.append(Button(label, f"more:{self.points[0].message_id}:{end}"))
        return tuple(buttons)

    def more(self) -> Reply:
        return Reply(self.blocks, self.buttons)

    def why(self) -> Reply:
        first_of_each = {point.why: point for point in reversed(self.shown) if point.why}.values()
        return Reply(tuple(self._block(point, point.why) for point in self.shown if point in first_of_each))

    def _block(self, point: Correction, detail: str) -> Block:
        line = mark_change(point.before, point.after)
        if not point.counted:
            return Block(line, Role.HINT, label=self.say("chat.reply.hint"), detail=detail)
        return Block(line, Role.EXPLANATION, self.points.index(point) + 1, self.say.kind(point.kind), detail)
