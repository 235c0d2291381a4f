import asyncio
from contextlib import asynccontextmanager, suppress

import pytest

from bot.store.mailbox import Mailbox
from bot.telegram import polling, retrying
from tests.support.bot_api import ME, TOKEN, until


@pytest.fixture
def running(telegram, tutor, database, monkeypatch):
    """`async with running():` is one life of the bot."""
    monkeypatch.setattr(retrying, "FIRST_PAUSE_SECONDS", 0.01)
    monkeypatch.setenv("PTB_TIMEDELTA", "1")  # or the library warns about its own use of `retry_after`

    @asynccontextmanager
    async def running():
        task = asyncio.create_task(polling.run_bot(TOKEN, telegram.url, tutor, database))
        try:
            yield task
        finally:
            task.cancel()
            with suppress(asyncio.CancelledError):
                await task

    return running


@pytest.fixture
async def bot(running):
    async with running():
        yield


@pytest.fixture
def settled(telegram, database):
    """Waits until every update has been dealt with, and gives the bot's messages."""

    async def settled():
        await until(lambda: not telegram.updates)
        async with asyncio.timeout(120):
            while await Mailbox(database, ME["id"]).waiting():  # noqa: ASYNC110
                await asyncio.sleep(0.01)
        return list(telegram.messages.values())

    return settled
