from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from sqlalchemy import update

from bot.store.activity import Writing
from bot.store.models.drills import DrillAnswer
from bot.store.models.learners import Learner
from bot.tutor.memory import chart
from bot.tutor.memory.trends import Sample, by_week, compare_halves, streak_of
from tests.support.databases import on_both_databases
from tests.support.talk import labels

MONDAY = datetime(2030, 1, 7, 9, tzinfo=UTC)


@on_both_databases
async def test_stats_has_a_chart_and_is_modest_about_a_small_sample(person, clock):
    yui = person()
    for text in ("He is teacher.", "I like tea.", "He will go back Japan. We discussed about it."):
        clock.advance(days=1)
        await yui.send(text)
    stats = await yui.send("/stats")
    assert "15 words in 3 messages.\nI found 3 errors. 1 message had none." in stats.text
    assert "1. Preposition: 2 (67%)\n2. Article: 1 (33%)" in stats.text
    assert "3 days in a row" in stats.text
    assert "too early" in stats.text
    assert "per 100" not in stats.text
    (picture,) = stats.files
    assert picture.content.startswith(b"\x89PNG")
    assert "Jan 7: 20" in picture.description
    assert not (await person("Ken").send("/stats")).files


async def test_stats_names_what_has_improved(person):
    yui = person()
    for text in ["She like the tea that we drink at home after dinner."] * 5 + [
        "We had tea at home after dinner with all of them."
    ] * 5:
        await yui.send(text)
    assert "down from 5 errors to 0" in (await yui.send("/stats")).text


async def test_the_streak_is_in_local_days_and_counts_drills(person, clock, database):
    yui = person()
    await yui.send("/help")
    async with database.transaction() as session:
        await session.execute(update(Learner).values(timezone="Asia/Tokyo"))
        # 23:00 in Tokyo on each of the forty days before.
        times = (clock() + timedelta(days=-day, hours=5) for day in range(1, 41))
        session.add_all(DrillAnswer(learner_id=1, point="p", kind="tense", correct=True, answered_at=t) for t in times)
    assert "40 days in a row" in (await yui.send("/stats")).text
    await yui.send("I like tea.")
    clock.advance(hours=7)
    await yui.send("I like milk.")
    assert "42 days in a row" in (await yui.send("/stats")).text


@pytest.mark.parametrize(("ago", "length"), [((), 0), ((0,), 1), ((1, 2), 2), ((0, 1, 3), 2), ((2, 3), 0)])
def test_a_streak_stands_until_a_whole_day_is_missed(ago, length):
    today = MONDAY.date()
    assert streak_of({today - timedelta(days) for days in ago}, today) == length


@pytest.mark.parametrize(("earlier", "later", "named"), [(4, 0, True), (2, 0, False), (5, 3, False), (900, 700, True)])
def test_a_fall_that_chance_could_give_is_not_named(earlier, later, named):
    halves = compare_halves([Writing(MONDAY, 100, ["p"] * errors) for errors in (earlier, later)])
    assert halves.has_fallen is ("p" in halves.rarer) is named


def test_weeks_are_local_and_keep_their_gaps():
    sunday_evening = MONDAY - timedelta(hours=12)
    weeks = by_week([Writing(sunday_evening, 10, ["p"])], ZoneInfo("Asia/Tokyo"), date(2030, 1, 15))
    assert weeks == {date(2030, 1, 7): Sample(10, 1), date(2030, 1, 14): Sample(0, 0)}


def test_the_font_draws_french_and_russian_but_not_japanese():
    assert chart.can_draw(["Préposition", "Предлог"])
    assert not chart.can_draw(["前置詞"])


@on_both_databases
async def test_history_turns_its_pages_in_place(person, clock):
    yui = person()
    await yui.send("He is teacher.")
    clock.advance(days=1)
    await yui.send("I saw teh cat. " * 8)
    first = await yui.send("/history")
    assert first.text.startswith("Your corrections, page 1 of 2\n\nToday")
    assert labels(first) == ["Older ›"]
    second = await yui.tap("Older")
    assert second.in_place
    assert second.text.endswith("Yesterday\n• Article: is teacher → is a teacher")
    assert labels(second) == ["‹ Newer"]
    assert (await yui.press("history:99")).text == second.text
    assert "no corrections yet" in (await person("Ken").press("history:1")).text
