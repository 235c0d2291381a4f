"""`akapen serve`: runs the web chat, and the Telegram bot when there is a token."""

import asyncio
import errno
import logging
import os
import signal
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

from aiohttp import web
from yarl import URL

from bot.cli.errors import UserError
from bot.cli.loading import load_proofreader
from bot.cli.logs import configure_logging
from bot.cli.settings import Settings
from bot.cli.wiring import build_tutor
from bot.store.database import DatabaseUnavailable, open_database
from bot.telegram.connection import TokenRefused, verify_token
from bot.telegram.polling import run_bot
from bot.tutor.proofreader import Proofreader
from bot.web.app import create_app

SHUTDOWN_GRACE_SECONDS = 5

logger = logging.getLogger(__name__)


def serve(settings: Settings) -> None:
    configure_logging(settings.telegram_token.get_secret_value())
    try:
        asyncio.run(_try_settings(settings))
        logger.info("Loading the checkers.")
        asyncio.run(_serve_until_stopped(settings, load_proofreader()))
    except TokenRefused:
        raise UserError("Telegram refused the token in AKAPEN_TELEGRAM_TOKEN; copy it again from @BotFather.") from None
    except DatabaseUnavailable as error:
        raise UserError(f"cannot open the database in AKAPEN_DATABASE_URL: {error}.") from None


async def _try_settings(settings: Settings) -> None:
    """Finds a wrong setting before the models load, which on a first run means a download."""
    try:
        probe = await asyncio.get_running_loop().create_server(
            asyncio.Protocol, settings.host, settings.port, start_serving=False
        )
    except (OSError, UnicodeError) as error:
        raise _cannot_listen(settings, error) from None
    probe.close()
    async with open_database(settings.database_url.get_secret_value()):
        if token := settings.telegram_token.get_secret_value():
            await verify_token(token, settings.telegram_api_url)


async def _serve_until_stopped(settings: Settings, proofreader: Proofreader) -> None:
    serving = asyncio.create_task(_serve(settings, proofreader))
    with suppress(NotImplementedError):  # Windows has no signal handlers, and Ctrl-C works without one
        for stop in (signal.SIGINT, signal.SIGTERM):
            asyncio.get_running_loop().add_signal_handler(stop, serving.cancel)
    with suppress(asyncio.CancelledError):
        await serving
    logger.info("Stopped.")


async def _serve(settings: Settings, proofreader: Proofreader) -> None:
    if proofreader.limited:
        logger.warning("The language model is missing, so fewer errors are found. `akapen models fetch` gets it.")
    async with open_database(settings.database_url.get_secret_value()) as database:
        tutor = build_tutor(settings, proofreader, database)
        async with _listening(create_app(tutor, database), settings):
            if token := settings.telegram_token.get_secret_value():
                await run_bot(token, settings.telegram_api_url, tutor, database)
            else:
                logger.info("Telegram is off. To turn it on, set AKAPEN_TELEGRAM_TOKEN in .env.")
                await asyncio.Event().wait()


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
