"""What the load benchmark runs on: a filled database, and Akapen's real processes."""

import asyncio
import os
import sys
import time
from asyncio.subprocess import PIPE
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

import psutil
from sqlalchemy import delete, insert, select, text

from bot.feedback.messages import Messages
from bot.store.database import open_database
from bot.store.models.history import Correction, Message
from bot.store.models.learners import Learner
from bot.tutor.conversation import Tutor
from bot.tutor.events import Sender, Text
from tests.support.bot_api import ME, TOKEN, until
from tests.support.scripted import ScriptedProofreader

ROOT = Path(__file__).parents[1]
REAL = ("-c", "from bot.cli.main import main; main()")
SCRIPTED = ("-m", "tests.support.scripted_akapen")
READY = {"serve": "Web chat:", "worker": "Taking jobs"}
LANGUAGE = "ja"
PAST = ("He will go back Japan.", "She like tea.", "He is teacher.", "I am afraid from dogs.", "I like teh sea.")
TABLES = (Learner, Message, Correction)


@dataclass
class Running:
    processes: list[psutil.Process]
    ready_after: float

    def megabytes(self) -> float:
        """Of the largest process."""
        return max(process.memory_info().rss for process in self.processes) / 2**20

    def cpu_seconds(self) -> float:
        return sum(sum(process.cpu_times()[:2]) for process in self.processes)


@asynccontextmanager
async def running(
    commands: Sequence[str], api_url: str, database_url: str, *, scripted: bool
) -> AsyncIterator[Running]:
    settings = {"TELEGRAM_TOKEN": TOKEN, "TELEGRAM_API_URL": api_url, "DATABASE_URL": database_url, "PORT": "0"}
    environment = os.environ | {f"AKAPEN_{name}": value for name, value in settings.items()}
    processes, logs, waits = [], [], []
    try:
        for command in commands:
            started, ready = time.monotonic(), asyncio.Event()
            process = await asyncio.create_subprocess_exec(
                sys.executable, *(SCRIPTED if scripted else REAL), command, cwd=ROOT, env=environment, stderr=PIPE
            )
            processes.append(process)
            logs.append(asyncio.create_task(_follow(process, READY[command], ready)))
            if await until(lambda ready=ready: ready.is_set() or logs[-1].done()) and not ready.is_set():
                raise SystemExit(f"akapen {command} did not start")
            waits.append(time.monotonic() - started)
        yield Running([psutil.Process(process.pid) for process in processes], waits[0])
    finally:
        for process in processes:
            if process.returncode is None:
                process.terminate()
        await asyncio.gather(*logs, *(process.wait() for process in processes))


async def _follow(process: asyncio.subprocess.Process, sign: str, ready: asyncio.Event) -> None:
    async for raw in process.stderr:
        if sign in (line := raw.decode()):
            ready.set()
        if " INFO " not in line:
            print(line, end="", file=sys.stderr)


async def fill(database_url: str, learners: int, messages_each: int) -> None:
    """Copies what the tutor records for a few faulty sentences, spread over the last ninety days."""
    now = datetime.now(UTC)
    async with open_database(database_url) as database:
        tutor = Tutor(ScriptedProofreader(), database, Messages())
        for key, sentence in enumerate(PAST):
            await tutor.answer(Text(Sender("model", LANGUAGE), "model", str(key), sentence, now))
        async with database.writing() as connection:
            (learner,), texts, errors = [
                [dict(row) for row in (await connection.execute(select(table).order_by("id"))).mappings()]
                for table in TABLES
            ]
            await connection.execute(delete(Learner))
            for user in range(1, learners + 1):
                rows = [learner | {"id": user, "account": f"telegram:{user}"}], [], []
                for age in range(messages_each):
                    number, kind = (user - 1) * messages_each + age + 1, age % len(PAST)
                    at = now - timedelta(days=90) * (1 - age / messages_each)
                    own = {"id": number, "learner_id": user}
                    rows[1].append(
                        texts[kind] | own | {"chat": f"{ME['id']}:{user}", "key": f"old {age}", "sent_at": at}
                    )
                    rows[2].append(errors[kind] | own | {"message_id": number, "made_at": at})
                for table, values in zip(TABLES, rows, strict=True):
                    await connection.execute(insert(table), values)
            if not database.is_sqlite:
                for name in (table.__tablename__ for table in TABLES):
                    await connection.execute(text(f"SELECT setval('{name}_id_seq', max(id)) FROM {name}"))
                await connection.execute(text("ANALYZE"))
