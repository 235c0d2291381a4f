"""Each file in tests/data/databases is a dump of what one release stored. Add one for each release; never edit one."""

import asyncio
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from bot.store.copying import copy_database
from bot.store.database import open_database
from bot.tutor.conversation import Tutor
from bot.tutor.services import School
from tests.support.databases import on_both_databases
from tests.support.people import Person

DUMPS = sorted((Path(__file__).parents[1] / "data" / "databases").glob("*.sql"))


@pytest.fixture(params=DUMPS, ids=lambda path: path.stem)
def released(request, tmp_path):
    path = tmp_path / "released.db"
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(request.param.read_text(encoding="utf-8"))
    return path


def rows_in(path):
    with closing(sqlite3.connect(path)) as connection:
        connection.row_factory = sqlite3.Row
        query = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name != 'alembic_version'"
        tables = [row["name"] for row in connection.execute(query) if not row["name"].startswith("sqlite_")]
        return {table: [dict(row) for row in connection.execute(f"SELECT * FROM {table}")] for table in tables}


async def test_every_stored_value_survives_the_migrations(released):
    before = rows_in(released)
    async with open_database(f"sqlite:///{released}"):
        after = rows_in(released)
    assert before["corrections"]
    for table, rows in before.items():
        assert [{name: new[name] for name in old} for old, new in zip(rows, after[table], strict=True)] == rows


@on_both_databases
async def test_a_learner_goes_on_where_they_were(released, database_url, scripted, messages, clock):
    await asyncio.to_thread(copy_database, f"sqlite:///{released}", database_url)
    async with open_database(database_url) as database:
        yui = Person(Tutor(scripted, database, messages, school=School(clock=clock)), clock)
        assert "go back to Japan" in (await yui.send("/history")).text
        assert "a rice ball" in (await yui.send("/mywords")).text
        assert "twice this week" in (await yui.send("I will go back Japan.")).text
