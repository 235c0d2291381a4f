import asyncio
from datetime import UTC, datetime, timedelta, timezone

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import delete, func, select, text
from sqlalchemy.exc import IntegrityError

from bot.store.database import DatabaseUnavailable, open_database
from bot.store.learners import find_or_add_learner
from bot.store.models import Base
from bot.store.models.history import Message
from bot.store.models.learners import Learner
from bot.store.models.web import WebTurn
from bot.tutor.events import Sender, Text
from tests.support.databases import on_both_databases

TOKYO_NOON = datetime(2030, 1, 7, 12, tzinfo=timezone(timedelta(hours=9)))


@on_both_databases
async def test_the_migrations_build_what_the_models_describe(database):
    async with database.engine.connect() as connection:
        differences = await connection.run_sync(
            lambda c: compare_metadata(MigrationContext.configure(c), Base.metadata)
        )
    assert differences == []


@on_both_databases
async def test_what_is_stored_survives_a_restart(tutor, database_url):
    await tutor.answer(Text(Sender("test:yui"), "chat", "1", "'); DROP TABLE messages; -- I like 🍣", TOKYO_NOON))
    async with open_database(database_url) as reopened, reopened.transaction() as session:
        message = (await session.scalars(select(Message))).one()
    assert message.text == "'); DROP TABLE messages; -- I like 🍣"
    assert (message.sent_at, message.sent_at.tzinfo) == (TOKYO_NOON, UTC)


@on_both_databases
async def test_deleting_a_learner_deletes_all_that_they_wrote(tutor, database):
    await tutor.answer(Text(Sender("test:yui"), "chat", "1", "He will go back Japan.", TOKYO_NOON))
    async with database.transaction() as session:
        session.add(WebTurn(learner_id=await session.scalar(select(Learner.id)), reply={}, sent_at=TOKYO_NOON))
        await session.flush()
        await session.execute(delete(Learner))
        for table in Base.metadata.sorted_tables:
            assert await session.scalar(select(func.count()).select_from(table)) == 0


@on_both_databases
async def test_a_learner_who_arrives_twice_at_once_is_added_once(database):
    assert len(set(await asyncio.gather(*(find_or_add_learner(database, "test:yui") for _ in range(5))))) == 1


async def test_sqlite_runs_with_a_write_ahead_log(database):
    async with database.transaction() as session:
        assert await session.scalar(text("PRAGMA journal_mode")) == "wal"


async def test_an_error_does_not_quote_the_values(database):
    with pytest.raises(IntegrityError) as caught:
        async with database.transaction() as session:
            session.add(Message(text="my secret"))
    assert "my secret" not in str(caught.value)


async def test_a_database_from_a_newer_release_is_refused(database, database_url):
    async with database.transaction() as session:
        await session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(DatabaseUnavailable, match="newer Akapen"):
        async with open_database(database_url):
            pass


@pytest.mark.parametrize(
    ("url", "cause"),
    [
        ("akapen.db", "must look like"),
        ("mysql://user:hunter2@host/name", "must look like"),
        ("sqlite://", "needs a file"),
        ("sqlite:///{folder}", "unable to open"),
        ("sqlite:///{folder}/notes.txt", "not a database"),
        ("postgresql://user:hunter2@/name?host={folder}", "connection"),
    ],
)
async def test_a_bad_address_is_explained_without_its_password(url, cause, tmp_path):
    (tmp_path / "notes.txt").write_text("These are not tables. " * 20)
    with pytest.raises(DatabaseUnavailable, match=cause) as caught:
        async with open_database(url.format(folder=tmp_path)):
            pass
    assert "hunter2" not in str(caught.value)
