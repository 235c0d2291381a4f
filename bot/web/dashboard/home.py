"""The teacher's classes, and a form to open one."""

from aiohttp import web

from bot.store.classes import Classes
from bot.tutor.classes.names import LONGEST_NAME
from bot.tutor.classes.teachers import Refusal, open_class
from bot.tutor.classes.week import Week
from bot.web.dashboard.access import teacher_page
from bot.web.dashboard.pages import TeacherPage

routes = web.RouteTableDef()


@routes.get("/dashboard")
@teacher_page
async def show(page: TeacherPage) -> web.Response:
    return await _render(page)


@routes.post("/dashboard")
@teacher_page
async def add_class(page: TeacherPage) -> web.Response:
    try:
        school_class, is_new = await open_class(page.services, page.teacher, page.field("name"))
    except Refusal as refusal:
        return await _render(page, page.say(refusal.key, **refusal.values))
    return page.redirect(f"/classes/{school_class.id}/invite", f"dashboard.home.{'opened' if is_new else 'known'}")


async def _render(page: TeacherPage, error: str = "") -> web.Response:
    taught = await Classes(page.services.database).taught_by(page.teacher.id)
    cards = [(each, await Week.of(page.services, each.id)) for each in taught]
    return page.render("dashboard/home.html", 422 if error else 200, cards=cards, error=error, longest=LONGEST_NAME)
