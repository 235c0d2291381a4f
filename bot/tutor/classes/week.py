"""A class's last seven days, in a few lines."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta

from bot.checkers.finding import Kind
from bot.checkers.silencing import is_point_off
from bot.store.class_examples import ClassExamples
from bot.store.class_scope import Scope
from bot.store.class_statistics import ClassStatistics, PointTotal
from bot.store.classes import Classes
from bot.store.models.classes import SchoolClass
from bot.tutor.replies import Block, Span, Style
from bot.tutor.services import Services
from bot.tutor.turn import Turn

WEEK = timedelta(days=7)
TOP_POINTS = 3
# One rule of these families gathers many unrelated typos, and would always come top.
SLIP_FAMILIES = (f"{Kind.SPELLING}:", f"{Kind.PUNCTUATION}:", f"{Kind.CAPITALISATION}:")


@dataclass(frozen=True)
class Week:
    scope: Scope
    members: int
    writers: int
    points: list[PointTotal]

    @classmethod
    async def of(cls, services: Services, class_id: int) -> "Week":
        scope = Scope(services.database, class_id, services.now() - WEEK)
        members = await Classes(services.database).members(class_id)
        writers = await ClassStatistics(scope).words_by_learner()
        return cls(scope, len(members), len(writers), (await points_to_teach(services, scope))[:TOP_POINTS])


async def points_to_teach(services: Services, scope: Scope) -> list[PointTotal]:
    """Those that most learners got wrong come first, and slips last. What the teacher has switched off is left out."""
    rules = await services.rulebooks.for_class(scope.class_id)
    totals = await ClassStatistics(scope).points()
    wanted = (each for each in totals if not is_point_off(each.point, rules))
    return sorted(wanted, key=lambda each: each.point.startswith(SLIP_FAMILIES))


async def week_block(turn: Turn, school_class: SchoolClass) -> Block:
    say, week = turn.say, await Week.of(turn.services, school_class.id)
    state = "writers" if week.members else "no_members"
    lines = [say(f"classes.week.{state}", writers=week.writers, members=week.members)]
    if week.writers:
        lines.append(say("classes.week.top" if week.points else "classes.week.no_errors"))
    kinds = await _kinds(week.scope, [each.point for each in week.points])
    for point, learners, errors in (each for each in week.points if each.point in kinds):
        title = say.title(point)
        lines.append(
            say("classes.week.point", kind=say.kind(kinds[point]), title=title, learners=learners, errors=errors)
        )
    return Block((Span(school_class.name, Style.BOLD), Span("".join(f"\n{line}" for line in lines))))


async def _kinds(scope: Scope, points: Sequence[str]) -> dict[str, str]:
    examples = ClassExamples(scope)
    ids = [tally.message_id for tallies in (await examples.tallies(points)).values() for tally in tallies[:1]]
    return {
        each.point: each.kind for message in (await examples.messages(ids)).values() for each in message.corrections
    }
