"""The start and the end that `akapen serve` and `akapen worker` share."""

import asyncio
import gc
import logging
import signal
from collections.abc import Awaitable, Callable
from contextlib import suppress

from bot.cli.errors import UserError
from bot.cli.loading import load_proofreader
from bot.cli.logs import configure_logging
from bot.cli.settings import Settings
from bot.cli.wiring import build_tutor
from bot.store.database import DatabaseUnavailable, open_database
from bot.telegram.connection import TokenRefused, verify_token
from bot.tutor.conversation import Tutor
from bot.tutor.correction.english import is_english
from bot.tutor.proofreader import Proofreader

WARM_UP_TEXT = "My freind did a mistake and go back Japan."

Work = Callable[[Settings, Tutor], Awaitable[None]]

logger = logging.getLogger(__name__)


def run_until_stopped(settings: Settings, work: Work) -> None:
    """SIGTERM and Ctrl-C cancel `work`."""
    configure_logging(settings)
    try:
        asyncio.run(_try_settings(settings))
        logger.info("Loading the checkers.")
        asyncio.run(_until_stopped(settings, load_proofreader(), work))
    except TokenRefused:
        raise UserError("Telegram refused the token in AKAPEN_TELEGRAM_TOKEN; copy it again from @BotFather.") from None
    except DatabaseUnavailable as error:
        raise UserError(f"cannot open the database in AKAPEN_DATABASE_URL: {error}.") from None


async def _try_settings(settings: Settings) -> None:
    """Finds a wrong setting before the models load, which on a first run means a download."""
    async with open_database(settings.database_url.get_secret_value()):
        if token := settings.telegram_token.get_secret_value():
            await verify_token(token, settings.telegram_api_url)


async def _until_stopped(settings: Settings, proofreader: Proofreader, work: Work) -> None:
    working = asyncio.create_task(_work(settings, proofreader, work))
    with suppress(NotImplementedError):  # Windows has no signal handlers, and Ctrl-C works without one
        for stop in (signal.SIGINT, signal.SIGTERM):
            # `make run` and a process group can each pass the signal on, and the second must not cut the end short.
            asyncio.get_running_loop().add_signal_handler(stop, lambda: working.cancelling() or working.cancel())
    with suppress(asyncio.CancelledError):
        await working
    logger.info("Stopped.")


async def _work(settings: Settings, proofreader: Proofreader, work: Work) -> None:
    if proofreader.limited:
        logger.warning("The language model is missing, so fewer errors are found. `akapen models fetch` gets it.")
    async with open_database(settings.database_url.get_secret_value()) as database:
        tutor = build_tutor(settings, proofreader, database)
        warming = asyncio.create_task(tutor.services.checking.run(_warm_up))
        try:
            await work(settings, tutor)
        finally:
            warming.cancel()


def _warm_up(proofreader: Proofreader) -> None:
    """Most word tables load at their first use, which the first learner should not wait for."""
    try:
        proofreader.check(WARM_UP_TEXT)
        is_english(WARM_UP_TEXT)
    finally:
        gc.freeze()  # or each full collection stops every chat while it walks through the models' tables
