"""Real processes under load meet every fault, at random moments. FAULT_SEED=2 tries other moments."""

import asyncio
import itertools
import os
import random
import signal
import sys
from collections import Counter, defaultdict
from contextlib import suppress

import pytest
from aiohttp import ClientError, ClientSession
from sqlalchemy import func, select

from bot.store.database import open_database
from bot.store.mailbox import Mailbox
from bot.store.models.history import Correction, Message
from bot.telegram.webhook import PATH, SECRET_HEADER
from tests.support.bot_api import ME, TOKEN, Refusal, until
from tests.support.databases import on_both_databases
from tests.support.outages import PostgresOutages, SqliteOutages
from tests.support.processes import Service, free_port

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the full disk is made with Linux's prlimit")

SEED = int(os.environ.get("FAULT_SEED", "1"))
SECRET = "open-sesame"
CHATS = range(1, 25)
MESSAGES_A_SECOND = 15
# The learners wait for the bot beyond this, so that a slow machine gets no endless backlog.
MOST_UNANSWERED = 60


class School:
    """On SQLite, one process that polls. On PostgreSQL, two webhook front ends and a worker."""

    def __init__(self, telegram, database_url, folder):
        self.telegram, self.random = telegram, random.Random(SEED)
        self.written = []
        settings = {"telegram_token": TOKEN, "telegram_api_url": telegram.url, "database_url": database_url}
        if database_url.startswith("sqlite"):
            self.outages, self.ports = SqliteOutages(database_url), []
            self.services = [Service("serve", folder, port=0, **settings)]
        else:
            self.outages, self.ports = PostgresOutages(database_url), [free_port(), free_port()]
            self.services = [Service("serve", folder, port=at, webhook_secret=SECRET, **settings) for at in self.ports]
            self.services.append(Service("worker", folder, **settings))

    @property
    def log(self):
        return "".join(service.log for service in self.services)

    @property
    def answered(self):
        return [sent.fields["reply_parameters"]["message_id"] for sent in self.telegram.sent]

    def write(self, text):
        self.written.append(self.telegram.write(text, user=self.random.choice(CHATS)))
        return self.written[-1]["message_id"]

    async def keep_writing(self):
        for number in itertools.count():
            await until(lambda: len(self.written) - len(set(self.answered)) < MOST_UNANSWERED)
            self.write(f"He will go back Japan with friend {number}.")
            await asyncio.sleep(self.random.expovariate(MESSAGES_A_SECOND))

    async def keep_posting(self):
        """As Telegram does: in order, until it gets a 200, and now and then once more."""
        async with ClientSession(headers={SECRET_HEADER: SECRET}) as session:
            while self.ports:
                update, *_ = await until(lambda: self.telegram.updates)
                with suppress(ClientError):
                    url = f"http://127.0.0.1:{self.random.choice(self.ports)}{PATH}"
                    async with session.post(url, json=update) as response:
                        if response.status == 200 and self.random.random() > 0.1:
                            self.telegram.updates.pop(0)
                            continue
                await asyncio.sleep(0.02)

    async def is_working(self):
        count = len(self.telegram.sent)
        await until(lambda: len(self.telegram.sent) > count and all(each.is_ready for each in self.services))
        await asyncio.sleep(self.random.uniform(0, 0.5))

    async def stop_one(self, number):
        service = self.random.choice(self.services)
        lives = len(service.exit_codes)
        await until(lambda: service.is_ready)
        service.signal(number)
        await until(lambda: len(service.exit_codes) > lives)
        assert service.exit_codes[-1] == (0 if number == signal.SIGTERM else -number)

    async def complains(self, line):
        count = self.log.count(line)
        await until(lambda: self.log.count(line) > count)
        await asyncio.sleep(self.random.uniform(0, 0.5))

    async def kill(self):
        await self.stop_one(signal.SIGKILL)

    async def terminate(self):
        await self.stop_one(signal.SIGTERM)

    async def lose_telegram(self):
        self.telegram.is_down = True
        await self.complains("Cannot reach Telegram")
        self.telegram.is_down = False
        self.telegram.refusals["sendMessage"] += [Refusal(429, "Too Many Requests", retry_after=1)] * 3

    async def lose_the_database(self):
        await self._outlasts(self.outages.away())

    async def fill_the_disk(self):
        await self._outlasts(self.outages.disk_full([service.process.pid for service in self.services]))

    async def crash_a_checker(self):
        self.write("This will crash.")

    async def _outlasts(self, outage):
        recoveries = self.log.count("The database works again")
        complaint = asyncio.create_task(self.complains("Cannot use the database"))
        async with outage:
            await complaint
        await until(lambda: self.log.count("The database works again") > recoveries)
        message_id = self.write("He will go back Japan at last.")
        await until(lambda: message_id in self.answered)


@pytest.fixture
async def school(telegram, database_url, tmp_path):
    school = School(telegram, database_url, tmp_path)
    posting = asyncio.create_task(school.keep_posting())
    yield school
    posting.cancel()
    await asyncio.gather(posting, *(service.close() for service in school.services), return_exceptions=True)
    print(school.log)


@on_both_databases
async def test_nothing_is_lost_doubled_or_out_of_order(school, telegram, database_url, capsys):
    faults = [school.kill, school.kill, school.terminate, school.lose_telegram, school.lose_the_database]
    faults += [school.fill_the_disk, school.crash_a_checker]
    writing = asyncio.create_task(school.keep_writing())
    for fault in random.Random(SEED).sample(faults, len(faults)):
        await school.is_working()
        await fault()
    assert sum(len(service.exit_codes) for service in school.services) == 3
    await school.is_working()
    school.write("This will explode.")
    await until(lambda: sum(len(service.exit_codes) for service in school.services) > 4)
    writing.cancel()
    await until(lambda: len(set(school.answered)) == len(school.written))
    async with open_database(database_url) as database, asyncio.timeout(120):
        while any(await Mailbox(database, ME["id"]).backlog()):  # noqa: ASYNC110
            await asyncio.sleep(0.05)
        async with database.transaction() as session:
            history = Counter(await session.scalars(select(Message.key)))
            errors = await session.scalar(select(func.count()).where(Correction.counted))

    asked, answered = defaultdict(list), defaultdict(dict)
    for message in school.written:
        asked[message["chat"]["id"]].append(message["message_id"])
    for message_id, sent in zip(school.answered, telegram.sent, strict=True):
        answered[sent.chat_id].setdefault(message_id, sent.fields["text"])
    assert {chat: list(replies) for chat, replies in answered.items()} == asked
    sound = [message for message in school.written if "Japan" in message["text"]]
    for message in school.written:
        expected = message["text"].replace("back", "back to") if message in sound else "Sorry"
        assert answered[message["chat"]["id"]][message["message_id"]].startswith(expected)
    assert (history, errors) == (Counter(str(message["message_id"]) for message in sound), len(sound))
    assert not any(secret in school.log for secret in (TOKEN, SECRET, "Japan"))
    with capsys.disabled():
        total, stops = len(school.written), sum(len(each.exit_codes) for each in school.services)
        print(f"\n{total} messages, {stops} stops, {len(telegram.sent) - total} repeated replies")
