"""Renaming and deleting a class, and its list of members."""

from aiohttp import web

from bot.store.classes import Classes
from bot.store.models.learners import Learner
from bot.tutor.classes.leaving import delete_class, remove_member
from bot.tutor.classes.names import LONGEST_NAME, tidy_name
from bot.tutor.classes.teachers import Refusal, rename_class
from bot.web.dashboard.access import class_page
from bot.web.dashboard.pages import ClassPage

routes = web.RouteTableDef()


@routes.get("/classes/{class_id}/settings")
@class_page
async def show(page: ClassPage) -> web.Response:
    return await _render(page)


@routes.post("/classes/{class_id}/settings/name")
@class_page
async def rename(page: ClassPage) -> web.Response:
    try:
        await rename_class(page.services.database, page.school_class, page.field("name"))
    except Refusal as refusal:
        return await _render(page, page.say(refusal.key, **refusal.values), typed=page.field("name"))
    return page.redirect("/settings", "dashboard.settings.renamed")


@routes.post("/classes/{class_id}/settings/delete")
@class_page
async def delete(page: ClassPage) -> web.Response:
    await delete_class(page.services, page.school_class)
    return page.see_other(page.site_url("/dashboard"), "dashboard.settings.deleted")


@routes.post("/classes/{class_id}/settings/members/{learner_id}/name")
@class_page
async def rename_member(page: ClassPage) -> web.Response:
    learner, name = await _member(page), tidy_name(page.field("name"))
    if not 0 < len(name) <= LONGEST_NAME:
        return await _render(page, page.say("dashboard.settings.members.bad_name", limit=LONGEST_NAME))
    await Classes(page.services.database).rename_member(page.school_class.id, learner.id, name)
    return page.redirect("/settings", "dashboard.settings.renamed")


@routes.post("/classes/{class_id}/settings/members/{learner_id}/remove")
@class_page
async def remove(page: ClassPage) -> web.Response:
    await remove_member(page.services, page.school_class, await _member(page))
    return page.redirect("/settings", "dashboard.settings.members.removed")


async def _member(page: ClassPage) -> Learner:
    for _, learner in await Classes(page.services.database).members(page.school_class.id):
        if str(learner.id) == page.request.match_info["learner_id"]:
            return learner
    raise web.HTTPNotFound


async def _render(page: ClassPage, error: str = "", typed: str | None = None) -> web.Response:
    members = [member for member, _ in await Classes(page.services.database).members(page.school_class.id)]
    values = {"members": members, "error": error, "typed": typed, "longest": LONGEST_NAME}
    return page.render("dashboard/settings.html", 422 if error else 200, **values)
