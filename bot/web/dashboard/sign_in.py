"""Signing in with a one-time link, and signing out."""

from datetime import timedelta

from aiohttp import web

from bot.store.attempts import Limit
from bot.store.classes import Classes
from bot.store.passes import LINKS, SESSIONS, revoke_passes
from bot.web.dashboard.access import SESSION_COOKIE, teacher_page
from bot.web.dashboard.pages import Page, TeacherPage
from bot.web.rates import address_of

# A whole school may share an address, so only wrong links are counted, and a right one always works.
WRONG_LINKS = Limit("sign-in", 100, timedelta(minutes=10))

routes = web.RouteTableDef()


@routes.get("/sign-in/{link}")
async def offer(request: web.Request) -> web.Response:
    """Only the button uses the link up, since a chat app opens it for its preview."""
    page, link = Page(request), request.match_info["link"]
    if not await LINKS.holder(page.services.database, link, page.services.now()):
        return await _refuse(page)
    return page.render("dashboard/sign_in.html", link=link, days=SESSIONS.lifetime.days)


@routes.post("/sign-in/{link}")
async def sign_in(request: web.Request) -> web.Response:
    page = Page(request)
    database, now = page.services.database, page.services.now()
    async with database.atomic():
        if not (teacher_id := await LINKS.use_up(database, request.match_info["link"], now)):
            return await _refuse(page)
        await SESSIONS.use_up(database, request.cookies.get(SESSION_COOKIE, ""), now)
        secret = await SESSIONS.issue(database, teacher_id, now)
    taught = await Classes(database).taught_by(teacher_id)
    response = page.redirect(f"/classes/{taught[0].id}" if len(taught) == 1 else "/dashboard")
    page.set_cookie(response, SESSION_COOKIE, secret, int(SESSIONS.lifetime.total_seconds()))
    return response


@routes.post("/dashboard/sign-out")
@teacher_page
async def sign_out(page: TeacherPage) -> web.Response:
    database = page.services.database
    if page.field("everywhere"):
        await revoke_passes(database, page.teacher.id)
    else:
        await SESSIONS.use_up(database, page.request.cookies[SESSION_COOKIE], page.services.now())
    response = page.redirect("/dashboard", "dashboard.sign_in.done")
    response.del_cookie(SESSION_COOKIE, path=page.site_url("/"))
    return response


async def _refuse(page: Page) -> web.Response:
    database, now, address = page.services.database, page.services.now(), address_of(page.request)
    if await WRONG_LINKS.is_reached(database, address, now):
        response = page.problem("too_many", 429)
        response.headers["Retry-After"] = str(int(WRONG_LINKS.window.total_seconds()))
        return response
    await WRONG_LINKS.count_failure(database, address, now)
    signed_in = await SESSIONS.holder(database, page.request.cookies.get(SESSION_COOKIE, ""), now) is not None
    return page.render("dashboard/signed_out.html", 403, state="link_spent", signed_in=signed_in)
