"""Several bots in this process stand for several processes. tests/cli/test_faults.py has real ones."""

import asyncio

import pytest
from sqlalchemy import text

from bot.store.mailbox import Arrival
from bot.store.outbox import Outbox
from bot.telegram import chores
from bot.telegram.cluster import worker
from bot.telegram.cluster.jobs import Jobs
from bot.telegram.letters import Letter
from bot.tutor.replies import Reply
from tests.support.bot_api import LEARNER, ME, until
from tests.support.databases import on_both_databases

on_postgresql = pytest.mark.parametrize("database_url", ["postgresql"], indirect=True)


@on_postgresql
async def test_workers_share_the_chats_and_jobs_hold_no_text(telegram, running, scripted, database, monkeypatch):
    monkeypatch.setattr(worker, "CHATS_AT_ONCE", 2)
    held = text("SELECT args::text, worker_id FROM procrastinate_jobs WHERE status = 'doing' AND task_name = 'attend'")
    for user in (1, 2, 3, 4):
        telegram.write("I walk slowly.", user=user)
    async with running(), running(source=None):
        await until(lambda: scripted.calls)
        async with asyncio.timeout(120), database.engine.connect() as connection:
            while len(jobs := (await connection.execute(held)).all()) < 4:  # noqa: ASYNC110
                await asyncio.sleep(0.01)
        scripted.released.set()
        await telegram.replies(4)
    assert sorted(arguments for arguments, _ in jobs) == [f'{{"chat_id": {user}}}' for user in (1, 2, 3, 4)]
    assert (len({worker_id for _, worker_id in jobs}), len(telegram.sent)) == (2, 4)


@on_postgresql
async def test_a_worker_takes_up_what_has_no_job_and_what_a_dead_one_held(telegram, running, mailbox, database, clock):
    telegram.write("Copied.")
    await mailbox.receive([Arrival(telegram.updates.pop(), LEARNER, ("mark",))], clock())
    await Outbox(database, ME["id"]).add(2, Letter(2, Reply.of("Held.")).dump())
    async with Jobs.open(database) as jobs, database.writing() as connection:
        await jobs.wake([2])
        await connection.execute(text("INSERT INTO procrastinate_workers (last_heartbeat) VALUES ('2000-01-01')"))
        await connection.execute(text("UPDATE procrastinate_jobs SET status = 'doing', worker_id = 1"))
    async with running(source=None):
        assert {reply["chat_id"] for reply in await telegram.replies(2)} == {LEARNER, 2}
    assert not {"getUpdates", "deleteWebhook", "setWebhook"} & {
        method for method, calls in telegram.calls.items() if calls
    }


@on_both_databases
async def test_the_tutor_sweeps_again_and_again(running, tutor, monkeypatch):
    sweeps = asyncio.Queue()
    monkeypatch.setattr(tutor, "sweep", lambda: sweeps.put(None))
    monkeypatch.setattr(chores, "SWEEP_SECONDS", 1)
    async with running():
        assert await until(lambda: sweeps.qsize() > 1)
