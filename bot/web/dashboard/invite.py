"""The invitation, large enough for a projector."""

from urllib.parse import urlsplit

from aiohttp import web

from bot.store.classes import Classes
from bot.tutor.classes.codes import new_code
from bot.tutor.classes.invitations import Invitation, qr_code
from bot.web.dashboard.access import class_page
from bot.web.dashboard.pages import ClassPage

THIS_COMPUTER = ("localhost", "127.0.0.1", "::1")

routes = web.RouteTableDef()


@routes.get("/classes/{class_id}/invite")
@class_page
async def show(page: ClassPage) -> web.Response:
    invitation = Invitation.to(page.school_class, page.services.school)
    return page.render(
        "dashboard/invite.html",
        invitation=invitation,
        way=_way(page, invitation),
        members=len(await Classes(page.services.database).members(page.school_class.id)),
        is_local=urlsplit(invitation.links["web"]).hostname in THIS_COMPUTER,
    )


@routes.get("/classes/{class_id}/invite/qr.png")
@class_page
async def picture(page: ClassPage) -> web.Response:
    invitation = Invitation.to(page.school_class, page.services.school)
    return web.Response(body=qr_code(invitation.links[_way(page, invitation)]), content_type="image/png")


@routes.post("/classes/{class_id}/invite/renew")
@class_page
async def renew(page: ClassPage) -> web.Response:
    await Classes(page.services.database).change(page.school_class, code=new_code())
    return page.redirect("/invite", "dashboard.invite.renewed")


def _way(page: ClassPage, invitation: Invitation) -> str:
    asked = page.request.query.get("way", "")
    return asked if asked in invitation.links else invitation.usual_way
