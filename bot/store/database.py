"""Opens the database and brings its schema up to date."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import URL, Connection, Executable, make_url
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import ArgumentError, DBAPIError
from sqlalchemy.ext.asyncio import AsyncConnection, AsyncEngine, AsyncSession, async_sessionmaker, create_async_engine

from bot.store import sqlite_driver
from bot.store.models import Base
from bot.store.sqlite import SYNC_LAZILY, WAIT_WHEN_BUSY, prepare
from bot.store.unit_of_work import UnitOfWork, WatchedSession

DRIVERS = {"sqlite": "sqlite+aiosqlite", "postgresql": "postgresql+psycopg", "postgres": "postgresql+psycopg"}
# All of them stay open, since a connection that is opened for one query costs ten times the query.
CONNECTIONS = 8
EXPRESS_CONNECTIONS = 3
# A server that vanishes without a word is given up on, not waited for.
POSTGRESQL_DEFAULTS = {"connect_timeout": "10", "keepalives_idle": "15", "tcp_user_timeout": "30000"}
# Of two processes that start together, the second waits and then finds nothing to do.
MIGRATION_LOCKS = {"sqlite": "BEGIN IMMEDIATE", "postgresql": "SELECT pg_advisory_xact_lock(hashtext('akapen'))"}


class DatabaseUnavailable(Exception):
    """Its message names the cause and holds no password."""


class Database:
    def __init__(self, engine: AsyncEngine, express: AsyncEngine | None = None) -> None:
        self.engine = engine
        # The same database, for tiny writes that must not wait behind a backlog of others.
        self.express: Database = Database(express) if express else self
        self.is_sqlite = engine.dialect.name == "sqlite"
        self._sessions = async_sessionmaker(engine, expire_on_commit=False, sync_session_class=WatchedSession)
        self._unit: ContextVar[UnitOfWork | None] = ContextVar("unit_of_work", default=None)

    @asynccontextmanager
    async def transaction(self) -> AsyncIterator[AsyncSession]:
        """Inside `atomic`, what it writes is committed with the rest."""
        if unit := self._current_unit():
            async with unit.step() as session:
                yield session
        else:
            async with self._sessions.begin() as session:
                yield session

    @asynccontextmanager
    async def atomic(self) -> AsyncIterator[None]:
        """All of this task's transactions succeed or fail together.

        SQLite lets nobody else write from the first write on, so do the slow work before it.
        """
        if self._current_unit():
            yield
            return
        async with self._sessions() as session:
            token = self._unit.set(UnitOfWork(session))
            try:
                yield
                await session.commit()
            finally:
                self._unit.reset(token)

    @asynccontextmanager
    async def writing(self) -> AsyncIterator[AsyncConnection]:
        """Like `transaction`, for writes that need no ORM objects, at a fraction of the cost."""
        if unit := self._current_unit():
            yield await unit.connection_for_writing()
        else:
            async with self.engine.begin() as connection:
                yield connection

    @asynccontextmanager
    async def durable(self) -> AsyncIterator[AsyncConnection]:
        """A transaction of its own that is on the disk when it ends, with all those before it."""
        async with (
            self.engine.connect() as connection,
            self._sqlite_setting(connection, "PRAGMA synchronous = FULL", SYNC_LAZILY),
        ):
            yield connection
            await connection.commit()

    async def scrub(self) -> None:
        """Empties SQLite's log, where erased text lingers. It gives way to a long reader, such as a backup."""
        if self.is_sqlite:
            async with (
                self.engine.connect() as connection,
                self._sqlite_setting(connection, "PRAGMA busy_timeout = 100", WAIT_WHEN_BUSY),
            ):
                await connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)")

    @asynccontextmanager
    async def _sqlite_setting(self, connection: AsyncConnection, pragma: str, usual: str) -> AsyncIterator[None]:
        if not self.is_sqlite:
            yield
            return
        await connection.exec_driver_sql(pragma)
        try:
            yield
        finally:
            if not connection.invalidated:
                await connection.rollback()
                await connection.exec_driver_sql(usual)

    def _current_unit(self) -> UnitOfWork | None:
        unit = self._unit.get()
        return unit if unit and unit.task is asyncio.current_task() else None

    def insert(self, table: type[Base]) -> sqlite.Insert | postgresql.Insert:
        """An INSERT that can take ON CONFLICT."""
        return _insert(self.is_sqlite, table)

    def insert_new(self, table: type[Base], *returning: str) -> Executable:
        """An INSERT that skips the rows that are there."""
        return _insert_new(self.is_sqlite, table, returning)

    def upsert(self, table: type[Base]) -> Executable:
        """An INSERT that replaces the row with the same key."""
        return _upsert(self.is_sqlite, table)


def _insert(is_sqlite: bool, table: type[Base]) -> sqlite.Insert | postgresql.Insert:
    return sqlite.insert(table) if is_sqlite else postgresql.insert(table)


@cache
def _insert_new(is_sqlite: bool, table: type[Base], returning: tuple[str, ...]) -> Executable:
    insert = _insert(is_sqlite, table).on_conflict_do_nothing()
    return insert.returning(*(table.__table__.c[name] for name in returning)) if returning else insert


@cache
def _upsert(is_sqlite: bool, table: type[Base]) -> Executable:
    insert, columns = _insert(is_sqlite, table), table.__table__.c
    changes = {column.name: insert.excluded[column.name] for column in columns if not column.primary_key}
    return insert.on_conflict_do_update(index_elements=[each for each in columns if each.primary_key], set_=changes)


@asynccontextmanager
async def open_database(address: str) -> AsyncIterator[Database]:
    url = async_url(address)
    is_sqlite = url.get_backend_name() == "sqlite"
    options = {"connect_args": {"async_creator_fn": sqlite_driver.connect}} if is_sqlite else {"pool_pre_ping": True}
    engine, express = (
        create_async_engine(url, hide_parameters=True, pool_size=size, max_overflow=0, **options)
        for size in (CONNECTIONS, EXPRESS_CONNECTIONS)
    )
    try:
        try:
            if is_sqlite:
                prepare(engine.sync_engine, express.sync_engine)
                Path(url.database or "").parent.mkdir(parents=True, exist_ok=True)
            async with engine.begin() as connection:
                await connection.run_sync(_migrate)
        except (DBAPIError, OSError) as error:
            raise DatabaseUnavailable(cause_of(error)) from None
        except CommandError:
            raise DatabaseUnavailable("it was made by a newer Akapen, or by another program") from None
        yield Database(engine, express)
    finally:
        await express.dispose()
        await engine.dispose()


def cause_of(error: BaseException) -> str:
    """The driver's first line, without the statement and its values."""
    return str(getattr(error, "orig", error)).partition("\n")[0].rstrip(".")


def async_url(address: str) -> URL:
    try:
        url = make_url(address)
        url = url.set(drivername=DRIVERS[url.get_backend_name()])
    except (ArgumentError, KeyError, ValueError):
        raise DatabaseUnavailable("its address must look like sqlite:///FILE or postgresql://HOST/NAME") from None
    if url.get_backend_name() == "postgresql":
        return url.update_query_dict({**POSTGRESQL_DEFAULTS, **url.query})
    if url.database in (None, "", ":memory:"):
        raise DatabaseUnavailable("SQLite needs a file, as in sqlite:///akapen.db")
    return url.set(database=str(Path(url.database or "").expanduser()))


def _migrate(connection: Connection) -> None:
    connection.exec_driver_sql(MIGRATION_LOCKS[connection.dialect.name])
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", "bot.store:migrations")
    command.upgrade(config, "head")
