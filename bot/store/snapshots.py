"""Reads a database as it stood at one moment. Unlike `open_database`, this never creates or migrates it."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import URL, Connection, NullPool, create_engine
from sqlalchemy.exc import DBAPIError

from bot.store.database import DatabaseUnavailable, async_url, cause_of


class NoDatabase(DatabaseUnavailable):
    """Nothing is stored at that address yet."""


def sqlite_file(address: str) -> Path | None:
    url = async_url(address)
    return Path(url.database or "") if url.get_backend_name() == "sqlite" else None


def sqlite_address(path: Path) -> str:
    return URL.create("sqlite", database=str(path)).render_as_string()


@contextmanager
def connected(address: str) -> Iterator[Connection]:
    url = async_url(address)
    url = url.set(drivername="sqlite") if url.get_backend_name() == "sqlite" else url
    try:
        with create_engine(url, hide_parameters=True, poolclass=NullPool).connect() as connection:
            yield connection
    except DBAPIError as error:
        raise DatabaseUnavailable(cause_of(error)) from None


@contextmanager
def snapshot(address: str) -> Iterator[Connection]:
    """Others go on writing meanwhile, unseen."""
    if (path := sqlite_file(address)) and not path.exists():
        raise NoDatabase(f"there is no file {path.absolute()}")
    with connected(address) as connection:
        connection.exec_driver_sql("BEGIN" if path else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        yield connection


def revision_of(connection: Connection) -> str:
    """The migration that it is at, which must be one of ours."""
    heads = MigrationContext.configure(connection).get_current_heads()
    if not heads:
        raise NoDatabase("it holds none of Akapen's tables")
    if heads[0] not in revisions():
        raise DatabaseUnavailable("it was made by a newer Akapen, or by another program")
    return heads[0]


def revisions() -> list[str]:
    """The latest first."""
    return [script.revision for script in ScriptDirectory.from_config(_config()).walk_revisions()]


def build_schema(connection: Connection, revision: str) -> None:
    command.upgrade(_config(connection=connection), revision)


def _config(**attributes: Connection) -> Config:
    config = Config(attributes=dict(attributes))
    config.set_main_option("script_location", "bot.store:migrations")
    return config
