import asyncio
from contextlib import asynccontextmanager, suppress

import pytest

from bot.store.mailbox import Mailbox
from bot.telegram import chores, dispatching, pacing, polling, retrying
from bot.telegram.running import run_bot
from bot.tutor import conversation
from tests.support.bot_api import ME, TOKEN, until


@pytest.fixture
def unhurried(monkeypatch):
    """Telegram's rate limits are lifted."""
    for limit in ("IN_ALL", "IN_A_CHAT", "IN_A_GROUP"):
        monkeypatch.setattr(pacing, limit, pacing.Limit(slots=5, seconds=0.001))


@pytest.fixture
def abrupt(monkeypatch):
    """A stop leaves the work in hand undone, as a crash does."""
    monkeypatch.setattr(dispatching, "SHUTDOWN_GRACE_SECONDS", 0)


@pytest.fixture
def running_at_real_pace(telegram, tutor, monkeypatch):
    monkeypatch.setattr(retrying, "FIRST_PAUSE_SECONDS", 0.01)
    monkeypatch.setattr(retrying, "LONGEST_PAUSE_SECONDS", 0.1)
    monkeypatch.setattr(polling, "PAUSE_AFTER_UPDATES_SECONDS", 0)
    monkeypatch.setattr(chores, "NOTICE_SECONDS", 1)
    monkeypatch.setenv("PTB_TIMEDELTA", "1")  # or the library warns about its own use of `retry_after`

    @asynccontextmanager
    async def running(source=polling.poll):
        task = asyncio.create_task(run_bot(TOKEN, telegram.url, tutor, source))
        try:
            yield task
        finally:
            task.cancel()
            with suppress(asyncio.CancelledError):
                await task

    return running


@pytest.fixture
def running(running_at_real_pace, unhurried):
    """`async with running():` is one life of the bot."""
    return running_at_real_pace


@pytest.fixture
async def bot(running):
    async with running():
        yield


@pytest.fixture
def mailbox(database):
    return Mailbox(database, ME["id"])


@pytest.fixture
def settled(telegram, mailbox):
    """Waits until every update has been dealt with, and gives the bot's messages."""

    async def settled():
        await until(lambda: not telegram.updates)
        async with asyncio.timeout(120):
            while any(await mailbox.backlog()):  # noqa: ASYNC110
                await asyncio.sleep(0.01)
        return list(telegram.messages.values())

    return settled


@pytest.fixture
def teach(monkeypatch):
    """`teach(reply)` makes it the answer to /show, and `teach(reply, "name")` to that button. Gives the turns."""
    turns = []

    def teach(reply, button=None):
        async def handler(turn, _argument):
            turns.append(turn)
            return reply

        monkeypatch.setitem(conversation._BUTTONS if button else conversation._COMMANDS, button or "show", handler)
        monkeypatch.setattr(conversation, "_IN_GROUPS", conversation._IN_GROUPS | {button or "show"})
        return turns

    return teach
