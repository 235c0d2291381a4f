"""Sets SQLite up for many tasks in one process."""

import asyncio
import re
from typing import Any

from sqlalchemy import Connection, Engine, event
from sqlalchemy.exc import TimeoutError as PoolTimeoutError
from sqlalchemy.pool import ConnectionPoolEntry
from sqlalchemy.util import await_

# The longest waits for a writer in this process, and for one in another.
QUEUE_SECONDS = 30
WAIT_WHEN_BUSY = "PRAGMA busy_timeout = 10000"
# A crash of the program loses nothing, but a power cut may take the last commits. See `Database.durable`.
SYNC_LAZILY = "PRAGMA synchronous = NORMAL"
PRAGMAS = (
    WAIT_WHEN_BUSY,
    "PRAGMA journal_mode = WAL",
    SYNC_LAZILY,
    "PRAGMA foreign_keys = ON",
    "PRAGMA secure_delete = ON",
)
WRITES = re.compile(r"\s*(INSERT|UPDATE|DELETE|REPLACE|BEGIN|PRAGMA wal_checkpoint)", re.IGNORECASE)


def prepare(engine: Engine, express: Engine) -> None:
    """The writers of `engine` queue among themselves first, so one of `express` waits for one of them at most."""
    front, back = _WriterQueue(), _WriterQueue()
    for each, queues in ((engine, (back, front)), (express, (front,))):
        event.listen(each, "connect", _configure)
        for queue in queues:
            event.listen(each, "before_cursor_execute", queue.enter)
            event.listen(each, "checkin", queue.leave)


def _configure(connection: Any, _record: object) -> None:
    cursor = connection.cursor()
    for pragma in PRAGMAS:
        cursor.execute(pragma)
    cursor.close()


class _WriterQueue:
    """First come, first served. SQLite's own busy handler sleeps and tries again, so a writer can starve."""

    def __init__(self) -> None:
        self._lock = asyncio.Lock()
        self._holder: object = None

    def enter(self, connection: Connection, _cursor: object, statement: str, *_: object) -> None:
        if WRITES.match(statement) and (owner := connection.connection.record_info) is not self._holder:
            await_(self._take_turn())
            self._holder = owner

    def leave(self, _connection: object, record: ConnectionPoolEntry) -> None:
        if record.record_info is self._holder:
            self._holder = None
            self._lock.release()

    async def _take_turn(self) -> None:
        try:
            async with asyncio.timeout(QUEUE_SECONDS):
                await self._lock.acquire()
        except TimeoutError:
            raise PoolTimeoutError("another task holds the database's write lock") from None
