"""aiosqlite, but only what may take long goes to its thread.

A trip to the thread costs several times what an indexed query does, and aiosqlite makes four for each statement.
"""

import asyncio
import re
import sqlite3
from collections import deque
from collections.abc import Iterable
from functools import partial
from typing import Any

import aiosqlite
from aiosqlite.context import contextmanager

# About a millisecond. A query that needs more is stopped, and run again in the thread.
QUICK_STEPS = 20_000
ROWS_AT_ONCE = 64
READS = re.compile(r"\s*(SELECT|PRAGMA synchronous)", re.IGNORECASE)
ADDS = re.compile(r"\s*INSERT", re.IGNORECASE)


def connect(path: str, **options: Any) -> aiosqlite.Connection:
    connection = _Connection(partial(sqlite3.connect, path, **options), ROWS_AT_ONCE)
    connection._thread.daemon = True
    return connection


class _Connection(aiosqlite.Connection):
    @contextmanager
    async def cursor(self) -> aiosqlite.Cursor:
        return _Cursor(self, self._conn.cursor())

    async def commit(self) -> None:
        if self.in_transaction:
            await super().commit()

    async def rollback(self) -> None:
        if self.in_transaction:
            await super().rollback()


class _Cursor(aiosqlite.Cursor):
    # None when the rows are still in SQLite.
    _rows: deque[Any] | None = None

    async def execute(self, sql: str, parameters: Iterable[Any] | None = None) -> aiosqlite.Cursor:
        self._rows, is_writing = None, self._conn.in_transaction
        if READS.match(sql):
            if not is_writing:
                await asyncio.sleep(0)  # so that a long run of queries lets other tasks in
            if not self._run_if_quick(sql, parameters):
                await super().execute(sql, parameters)
        elif is_writing and ADDS.match(sql):
            self._run(sql, parameters)
        else:
            # A first write may wait for another process, and a change may touch any number of rows.
            await self._execute(self._run, sql, parameters)  # type: ignore[no-untyped-call]
        return self

    async def fetchall(self) -> Iterable[sqlite3.Row]:
        return await super().fetchall() if self._rows is None else await self.fetchmany(len(self._rows))

    async def fetchmany(self, size: int | None = None) -> Iterable[sqlite3.Row]:
        if self._rows is None:
            return await super().fetchmany(size)
        return [self._rows.popleft() for _ in range(min(size or self.arraysize, len(self._rows)))]

    async def fetchone(self) -> sqlite3.Row | None:
        return next(iter(await self.fetchmany(1)), None)

    async def close(self) -> None:
        if self._rows is None:
            await super().close()

    def _run(self, sql: str, parameters: Any) -> None:
        self._rows = deque(self._cursor.execute(sql, parameters or ()))

    def _run_if_quick(self, sql: str, parameters: Any) -> bool:
        self.connection.set_progress_handler(lambda: True, QUICK_STEPS)
        try:
            self._run(sql, parameters)
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_INTERRUPT:
                raise
        finally:
            self.connection.set_progress_handler(None, 0)
        return self._rows is not None
