"""Opens the database and brings its schema up to date."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import URL, Connection, event, make_url
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import ArgumentError, DBAPIError
from sqlalchemy.ext.asyncio import AsyncEngine, AsyncSession, async_sessionmaker, create_async_engine

from bot.store.models import Base
from bot.store.unit_of_work import UnitOfWork, WatchedSession

DRIVERS = {"sqlite": "sqlite+aiosqlite", "postgresql": "postgresql+psycopg", "postgres": "postgresql+psycopg"}
SQLITE_PRAGMAS = ("busy_timeout = 30000", "journal_mode = WAL", "foreign_keys = ON")
# Of two processes that start together, the second waits and then finds nothing to do.
MIGRATION_LOCKS = {"sqlite": "BEGIN IMMEDIATE", "postgresql": "SELECT pg_advisory_xact_lock(hashtext('akapen'))"}


class DatabaseUnavailable(Exception):
    """Its message names the cause and holds no password."""


class Database:
    def __init__(self, engine: AsyncEngine) -> None:
        self.engine = engine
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

    def _current_unit(self) -> UnitOfWork | None:
        unit = self._unit.get()
        return unit if unit and unit.task is asyncio.current_task() else None

    def insert(self, table: type[Base]) -> sqlite.Insert | postgresql.Insert:
        """An INSERT that can take ON CONFLICT."""
        return sqlite.insert(table) if self.engine.dialect.name == "sqlite" else postgresql.insert(table)


@asynccontextmanager
async def open_database(address: str) -> AsyncIterator[Database]:
    url = _async_url(address)
    is_sqlite = url.get_backend_name() == "sqlite"
    engine = create_async_engine(url, hide_parameters=True, pool_pre_ping=not is_sqlite)
    try:
        try:
            if is_sqlite:
                event.listen(engine.sync_engine, "connect", _configure_sqlite)
                Path(url.database or "").parent.mkdir(parents=True, exist_ok=True)
            async with engine.begin() as connection:
                await connection.run_sync(_migrate)
        except (DBAPIError, OSError) as error:
            cause = str(getattr(error, "orig", error)).partition("\n")[0]
            raise DatabaseUnavailable(cause.rstrip(".")) from None
        except CommandError:
            raise DatabaseUnavailable("it was made by a newer Akapen, or by another program") from None
        yield Database(engine)
    finally:
        await engine.dispose()


def _async_url(address: str) -> URL:
    try:
        url = make_url(address)
        url = url.set(drivername=DRIVERS[url.get_backend_name()])
    except (ArgumentError, KeyError, ValueError):
        raise DatabaseUnavailable("its address must look like sqlite:///FILE or postgresql://HOST/NAME") from None
    if url.get_backend_name() == "postgresql":
        return url.update_query_dict({"connect_timeout": "10", **url.query})
    if url.database in (None, "", ":memory:"):
        raise DatabaseUnavailable("SQLite needs a file, as in sqlite:///akapen.db")
    return url.set(database=str(Path(url.database or "").expanduser()))


def _configure_sqlite(connection: Any, _record: object) -> None:
    cursor = connection.cursor()
    for pragma in SQLITE_PRAGMAS:
        cursor.execute(f"PRAGMA {pragma}")
    cursor.close()


def _migrate(connection: Connection) -> None:
    connection.exec_driver_sql(MIGRATION_LOCKS[connection.dialect.name])
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", "bot.store:migrations")
    command.upgrade(config, "head")
