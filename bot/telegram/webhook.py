"""The route at which Telegram hands over updates. Any status but 200 makes it try again later."""

import asyncio
import hmac
import logging
from functools import partial

from aiohttp import web
from telegram.error import BadRequest

from bot.telegram.intake import UPDATE_TYPES, Intake, is_id

PATH = "/telegram/webhook"
SECRET_HEADER = "X-Telegram-Bot-Api-Secret-Token"
STORE_WITHIN_SECONDS = 10

logger = logging.getLogger(__name__)


class WebhookRefused(Exception):
    """Its message is Telegram's."""


class Webhook:
    def __init__(self, public_url: str, secret: str) -> None:
        self._url, self._secret = public_url + PATH, secret
        self._is_open = asyncio.Event()

    def add_route(self, app: web.Application) -> None:
        app.router.add_post(PATH, self._receive)

    async def open(self, intake: Intake) -> None:
        self._intake = intake
        self._is_open.set()
        line = intake.line
        register = partial(line.bot.set_webhook, self._url, allowed_updates=UPDATE_TYPES, secret_token=self._secret)
        try:
            await line.with_telegram(register)
        except BadRequest as error:
            raise WebhookRefused(error.message) from None
        logger.info("Telegram sends its updates to %s", self._url)

    async def _receive(self, request: web.Request) -> web.Response:
        given = request.headers.get(SECRET_HEADER, "").encode(errors="replace")
        if not hmac.compare_digest(given, self._secret.encode()):
            raise web.HTTPForbidden(text=f"{SECRET_HEADER} is missing or wrong.\n")
        try:
            update = await request.json()
        except (ValueError, LookupError, RecursionError):
            update = None
        if not isinstance(update, dict) or not is_id(update.get("update_id")):
            raise web.HTTPBadRequest(text="The body must be a Telegram update, in JSON.\n")
        try:
            async with asyncio.timeout(STORE_WITHIN_SECONDS):
                await self._is_open.wait()
                await self._intake.line.with_database(partial(self._intake.take, [update]))
        except TimeoutError:
            raise web.HTTPServiceUnavailable(text="The update could not be stored. Send it again.\n") from None
        return web.Response()
