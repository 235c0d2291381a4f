"""What every statistics page starts from: the class's members, and the period that the teacher chose."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, replace
from datetime import date
from zoneinfo import ZoneInfo

from aiohttp import web
from aiohttp.typedefs import Handler
from babel.dates import format_date

from bot.feedback.points import point_title
from bot.store.class_scope import Scope
from bot.store.class_statistics import ClassStatistics, Member
from bot.tutor.feature import numbers
from bot.web.dashboard.access import ClassPage, class_page
from bot.web.dashboard.statistics.period import PRESETS, YEARS, BadPeriod, Period
from bot.web.dashboard.statistics.rates import ENOUGH_ANSWERS, ENOUGH_WORDS

DATED_SECTIONS = ("", "progress", "learners", "worksheet", "export")


@dataclass(frozen=True)
class View:
    page: ClassPage
    period: Period
    scope: Scope
    # By id, in the order of their names.
    members: dict[int, Member]

    @property
    def statistics(self) -> ClassStatistics:
        return ClassStatistics(self.scope)

    def of_learner(self, typed_id: str) -> "View":
        (learner_id,) = numbers(typed_id, 1) or (0,)
        if learner_id not in self.members:
            raise web.HTTPNotFound
        scope = replace(self.scope, learner_id=learner_id)
        return replace(self, scope=scope, members={learner_id: self.members[learner_id]})

    def text(self, key: str, /, **values: object) -> str:
        return self.page.say(f"dashboard-statistics.{key}", **values)

    def title(self, point: str) -> str:
        title = point_title(point, self.page.services.messages, None)
        return title[:1].upper() + title[1:]

    def url(self, path: str = "", **query: object) -> str:
        """Keeps the period on every page that has one, so also in the menu."""
        is_dated = path.removeprefix("/").partition("/")[0] in DATED_SECTIONS
        return self.page.url(path, **(self.period.query if is_dated else {}), **query)

    def render(self, name: str, status: int = 200, /, **values: object) -> web.Response:
        helpers = {"view": self, "t": self.text, "url": self.url, "day": _day, "presets": PRESETS, "fault": None}
        limits = {"enough_words": ENOUGH_WORDS, "enough_answers": ENOUGH_ANSWERS, "years": YEARS}
        return self.page.render(f"dashboard/statistics/{name}.html", status, **helpers | limits | values)


def dated_page(handler: Callable[[View], Awaitable[web.StreamResponse]]) -> Handler:
    @class_page
    async def dated(page: ClassPage) -> web.StreamResponse:
        services, fault = page.services, None
        zone, now = ZoneInfo(services.school.timezone), services.now()
        try:
            period = Period.of(page.request.query, zone, now)
        except BadPeriod as error:
            period, fault = Period.of({}, zone, now), error
        scope = Scope(services.database, page.school_class.id, period.start, period.end)
        view = View(page, period, scope, {member.id: member for member in await ClassStatistics(scope).members()})
        return view.render("bad_period", 400, fault=fault) if fault else await handler(view)

    return dated


def _day(day: date, pattern: str = "d MMM y") -> str:
    return format_date(day, pattern, locale="en")
