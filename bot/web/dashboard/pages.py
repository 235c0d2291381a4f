"""What a dashboard handler is given: who is asking, and how to answer."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from typing import Any
from urllib.parse import urlencode, urlsplit
from zoneinfo import ZoneInfo

from aiohttp import web
from aiohttp_jinja2 import render_template
from babel.dates import format_date
from jinja2 import UndefinedError
from multidict import MultiDictProxy

from bot.feedback.points import point_title
from bot.store.models.classes import SchoolClass
from bot.store.models.learners import Learner
from bot.tutor.services import Services
from bot.tutor.wording import Wording

SERVICES = web.AppKey("services", Services)
NOTICE_COOKIE = "akapen_notice"


@dataclass(frozen=True)
class Page:
    request: web.Request

    @property
    def services(self) -> Services:
        return self.request.config_dict[SERVICES]

    @property
    def say(self) -> Wording:
        return self.services.wording(None)

    def site_url(self, path: str, **query: object) -> str:
        """From the site's root, which a proxy may put under a prefix. Query values that are None are left out."""
        given = urlencode({name: value for name, value in query.items() if value is not None}, doseq=True)
        return urlsplit(self.services.school.public_url).path + path + (f"?{given}" if given else "")

    def url(self, path: str = "", **query: object) -> str:
        return self.site_url(path, **query)

    def static(self, name: str) -> str:
        return self.site_url(f"/static/{name}")

    def render(self, template: str, status: int = 200, **values: object) -> web.Response:
        """`template` is a path under templates/, as "dashboard/invite.html"."""
        response = render_template(template, self.request, self._values() | values, status=status)
        response.headers["Cache-Control"] = "no-store"
        if NOTICE_COOKIE in self.request.cookies:
            response.del_cookie(NOTICE_COOKIE, path=self.site_url("/"))
        return response

    def problem(self, name: str, status: int, **values: object) -> web.Response:
        """A page that says only what went wrong. `name` is under `problems` in dashboard.yaml."""
        title, text = (self.say(f"dashboard.problems.{name}.{part}", **values) for part in ("title", "text"))
        return self.render("dashboard/problem.html", status, heading=title, text=text)

    def redirect(self, path: str, notice_key: str | None = None) -> web.Response:
        """The next page shows the text of `notice_key`, which takes no values, once."""
        return self.see_other(self.url(path), notice_key)

    def see_other(self, location: str, notice_key: str | None = None) -> web.Response:
        response = web.Response(status=303, headers={"Location": location})
        if notice_key:
            self.set_cookie(response, NOTICE_COOKIE, notice_key, seconds=60)
        return response

    def set_cookie(self, response: web.StreamResponse, name: str, value: str, seconds: int) -> None:
        secure = self.request.secure or self.request.headers.get("X-Forwarded-Proto") == "https"
        path = self.site_url("/")
        response.set_cookie(name, value, max_age=seconds, path=path, httponly=True, samesite="Lax", secure=secure)

    def _values(self) -> dict[str, object]:
        helpers = {"page": self, "say": self.say, "url": self.url, "static": self.static}
        return helpers | {"notice": self._notice(), "teacher": None, "school_class": None}

    def _notice(self) -> str:
        key = self.request.cookies.get(NOTICE_COOKIE, "")
        with suppress(UndefinedError):
            return self.say(key) if key.startswith("dashboard") and key in self.services.messages else ""
        return ""


@dataclass(frozen=True)
class TeacherPage(Page):
    teacher: Learner
    csrf_token: str
    # Empty unless the request is a POST.
    form: MultiDictProxy[Any]

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.teacher.timezone or self.services.school.timezone)

    def day(self, moment: datetime) -> str:
        """As "7 Jan 2030", in the teacher's time zone."""
        return format_date(moment.astimezone(self.zone), "d MMM y", locale="en")

    def title_of(self, point: str) -> str:
        return point_title(point, self.services.messages, None)

    def field(self, name: str) -> str:
        """A text field of the form, trimmed. Empty if it is missing or is a file."""
        value = self.form.get(name)
        return value.strip() if isinstance(value, str) else ""

    def _values(self) -> dict[str, object]:
        return super()._values() | {"teacher": self.teacher, "csrf_token": self.csrf_token}


@dataclass(frozen=True)
class ClassPage(TeacherPage):
    school_class: SchoolClass

    @property
    def section(self) -> str:
        """The first step of the path within the class, as "learners"."""
        return "".join(self.request.path.split("/")[3:4])

    def url(self, path: str = "", **query: object) -> str:
        """Within the class: "/progress" is /classes/7/progress."""
        return self.site_url(f"/classes/{self.school_class.id}{path}", **query)

    def _values(self) -> dict[str, object]:
        return super()._values() | {"school_class": self.school_class}
