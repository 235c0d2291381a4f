"""Puts the bot together, and runs it."""

import asyncio
import logging
from collections.abc import AsyncIterator, Callable, Coroutine
from contextlib import asynccontextmanager
from functools import partial

from bot.store.database import Database
from bot.telegram import chores
from bot.telegram.connection import TokenRefused, connect
from bot.telegram.desk import Desk
from bot.telegram.dispatching import Dispatcher
from bot.telegram.intake import Intake, chat_of
from bot.telegram.lanes import Lanes
from bot.telegram.line import Line
from bot.telegram.menu import publish_menu
from bot.tutor.conversation import Tutor

Source = Callable[[Intake], Coroutine[None, None, None]]

logger = logging.getLogger(__name__)


async def run_bot(token: str, api_url: str, tutor: Tutor, source: Source | None) -> None:
    """Runs until it is cancelled, or raises `TokenRefused`. With no `source` of updates, it is only a worker."""
    async with connect(token, api_url) as bot, _dispatcher_for(tutor.services.database) as dispatcher:
        line = Line(bot, tutor, dispatcher.pace)
        sweeping = asyncio.create_task(_sweep_meanwhile(tutor))
        try:
            me = await line.with_telegram(bot.get_me)
        finally:
            sweeping.cancel()
        tutor.services.school.bot_username = me.username
        logger.info("Telegram bot: https://t.me/%s", me.username)
        await line.with_database(partial(line.mailbox.adopt, chat_of))
        desk = Desk(line)
        parts = [dispatcher.run(desk), _watch_token(desk)]
        if source:
            parts += [source(Intake(line, dispatcher)), _announce(line)]
        try:
            async with asyncio.TaskGroup() as tasks:
                for part in parts:
                    tasks.create_task(part)
        except ExceptionGroup as errors:
            raise errors.exceptions[0] from None


@asynccontextmanager
async def _dispatcher_for(database: Database) -> AsyncIterator[Dispatcher]:
    if database.is_sqlite:
        yield Lanes()
        return
    from bot.telegram.cluster.jobs import Jobs  # Procrastinate is slow to import

    async with Jobs.open(database) as jobs:
        yield jobs


async def _sweep_meanwhile(tutor: Tutor) -> None:
    """The web chat's drills go on, however long Telegram is out of reach."""
    await asyncio.sleep(chores.SWEEP_SECONDS)
    await chores.keep_sweeping(tutor)


async def _announce(line: Line) -> None:
    try:
        await publish_menu(line)
    except Exception:
        logger.exception("Could not publish the command menu.")


async def _watch_token(desk: Desk) -> None:
    """However it ends, the bot is stopping, and the desk takes on nothing new."""
    try:
        await desk.token_refused.wait()
    finally:
        desk.is_closing = True
    raise TokenRefused
