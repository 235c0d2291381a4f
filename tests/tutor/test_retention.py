import pytest
from sqlalchemy import select

from bot.store.history import History
from bot.store.models import Base
from bot.store.models.learners import Learner
from bot.tutor.replies import Reply
from tests.support.databases import on_both_databases

OLD = "Zebras say that he will go back Japan with a freind."
DAYS = 7


@pytest.fixture
async def yui(tutor, dashboard, database, clock):
    """She wrote in every way that there is, just over a week ago."""
    tutor.services.school.retention_days = DAYS
    yui = dashboard.members["Yui"]
    await yui.send(OLD)
    await yui.send("/practice")
    await yui.send("/help")
    await yui.send("Zebras know that we discussed about it.")
    await yui.tap("I was right")
    await dashboard.client.post("/chat", data={"text": OLD})
    async with database.transaction() as session:
        learner = await session.get(Learner, yui.id)
    await tutor.services.notify(learner, Reply.of(OLD))
    clock.advance(days=DAYS, minutes=1)
    await dashboard.sign_in()
    return yui


async def tables_with(database, *words):
    found = set()
    async with database.transaction() as session:
        for table in Base.metadata.sorted_tables:
            stored = repr((await session.execute(select(table))).all())
            found |= {table.name for word in words if word in stored}
    return found


@on_both_databases
async def test_old_text_goes_and_the_counts_stay(yui, tutor, database):
    await yui.send("Giraffes say that she like it.")
    history = History(database, yui.id)
    totals = await history.totals()
    traces = ("Zebras", "freind", "back Japan", "discussed about")
    assert await tables_with(database, *traces) >= {"messages", "corrections", "disputes", "web_turns", "notices"}
    await tutor.sweep()
    assert await tables_with(database, *traces) == set()
    assert await tables_with(database, "Giraffes") == {"messages"}
    assert await history.totals() == totals


async def test_nothing_is_erased_early_or_without_the_setting(yui, tutor, database):
    for days in (None, DAYS + 1):
        tutor.services.school.retention_days = days
        await tutor.sweep()
        assert "messages" in await tables_with(database, OLD)


async def test_the_sqlite_files_keep_no_trace(yui, tutor, tmp_path):
    await tutor.sweep()
    assert not [file for file in tmp_path.glob("akapen.db*") if b"Zebras" in file.read_bytes()]


async def test_the_chat_and_the_dashboard_cope(yui, tutor, dashboard, caplog):
    await tutor.sweep()
    assert "Preposition: go to + place" in (await yui.send("/history")).text
    for path in ("", "/worksheet", "/progress", f"/learners/{yui.id}", "/export/errors.csv", "/reports", "/mine"):
        assert "Zebras" not in await dashboard.html(path)
    for action in ("why:1:0", "more:1:0", "practise:1", "dispute:1"):
        await yui.press(action)
    for said in ("/export", "/practice", "/words"):
        await yui.send(said)
    assert (await yui.send(OLD)).text.startswith("Zebras say that he will go back to Japan")
    assert not [record for record in caplog.records if record.levelname == "ERROR"]
