"""A teacher who is signed in to the dashboard, with a class."""

from contextlib import AsyncExitStack
from dataclasses import dataclass, field

import pytest
from aiohttp import FormData
from aiohttp.test_utils import TestClient, TestServer

from bot.store.classes import Classes
from bot.store.learners import learner_of
from bot.store.models.classes import SchoolClass
from bot.store.passes import SESSIONS
from bot.tutor.classes.codes import new_code
from bot.web.app import create_app
from bot.web.dashboard.access import SESSION_COOKIE, csrf_token_of
from tests.support.people import Person


@dataclass
class Dashboard:
    """Paths are within the class: `get("/progress")`. `teacher` and the `members` can also chat with the tutor."""

    client: TestClient
    teacher: Person
    school_class: SchoolClass
    secret: str
    members: dict = field(default_factory=dict)

    @property
    def csrf(self):
        return csrf_token_of(self.secret)

    def path(self, path=""):
        return f"/classes/{self.school_class.id}{path}"

    async def get(self, path="", **query):
        return await self.client.get(self.path(path), params=query)

    async def html(self, path="", **query):
        response = await self.get(path, **query)
        assert response.status == 200, response.status
        return await response.text()

    async def post(self, path, files=None, **fields):
        """Adds the CSRF token and follows a redirect. `files` maps a field to its (file name, bytes)."""
        form = FormData({"csrf": self.csrf, **{name: str(value) for name, value in fields.items()}})
        for name, (filename, content) in (files or {}).items():
            form.add_field(name, content, filename=filename)
        return await self.client.post(self.path(path), data=form)

    async def enrol(self, name, locale="en"):
        """A `Person` who has just joined, with their learner's `id`."""
        tutor, clock = self.teacher.tutor, self.teacher.clock
        member = self.members[name] = Person(tutor, clock, name, locale)
        member.id = (await learner_of(tutor.services.database, member.sender.account, clock())).id
        await Classes(tutor.services.database).join(self.school_class.id, member.id, name, clock())
        return member

    async def sign_in(self):
        """Call it again after moving the clock past the session's lifetime."""
        database = self.teacher.tutor.services.database
        self.secret = await SESSIONS.issue(database, self.school_class.teacher_id, self.teacher.clock())
        self.client.session.cookie_jar.update_cookies({SESSION_COOKIE: self.secret}, self.client.make_url("/"))

    async def sign_in_browser(self, page):
        await page.context.add_cookies([{"name": SESSION_COOKIE, "value": self.secret, "url": self.url("/")}])

    def url(self, path):
        return str(self.client.make_url(path))


@pytest.fixture
async def open_dashboard(tutor, database, clock):
    """`await open_dashboard("Mori", "Class 3A")` is another teacher, in a browser of their own."""
    async with AsyncExitStack() as stack:

        async def open_(teacher_name, class_name):
            client = await stack.enter_async_context(TestClient(TestServer(create_app(tutor, database))))
            teacher = Person(tutor, clock, teacher_name)
            teacher.id = (await learner_of(database, teacher.sender.account, clock())).id
            school_class = await Classes(database).add(teacher.id, class_name, new_code(), clock())
            dashboard = Dashboard(client, teacher, school_class, "")
            await dashboard.sign_in()
            return dashboard

        yield open_


@pytest.fixture
async def dashboard(open_dashboard):
    """Sato's "Class 2B", whose members Yui, Ken and Mio have written nothing yet."""
    dashboard = await open_dashboard("Sato", "Class 2B")
    for name in ("Yui", "Ken", "Mio"):
        await dashboard.enrol(name)
    return dashboard
