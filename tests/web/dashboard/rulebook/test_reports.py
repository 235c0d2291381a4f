import re

import pytest
from sqlalchemy import select

from bot.store.classes import Classes
from bot.store.dictionary import Dictionary
from bot.store.models.history import Correction
from bot.store.rulebooks import Rulebook
from bot.tutor.conversation import Tutor
from bot.tutor.services import School
from tests.support.databases import on_both_databases

ERROR = "I am afraid from dogs."


@pytest.fixture
def tutor(scripted, database, messages, clock):
    return Tutor(scripted, database, messages, school=School(clock=clock))


async def counted(database):
    async with database.transaction() as session:
        return dict((await session.execute(select(Correction.id, Correction.counted))).all())


async def report(learner, database, text=ERROR):
    await learner.send(text)
    await learner.press(f"dispute:{max(await counted(database))}")


async def waiting(dashboard):
    return re.findall(r'name="report" value="(\d+)"', await dashboard.html("/reports"))


@on_both_databases
async def test_an_overruled_finding_counts_again_and_its_alarm_returns(dashboard, database, read):
    yui = dashboard.members["Yui"]
    await report(yui, database, f"{ERROR} {ERROR}")
    assert not any((await counted(database)).values())
    (dispute,) = await waiting(dashboard)
    for _ in range(2):
        await read(await dashboard.post("/reports", report=dispute, choice="overruled"))
    assert list((await counted(database)).values()) == [True, True]
    (notice,) = await yui.notices()
    assert '"afraid of" is right' in notice.text
    assert (await yui.send(ERROR)).text.startswith("I am afraid of dogs.")

    await read(await dashboard.post("/reports", report=dispute, choice="upheld"))
    assert "agrees with you" in (await yui.notices())[0].text
    assert (await yui.send(ERROR)).text.startswith(ERROR)


async def test_overruling_takes_the_word_out_of_the_learners_dictionary(dashboard, database, read):
    yui = dashboard.members["Yui"]
    await report(yui, database, "He is my freind.")
    await Dictionary(database, yui.id).add(["freind"])
    await read(await dashboard.post("/reports", report=(await waiting(dashboard))[0], choice="overruled"))
    assert (await yui.send("He is my freind.")).text.startswith("He is my friend.")


async def test_upholding_can_switch_the_rule_off_or_accept_the_word(dashboard, database, read):
    await report(dashboard.members["Yui"], database)
    await report(dashboard.members["Ken"], database, "He is my freind.")
    assert 'accept "freind"' in await read(await dashboard.get("/reports"))
    for dispute, choice in zip(await waiting(dashboard), ("upheld_off", "upheld_word"), strict=True):
        await read(await dashboard.post("/reports", report=dispute, choice=choice))
    entries = await Rulebook(database, dashboard.school_class.id).entries()
    assert set(entries) == {("off", "frame:afraid-of"), ("word", "freind")}


async def test_a_teacher_sees_only_members_reports_since_joining(dashboard, open_dashboard, person, database):
    await report(person("Aya"), database)
    await dashboard.enrol("Aya")
    await report(yui := dashboard.members["Yui"], database)
    (dispute,) = await waiting(dashboard)
    other = await open_dashboard("Mori", "Club")
    assert (await other.post("/reports", report=dispute, choice="overruled")).status == 404
    await Classes(database).leave(dashboard.school_class.id, yui.id)
    assert await waiting(dashboard) == []
