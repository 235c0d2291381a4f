"""Copies a school from one database to another, of either kind, a batch of rows at a time."""

import asyncio
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy import JSON, BigInteger, Connection, DateTime, Integer, MetaData, Table, event, func, select, text
from sqlalchemy.engine.interfaces import ReflectedColumn
from sqlalchemy.exc import DBAPIError

from bot.store.database import DatabaseUnavailable, cause_of, open_database
from bot.store.models import Base
from bot.store.models.base import UtcDateTime
from bot.store.models.learners import Learner
from bot.store.snapshots import build_schema, connected, revision_of, revisions, snapshot, sqlite_address, sqlite_file

BATCH_ROWS = 500

RowCounts = dict[str, int]


class TargetInUse(Exception):
    """The target holds learners, and was not to be overwritten."""


def copy_database(source: str, target: str, *, overwrite: bool = False) -> RowCounts:
    """The source is only read. The target's rows change in one transaction, or not at all."""
    with up_to_date(source) as reading:
        return load(reading, target, overwrite=overwrite)


@contextmanager
def up_to_date(source: str) -> Iterator[Connection]:
    """A snapshot in this release's schema. That of an older release is migrated in a scratch file."""
    with snapshot(source) as reading:
        if revision_of(reading) == revisions()[0]:
            yield reading
            return
    with TemporaryDirectory(prefix="akapen-") as folder:
        scratch = Path(folder) / "akapen.sqlite"
        dump(source, scratch)
        asyncio.run(_migrate(sqlite_address(scratch)))
        with snapshot(sqlite_address(scratch)) as reading:
            yield reading


def dump(source: str, path: Path) -> str:
    """Writes a snapshot as a new SQLite file, at the source's own migration, which it returns."""
    with snapshot(source) as reading:
        revision = revision_of(reading)
        if source_file := sqlite_file(source):
            copy_sqlite_file(source_file, path)
            return revision
        with connected(sqlite_address(path)) as writing:
            build_schema(writing, revision)
            _copy_tables(reading, writing, _reflected_tables(writing))
            writing.commit()
    return revision


def copy_sqlite_file(source: Path, target: Path) -> None:
    """Unlike a plain copy, it is consistent and includes the log. It leaves out free pages, where old text lingers."""
    try:
        with closing(sqlite3.connect(source, timeout=30)) as connection:
            connection.execute("VACUUM INTO ?", (str(target),))
    except sqlite3.Error as error:
        raise DatabaseUnavailable(cause_of(error)) from None


def load(reading: Connection, target: str, *, overwrite: bool) -> RowCounts:
    def replace_rows(writing: Connection) -> RowCounts:
        tables = Base.metadata.sorted_tables
        if writing.dialect.name == "sqlite":
            writing.exec_driver_sql("BEGIN IMMEDIATE")
        else:
            writing.exec_driver_sql(f"LOCK TABLE {Learner.__tablename__} IN EXCLUSIVE MODE")
        if not overwrite and writing.scalar(select(Learner.id).limit(1)):
            raise TargetInUse
        for table in reversed(tables):
            writing.execute(table.delete())
        return _copy_tables(reading, writing, tables)

    async def run() -> RowCounts:
        async with open_database(target) as database, database.durable() as connection:
            return await connection.run_sync(replace_rows)

    try:
        return asyncio.run(run())
    except DBAPIError as error:
        raise DatabaseUnavailable(cause_of(error)) from None


async def _migrate(address: str) -> None:
    async with open_database(address):
        pass


def _copy_tables(reading: Connection, writing: Connection, tables: Iterable[Table]) -> RowCounts:
    counts = {}
    for table in tables:
        counts[table.name] = 0
        query = select(table).order_by(*table.primary_key).execution_options(yield_per=BATCH_ROWS)
        with reading.execute(query) as rows:
            for batch in rows.mappings().partitions():
                writing.execute(table.insert(), [dict(row) for row in batch])
                counts[table.name] += len(batch)
        if (column := table.autoincrement_column) is not None:
            # Buttons and memberships remember ids, so not even a deleted row's id may be given out again.
            highest = writing.scalar(select(func.max(column))) or 0
            given = (_last_id(connection, table.name, column.name) for connection in (reading, writing))
            _set_last_id(writing, table.name, column.name, max(highest, *given))
    return counts


def _last_id(connection: Connection, table: str, column: str) -> int:
    if connection.dialect.name == "sqlite":
        query = "SELECT seq FROM sqlite_sequence WHERE name = :table"
    else:
        query = "SELECT pg_sequence_last_value(CAST(pg_get_serial_sequence(:table, :column) AS regclass))"
    return int(connection.scalar(text(query), {"table": table, "column": column}) or 0)


def _set_last_id(connection: Connection, table: str, column: str, last: int) -> None:
    values = {"table": table, "column": column, "last": last}
    if last and connection.dialect.name == "sqlite":
        connection.execute(text("DELETE FROM sqlite_sequence WHERE name = :table"), values)
        connection.execute(text("INSERT INTO sqlite_sequence VALUES (:table, :last)"), values)
    elif last:
        connection.execute(text("SELECT setval(pg_get_serial_sequence(:table, :column), :last)"), values)


def _reflected_tables(connection: Connection) -> list[Table]:
    """The models describe only the latest schema, and a backup is often made of the one before."""
    metadata = MetaData()

    @event.listens_for(metadata, "column_reflect")
    def use_portable_type(_inspector: object, _table: Table, column: ReflectedColumn) -> None:
        if isinstance(column["type"], DateTime):
            column["type"] = UtcDateTime()
        elif isinstance(column["type"], Integer):
            column["type"] = BigInteger()
        elif isinstance(column["type"], JSON):
            column["type"] = JSON(none_as_null=column["nullable"])

    metadata.reflect(connection, only=lambda name, _: name != "alembic_version")
    return metadata.sorted_tables
