"""Backup, restore and copy, through the commands."""

import asyncio
import json
import sqlite3
import stat
import uuid
import zipfile
from contextlib import closing

import pytest
from sqlalchemy import delete, select, text
from typer.testing import CliRunner

from bot.cli.errors import UserError
from bot.cli.main import app
from bot.feedback.glosses.library import Library
from bot.feedback.glosses.records import Entry
from bot.store import copying
from bot.store.backups import DATABASE, MANIFEST
from bot.store.database import open_database
from bot.store.learners import learner_of
from bot.store.models import Base
from bot.store.models.learners import Learner
from bot.store.models.telegram import TelegramUpdate
from bot.store.models.web import WebFile, WebTurn
from bot.store.snapshots import build_schema, connected, revision_of, snapshot
from tests.support.databases import on_both_databases

BIG_ID = 2**40


@pytest.fixture
def akapen(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))

    async def run(*arguments, on="sqlite:///unused.db"):
        options = {"env": {"AKAPEN_DATABASE_URL": on}, "catch_exceptions": False}
        result = await asyncio.to_thread(CliRunner().invoke, app, arguments, **options)
        assert result.exit_code == 0, result.output
        return result.output

    return run


@pytest.fixture
def other_url(request, tmp_path):
    """An empty database of the other kind than `database_url`."""
    if request.node.callspec.params["database_url"] == "postgresql":
        return f"sqlite:///{tmp_path / 'other.db'}"
    server, name = request.getfixturevalue("postgres"), f"test_{uuid.uuid4().hex}"
    server.psql(f"CREATE DATABASE {name};")
    return server.get_uri(name)


@pytest.fixture
async def school(person, database, clock):
    """The id of its last learner, who has been deleted."""
    yui = person("Yui", "ja")
    for said in ("He will go back Japan 🍣.", "/newclass 2年B組", "/practice"):
        await yui.send(said)
    gone = await learner_of(database, "test:gone")
    file = WebFile(name="a", media_type="b", description="", content=b"\0\xff")
    async with database.transaction() as session:
        await session.execute(delete(Learner).filter_by(id=gone.id))
        session.add(WebTurn(learner_id=1, reply={}, sent_at=clock(), files=[file]))
        session.add(TelegramUpdate(bot_id=BIG_ID, update_id=1, payload={"text": "\0"}))
    return gone.id


async def rows_in(address):
    async with open_database(address) as database, database.transaction() as session:
        tables = Base.metadata.sorted_tables
        return {table.name: sorted(map(repr, await session.execute(select(table)))) for table in tables}


@on_both_databases
@pytest.mark.parametrize("way", ["backup", "copy"])
async def test_a_running_school_arrives_whole_in_the_other_database(akapen, school, database_url, other_url, way):
    if way == "backup":
        await akapen("backup", "saved", on=database_url)
        assert "learners: 1, messages: 1" in await akapen("restore", "saved", on=other_url)
    else:
        await akapen("db", "copy", database_url, other_url)
    assert await rows_in(other_url) == await rows_in(database_url)
    async with open_database(other_url) as arrived:
        assert (await learner_of(arrived, "test:new")).id > school


@on_both_databases
async def test_a_copy_sees_nothing_that_is_written_meanwhile(akapen, school, database_url, other_url, monkeypatch):
    before, last_id = await rows_in(database_url), copying._last_id

    def erase_the_source_first(*arguments):
        with connected(database_url) as connection:
            connection.execute(text("DELETE FROM messages"))
            connection.commit()
        return last_id(*arguments)

    monkeypatch.setattr(copying, "_last_id", erase_the_source_first)
    await akapen("db", "copy", database_url, other_url)
    assert await rows_in(other_url) == before != await rows_in(database_url)


@on_both_databases
async def test_an_earlier_release_is_saved_untouched_and_restored_up_to_date(akapen, database_url, other_url):
    with connected(database_url) as connection:
        build_schema(connection, "0002")
        connection.execute(
            text("INSERT INTO learners (account, created_at) VALUES ('test:old', '2026-01-02 03:04:05')")
        )
        connection.execute(text(f"INSERT INTO telegram_updates VALUES ({BIG_ID}, 1, '[1]')"))
        connection.commit()
    await akapen("backup", "saved", on=database_url)
    with zipfile.ZipFile("saved") as archive, snapshot(database_url) as source:
        assert json.loads(archive.read(MANIFEST))["migration"] == revision_of(source) == "0002"
    await akapen("restore", "saved", on=other_url)
    assert await rows_in(other_url) == await rows_in(database_url)
    assert len((await rows_in(other_url))["learners"]) == 1


async def test_nothing_is_overwritten_unless_told(akapen, school, database_url, person, tmp_path):
    await akapen("backup", "saved", on=database_url)
    assert stat.S_IMODE((tmp_path / "saved").stat().st_mode) == 0o600
    saved = await rows_in(database_url)
    await person("Ken").send("She like it.")
    later = await rows_in(database_url)
    for arguments, cause in {
        ("restore", "saved"): "--force",
        ("backup", "saved"): "--force",
        ("backup", "akapen.db", "--force"): "the database itself",
        ("backup", "nowhere/saved"): "no folder",
        ("restore", "missing"): "no such file",
        ("db", "copy", "akapen.db", database_url, "--force"): "the same",
        ("db", "copy", "missing.db", database_url, "--force"): "SOURCE: there is no file",
    }.items():
        with pytest.raises(UserError, match=cause):
            await akapen(*arguments, on=database_url)
    assert await rows_in(database_url) == later
    await akapen("restore", "saved", "--force", on=database_url)
    assert await rows_in(database_url) == saved


async def test_a_damaged_or_foreign_file_is_refused_with_nothing_lost(akapen, school, database_url, tmp_path):
    await akapen("backup", "saved", on=database_url)
    good, before = (tmp_path / "saved").read_bytes(), await rows_in(database_url)
    middle = len(good) // 2
    files = {
        "empty": b"",
        "words": b"Hello",
        "short": good[:middle],
        "flipped": good[:middle] + b"??" + good[middle + 2 :],
    }
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    with zipfile.ZipFile("essay.docx", "w") as archive:
        archive.writestr("word/document.xml", "")
    with zipfile.ZipFile("saved") as archive:
        newer, orphaned = archive.extract(DATABASE, "newer"), archive.extract(DATABASE, "orphaned")
    changes = {"foreign": "CREATE TABLE a (b)", newer: "UPDATE alembic_version SET version_num = '9999'"}
    for path, change in (changes | {orphaned: "DELETE FROM learners"}).items():
        with closing(sqlite3.connect(path)) as connection, connection:
            connection.execute(change)
    for name in (*files, "essay.docx", "foreign", newer, orphaned):
        with pytest.raises(UserError, match=r"damaged|not an Akapen|none of Akapen|newer Akapen|FOREIGN KEY"):
            await akapen("restore", name, "--force", on=database_url)
    assert await rows_in(database_url) == before


async def test_a_damaged_database_is_set_aside(akapen, school, database_url, tmp_path):
    await akapen("backup", "saved", on=database_url)
    (tmp_path / "broken.db").write_bytes(b"rubbish" * 1000)
    with pytest.raises(UserError, match="--force"):
        await akapen("restore", "saved", on="sqlite:///broken.db")
    await akapen("restore", "saved", "--force", on="sqlite:///broken.db")
    assert await rows_in("sqlite:///broken.db") == await rows_in(database_url)
    assert next(tmp_path.glob("broken.db.damaged-*[0-9]")).read_bytes() == b"rubbish" * 1000


async def test_imported_dictionaries_come_back_beside_newer_ones(akapen, database, database_url):
    entries = [Entry("lend", "貸す")]
    Library().put("old", "ja", entries, is_records=True)
    await akapen("backup", "saved", on=database_url)
    Library().path.unlink()
    await akapen("restore", "saved")
    assert [source.name for source in Library().sources()] == ["old"]
    Library().remove("old")
    Library().put("new", "ja", entries, is_records=True)
    for options in ((), ("--force",)):
        await akapen("restore", "saved", *options)
        assert sorted(source.name for source in Library().sources()) == ["new", "old"]
