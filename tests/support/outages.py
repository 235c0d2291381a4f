"""Takes a database away from running processes, or fills its disk."""

import resource
from contextlib import asynccontextmanager, suppress

import aiosqlite
import psycopg
from psycopg.conninfo import conninfo_to_dict
from sqlalchemy import make_url

from bot.store.models import Base

FULL_DISK = """
    CREATE TABLE IF NOT EXISTS full_disk ();
    CREATE OR REPLACE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        IF EXISTS (SELECT FROM full_disk) THEN RAISE disk_full USING MESSAGE = 'No space left on device'; END IF;
        RETURN NULL;
    END $$
"""


class SqliteOutages:
    def __init__(self, url):
        self._path = make_url(url).database

    @asynccontextmanager
    async def away(self):
        """Another program holds the file."""
        async with aiosqlite.connect(self._path, timeout=120) as connection:
            await connection.execute("BEGIN EXCLUSIVE")
            yield

    @asynccontextmanager
    async def disk_full(self, pids):
        """The kernel refuses the processes' writes."""

        def allow(size):
            for pid in pids:
                with suppress(ProcessLookupError):
                    resource.prlimit(pid, resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))

        allow(0)
        try:
            yield
        finally:
            allow(resource.RLIM_INFINITY)


class PostgresOutages:
    def __init__(self, url):
        self._url, self._name = url, conninfo_to_dict(url)["dbname"]

    @asynccontextmanager
    async def away(self):
        """The server cuts every connection, and takes no new one."""
        cut = f"SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '{self._name}'"
        await self._run(f"ALTER DATABASE {self._name} ALLOW_CONNECTIONS false", cut, dbname="postgres")
        try:
            yield
        finally:
            await self._run(f"ALTER DATABASE {self._name} ALLOW_CONNECTIONS true", dbname="postgres")

    @asynccontextmanager
    async def disk_full(self, _pids):
        """Every write fails with the error of a full disk."""
        trigger = "CREATE OR REPLACE TRIGGER refuse BEFORE INSERT OR UPDATE OR DELETE ON {} EXECUTE FUNCTION refuse()"
        triggers = map(trigger.format, [*Base.metadata.tables, "procrastinate_jobs"])
        await self._run(FULL_DISK, *triggers, "INSERT INTO full_disk DEFAULT VALUES")
        try:
            yield
        finally:
            await self._run("DELETE FROM full_disk")

    async def _run(self, *statements, **options):
        async with await psycopg.AsyncConnection.connect(self._url, autocommit=True, **options) as connection:
            for statement in statements:
                await connection.execute(statement)
