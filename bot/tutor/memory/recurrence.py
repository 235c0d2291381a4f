"""Notices when a learner makes an error again, and finds another way to explain it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import timedelta

from bot.feedback.points import point_example
from bot.store.models.history import Correction, Message
from bot.store.models.retention import ERASED
from bot.tutor.memory.titles import is_one_lesson
from bot.tutor.turn import Turn

WEEK = timedelta(days=7)
MEMORY = timedelta(days=60)
# A count at every repeat would nag.
COUNTS_MENTIONED = (2, 3, 5, 10, 20)


@dataclass(frozen=True)
class Recurrence:
    """`details` take the place of the usual explanations, by the correction's id."""

    details: Mapping[int, str] = field(default_factory=dict)
    remark: str = ""


async def recurrence_in(turn: Turn, message: Message, shown: Sequence[Correction]) -> Recurrence:
    firsts = {error.point: error for error in reversed(shown) if error.counted and is_one_lesson(error.point)}
    if turn.in_group or not firsts:
        return Recurrence()
    earlier = await turn.history.errors_before(message, firsts, message.sent_at - MEMORY)
    series = {point: [error for error in earlier if error.point == point] for point in reversed(firsts)}
    repeated = sorted((point for point in series if series[point]), key=lambda point: -len(series[point]))
    details = {firsts[point].id: _another_way(turn, firsts[point], series[point]) for point in repeated}
    remarks = (_remark(turn, message, point, series[point]) for point in repeated)
    return Recurrence(details, next(filter(None, remarks), ""))


def _another_way(turn: Turn, error: Correction, earlier: Sequence[Correction]) -> str:
    """Goes round the ways that there are: the usual one, the longer why, an example, the learner's own words."""
    say, ways = turn.say, [error.explanation, error.why]
    if example := point_example(error.point, turn.services.messages):
        ways.append(f"{error.explanation}\n{say('memory.again.example', wrong=example[0], right=example[1])}")
    if quotable := [other for other in earlier if other.before != ERASED]:
        own = next((other for other in quotable if other.before != error.before), quotable[0])
        day = own.made_at.astimezone(turn.zone).date()
        ways.append(f"{error.explanation}\n{say('memory.again.own', day=day, before=own.before, after=own.after)}")
    ways = [way for way in ways if way] or [error.explanation]
    return ways[len({other.message_id for other in earlier}) % len(ways)]


def _remark(turn: Turn, message: Message, point: str, earlier: Sequence[Correction]) -> str:
    title = turn.say.title(point)
    before = sum(error.made_at > message.sent_at - WEEK for error in earlier)
    if not before:
        return turn.say("memory.again.back", title=title, day=earlier[0].made_at.astimezone(turn.zone).date())
    count = before + sum(error.counted and error.point == point for error in message.corrections)
    # Someone who makes the error daily stays at one count, which is mentioned only on the way up.
    is_news = any(before < mentioned <= count for mentioned in COUNTS_MENTIONED) and not _said_before(earlier, count)
    return turn.say("memory.again.this_week", title=title, count=count) if is_news else ""


def _said_before(earlier: Sequence[Correction], count: int) -> bool:
    """Whether the count was already as high at the last error."""
    return sum(error.made_at > earlier[0].made_at - WEEK for error in earlier) >= count
