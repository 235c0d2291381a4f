"""Says when the database is away: to a monitor, and to whoever needed it."""

import asyncio
import logging

from aiohttp import web
from aiohttp.typedefs import Handler, Middleware
from sqlalchemy import select
from sqlalchemy.exc import SQLAlchemyError

from bot.metrics import MESSAGES
from bot.store.database import Database
from bot.store.models.learners import Learner
from bot.tutor.conversation import DATABASE_TROUBLE
from bot.tutor.services import Services
from bot.web.security import sender_of

PATIENCE_SECONDS = 5
RETRY_SOON = {"Retry-After": "10"}

logger = logging.getLogger(__name__)


def health_route(database: Database) -> web.RouteDef:
    async def health(request: web.Request) -> web.Response:
        try:
            async with asyncio.timeout(PATIENCE_SECONDS), database.transaction() as session:
                await session.execute(select(Learner.id).limit(1))
        except (SQLAlchemyError, OSError):
            return web.Response(status=503, text="the database does not answer\n", headers=RETRY_SOON)
        return web.Response(text="ok\n")

    return web.get("/healthz", health)


def explaining_outages(services: Services) -> Middleware:
    @web.middleware
    async def middleware(request: web.Request, handler: Handler) -> web.StreamResponse:
        try:
            return await handler(request)
        except DATABASE_TROUBLE as error:
            cause = type(getattr(error, "orig", error)).__name__
            logger.warning("A web request was put off: the database is away or its disk is full (%s).", cause)
            MESSAGES.labels("web", "unavailable").inc()
            text = services.wording(sender_of(request).language)("web.problems.unavailable")
            raise web.HTTPServiceUnavailable(text=text, headers=RETRY_SOON) from None

    return middleware
