"""Assembles the web application."""

from pathlib import Path

import aiohttp_jinja2
import jinja2
from aiohttp import web
from aiohttp.typedefs import Handler

from bot.store.database import Database
from bot.tutor.conversation import Tutor
from bot.web.api.access import Access
from bot.web.api.routes import Api, add_cors_headers, is_for_any_origin
from bot.web.chat.routes import Chat
from bot.web.dashboard.app import add_dashboard
from bot.web.health import explaining_outages, health_route
from bot.web.security import add_security_headers, is_cross_site

HERE = Path(__file__).parent


def create_app(tutor: Tutor, database: Database, access: Access | None = None) -> web.Application:
    @web.middleware
    async def refuse_cross_site_posts(request: web.Request, handler: Handler) -> web.StreamResponse:
        if request.method not in ("GET", "HEAD") and is_cross_site(request) and not is_for_any_origin(request):
            raise web.HTTPForbidden(text=tutor.wording(None)("web.problems.cross_site"))
        return await handler(request)

    app = web.Application(middlewares=[refuse_cross_site_posts, explaining_outages(tutor.services)])
    app.on_response_prepare.extend([add_security_headers, add_cors_headers])
    loader = jinja2.FileSystemLoader(HERE / "templates")
    aiohttp_jinja2.setup(app, loader=loader, autoescape=True, undefined=jinja2.StrictUndefined)
    app.add_routes([*Chat(tutor).routes(), *Api(tutor.services, access or Access()).routes(), health_route(database)])
    add_dashboard(app, tutor.services)
    app.router.add_static("/static", HERE / "static")
    return app
