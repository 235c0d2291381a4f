"""The points that a teacher can set."""

import asyncio
from collections import defaultdict
from datetime import timedelta
from functools import cache

from bot.checkers.silencing import is_point_off
from bot.feedback.drills import bank
from bot.feedback.messages import Messages
from bot.feedback.points import point_title
from bot.store.class_examples import ClassExamples
from bot.store.class_scope import Scope
from bot.tutor.classes.week import points_to_teach
from bot.web.dashboard.pages import ClassPage

RECENT, MOST_COMMON = timedelta(days=28), 10

# A group's name, then each point's title.
Choices = dict[str, dict[str, str]]


async def point_choices(page: ClassPage, wanted: str) -> Choices:
    """The class's commonest points, and then the drill bank. `wanted` is there if the class ever got it wrong."""
    scope = Scope(page.services.database, page.school_class.id, page.services.now() - RECENT)
    common = [each.point for each in (await points_to_teach(page.services, scope))[:MOST_COMMON]]
    if wanted.isprintable() and wanted not in ("", *common):
        common += [wanted] if (await ClassExamples(scope.always).tallies([wanted]))[wanted] else []
    by_kind = await asyncio.to_thread(_bank_points, page.services.messages)
    groups = {page.say("dashboard.assignments.form.common"): {point: _title(page, point) for point in common}}
    for kind, titles in by_kind.items():
        groups[page.say.kind(kind)] = {point: title for point, title in titles.items() if point not in common}
    rules = await page.services.rulebooks.for_class(page.school_class.id)
    switched_on = (
        (name, {point: title for point, title in titles.items() if not is_point_off(point, rules)})
        for name, titles in groups.items()
    )
    return {name: titles for name, titles in switched_on if titles}


def _title(page: ClassPage, point: str) -> str:
    """With nothing in the bank, a drill is made from a learner's own errors."""
    title = page.title_of(point)
    return title if bank().find(point=point) else page.say("dashboard.assignments.form.own_errors", title=title)


@cache
def _bank_points(messages: Messages) -> Choices:
    by_kind: Choices = defaultdict(dict)
    for point, kind in {item.point: item.kind for item in bank()}.items():
        by_kind[kind][point] = point_title(point, messages, None)
    return {kind: dict(sorted(each.items(), key=lambda pair: pair[1].casefold())) for kind, each in by_kind.items()}
