import asyncio
from contextlib import AsyncExitStack
from datetime import UTC, datetime

import pytest
from sqlalchemy import select, text

from bot.store.database import CONNECTIONS
from bot.store.mailbox import Arrival, Mailbox
from bot.store.models.telegram import TelegramLetter
from bot.store.outbox import Answer, Outbox
from tests.support.databases import on_both_databases

NOW = datetime(2030, 1, 7, tzinfo=UTC)
BOT, GROUP = 8_000_000_000, -1_001_000_000_000


@on_both_databases
async def test_the_mailbox_drops_repeats_puts_letters_first_and_keeps_bots_apart(database):
    mailbox, outbox = Mailbox(database, BOT), Outbox(database, BOT)
    first, second = (Arrival({"update_id": n, "text": "\0\ud800"}, GROUP, (f"mark {n}",)) for n in (1, 2))
    await mailbox.receive([second, first, second], NOW)
    assert [await mailbox.finish(1), await mailbox.finish(1)] == [True, False]
    await mailbox.receive([first], NOW)
    letter = await outbox.add(GROUP, {"done": 0})
    assert (await mailbox.backlog(), await mailbox.busy_chats()) == ((1, 1), {GROUP})
    assert (await mailbox.next(GROUP)).payload == {"done": 0}
    await outbox.remove(letter)
    assert await mailbox.next(GROUP) == (True, 2, second.payload, 0, NOW)
    await outbox.note_answer(GROUP, 5, Answer([6, 7], had_extras=False), NOW)
    assert await outbox.answer_to(GROUP, 5) == ([6, 7], False)
    assert (await Mailbox(database, 1).next(GROUP), await Outbox(database, 1).answer_to(GROUP, 5)) == (None, None)


async def test_sqlite_writers_take_turns_after_the_express_and_a_failure_gives_way(database):
    outbox = Outbox(database, BOT)
    async with AsyncExitStack() as stack:  # a connection that has yet to be opened would fall behind
        for _ in range(CONNECTIONS):
            await stack.enter_async_context(database.engine.connect())
    await Outbox(database.express, BOT).remove(0)
    writers = []
    with pytest.raises(ZeroDivisionError):
        async with database.atomic():
            await outbox.add(-1, {})
            writers += [asyncio.create_task(outbox.add(chat, {})) for chat in range(CONNECTIONS - 1)]
            writers.append(asyncio.create_task(Outbox(database.express, BOT).add(100, {})))
            await asyncio.sleep(0.05)
            raise ZeroDivisionError
    await asyncio.gather(*writers)
    async with database.transaction() as session:
        order = list(await session.scalars(select(TelegramLetter.chat_id).order_by("id")))
    assert order == [100, *range(CONNECTIONS - 1)]


async def test_only_a_durable_transaction_waits_for_the_disk(database):
    async with database.durable() as connection:
        assert await connection.scalar(text("PRAGMA synchronous")) == 2
    async with database.writing() as connection:
        assert await connection.scalar(text("PRAGMA synchronous")) == 1
