import asyncio
from contextlib import AsyncExitStack

import pytest

from bot.store.learners import learner_of
from bot.telegram import chores, pacing
from bot.telegram.cluster.jobs import Jobs
from bot.telegram.pacing import ALL, Limit, LocalPace
from bot.tutor.replies import Reply
from tests.support.databases import on_both_databases

# A test's second is a thousand real ones, so that the time that the test takes doesn't count.
SECOND = 1000


@pytest.fixture
async def paces(database):
    """On PostgreSQL, those of two processes."""
    async with AsyncExitStack() as stack:
        if database.is_sqlite:
            yield [LocalPace()] * 2
        else:
            yield [
                jobs.pace
                for jobs in await asyncio.gather(*(stack.enter_async_context(Jobs.open(database)) for _ in "12"))
            ]


async def schedule(paces, limit, count, key="key"):
    slow = limit._replace(seconds=limit.seconds * SECOND)
    return [round(slow.delay(await paces[number % 2].reserve(key, slow)) / SECOND, 1) for number in range(count)]


@on_both_databases
async def test_sends_are_spread_as_telegram_asks(paces):
    assert await schedule(paces, pacing.IN_A_CHAT, 6, "chat") == [0, 0, 0, 1, 2, 3]
    assert await schedule(paces, pacing.IN_A_GROUP, 22, "group") == [0] * 20 + [60, 60]
    assert await paces[0].has_room()
    times = await schedule(paces, pacing.IN_ALL, 61, ALL)
    assert (times[0], times[29] < 1, times[30], times[60]) == (0, True, 1, 2)
    assert not await paces[0].has_room()


@on_both_databases
async def test_only_idle_chats_are_forgotten(paces):
    await paces[0].reserve("idle", Limit(1, 0))
    await paces[0].reserve("busy", Limit(1, SECOND))
    await paces[1].prune()
    assert [len(await paces[0].busy_for(key)) for key in ("idle", "busy")] == [0, 1]


async def test_a_flood_waits_for_its_own_chat_alone(telegram, running_at_real_pace, monkeypatch, abrupt):
    monkeypatch.setattr(pacing, "IN_A_CHAT", pacing.IN_A_CHAT._replace(seconds=SECOND))
    for number in range(50):
        telegram.write(f"This is message {number}.", user=1)
    async with running_at_real_pace():
        await telegram.replies(3)
        telegram.write("Hello.", user=2)
        assert [reply["chat_id"] for reply in await telegram.replies(4)] == [1, 1, 1, 2]


async def test_a_notice_waits_while_replies_use_the_rate(telegram, running, tutor, database, monkeypatch):
    looks, is_free = asyncio.Queue(), asyncio.Event()

    async def has_room(_pace):
        looks.put_nowait(None)
        return is_free.is_set()

    monkeypatch.setattr(LocalPace, "has_room", has_room)
    monkeypatch.setattr(chores, "NOTICE_SECONDS", 0.01)
    await tutor.services.notify(await learner_of(database, "telegram:1"), Reply.of("Practise!"))
    async with running():
        await looks.get()
        telegram.write("Hello.", user=2)
        await telegram.replies(1)
        is_free.set()
        assert [reply["chat_id"] for reply in await telegram.replies(2)] == [2, 1]
