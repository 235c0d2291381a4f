"""`akapen serve`: runs the web pages, and the Telegram bot when there is a token."""

import asyncio
import errno
import logging
import os
import re
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from aiohttp import web
from yarl import URL

from bot.cli.errors import UserError
from bot.cli.lifetime import run_until_stopped
from bot.cli.settings import Settings
from bot.cli.wiring import api_access
from bot.telegram.chores import keep_sweeping
from bot.telegram.polling import poll
from bot.telegram.running import Source, run_bot
from bot.telegram.webhook import Webhook, WebhookRefused
from bot.tutor.conversation import Tutor
from bot.web.app import create_app

SHUTDOWN_GRACE_SECONDS = 5

logger = logging.getLogger(__name__)


def serve(settings: Settings) -> None:
    if not re.fullmatch(r"[\w-]{0,256}", settings.webhook_secret.get_secret_value(), re.ASCII):
        raise UserError("AKAPEN_WEBHOOK_SECRET is wrong: Telegram allows up to 256 of A-Z, a-z, 0-9, _ and -.")
    asyncio.run(_try_port(settings))
    try:
        run_until_stopped(settings, _serve)
    except WebhookRefused as error:
        raise UserError(
            f"Telegram refused the webhook ({error}); set AKAPEN_PUBLIC_URL to this server's https:// address, "
            "or unset AKAPEN_WEBHOOK_SECRET to poll instead."
        ) from None


async def _try_port(settings: Settings) -> None:
    try:
        probe = await asyncio.get_running_loop().create_server(
            asyncio.Protocol, settings.host, settings.port, start_serving=False
        )
    except (OSError, UnicodeError) as error:
        raise _cannot_listen(settings, error) from None
    probe.close()


async def _serve(settings: Settings, tutor: Tutor) -> None:
    app = create_app(tutor, tutor.services.database, api_access(settings))
    token = settings.telegram_token.get_secret_value()
    source: Source = poll
    if token and (secret := settings.webhook_secret.get_secret_value()):
        webhook = Webhook(settings.own_url, secret)
        webhook.add_route(app)
        source = webhook.open
    async with _listening(app, settings):
        if token:
            await run_bot(token, settings.telegram_api_url, tutor, source)
        else:
            logger.info("Telegram is off. To turn it on, set AKAPEN_TELEGRAM_TOKEN in .env.")
            await keep_sweeping(tutor)


@asynccontextmanager
async def _listening(app: web.Application, settings: Settings) -> AsyncIterator[None]:
    runner = web.AppRunner(app, access_log=None, shutdown_timeout=SHUTDOWN_GRACE_SECONDS)
    await runner.setup()
    try:
        try:
            await web.TCPSite(runner, settings.host, settings.port).start()
        except OSError as error:
            raise _cannot_listen(settings, error) from None
        logger.info("Web chat: %s", URL.build(scheme="http", host=settings.host, port=runner.addresses[0][1]))
        yield
    finally:
        await runner.cleanup()


def _cannot_listen(settings: Settings, error: Exception) -> UserError:
    code = getattr(error, "errno", None)
    if code == errno.EADDRINUSE:
        return UserError(f"port {settings.port} is already in use; stop the other program or set AKAPEN_PORT.")
    cause = os.strerror(code).lower() if code and code > 0 else "this machine has no such address"
    return UserError(f"cannot listen on {settings.host}:{settings.port} ({cause}); check AKAPEN_HOST and AKAPEN_PORT.")
