"""Connects Procrastinate to the school's database, and creates its tables there."""

from collections.abc import Iterator
from contextlib import contextmanager

import psycopg
from procrastinate import PsycopgConnector
from procrastinate.exceptions import ConnectorException
from procrastinate.schema import SchemaManager
from psycopg.conninfo import make_conninfo

from bot.store.database import MIGRATION_LOCKS, Database, DatabaseUnavailable, cause_of

CONNECTIONS = 3
# The pool would otherwise back off for minutes, and be slow to see that the database is back.
RECONNECT_SECONDS = 2
CONNECTION_WAIT_SECONDS = 5
# It holds only the last minute, so it needs no log, no backup and no migration.
PACE_TABLE = "CREATE UNLOGGED TABLE IF NOT EXISTS telegram_pace (key text PRIMARY KEY, free_at float8[] NOT NULL)"


def connector_for(database: Database) -> PsycopgConnector:
    return PsycopgConnector(
        conninfo=_address(database),
        configure=_autocommit,
        min_size=CONNECTIONS,
        timeout=CONNECTION_WAIT_SECONDS,
        reconnect_timeout=RECONNECT_SECONDS,
    )


async def create_tables(database: Database) -> None:
    """Of several processes that start together, the later ones wait and then find nothing to do."""
    with as_outage():
        async with await psycopg.AsyncConnection.connect(_address(database)) as connection:
            await connection.execute(MIGRATION_LOCKS["postgresql"].encode())
            found = await connection.execute("SELECT 1 WHERE to_regclass('procrastinate_jobs') IS NOT NULL")
            if not found.rowcount:
                await connection.execute(SchemaManager.get_schema())
            await connection.execute(PACE_TABLE)


@contextmanager
def as_outage() -> Iterator[None]:
    try:
        yield
    except (ConnectorException, psycopg.Error) as error:
        raise DatabaseUnavailable(cause_of(error.__cause__ or error)) from None


def _address(database: Database) -> str:
    _, parameters = database.engine.dialect.create_connect_args(database.engine.url)
    return make_conninfo(**{name: value for name, value in parameters.items() if name != "context"})


async def _autocommit(connection: psycopg.AsyncConnection) -> None:
    await connection.set_autocommit(True)
