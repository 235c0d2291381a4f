import asyncio
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from bot.store.daily_drills import due_query
from bot.store.models.drills import DailyDrill
from bot.tutor.conversation import Tutor
from bot.tutor.drills.schedule import next_time
from bot.tutor.drills.zones import find_zone
from bot.tutor.events import Blocked
from tests.support.databases import on_both_databases
from tests.support.students import said

WINTER, SUMMER = datetime(2030, 1, 7, 9, tzinfo=UTC), datetime(2030, 7, 7, 9, tzinfo=UTC)


async def wait(student, hours, step=1):
    """Gives the notices that come, by the time when they do."""
    came = {}
    student.clock.now = student.clock().replace(minute=0, second=30)
    for _ in range(0, hours, step):
        student.clock.advance(hours=step)
        await student.tutor.sweep()
        if notices := await student.notices():
            (came[student.clock().replace(second=0)],) = notices
    return came


@on_both_databases
async def test_it_comes_once_though_several_processes_sweep(yui, tutor, scripted, database, messages, clock):
    await yui.press("daily:at:10")
    clock.advance(hours=1)
    other = Tutor(scripted, database, messages, school=tutor.services.school)
    await asyncio.gather(tutor.sweep(), other.sweep())
    await other.sweep()
    (notice,) = await yui.notices()
    assert notice.quiz
    assert [button.label for button in notice.buttons] == ["Skip", "Pause daily drills"]


async def test_it_leaves_the_next_sentence_alone_and_can_still_be_answered(yui):
    await yui.press("daily:at:10")
    await wait(yui, 1)
    assert (await yui.send("She like cats.")).text.startswith("She likes cats.")
    assert "Question 2 of 5" in said(await yui.answer())


@pytest.mark.parametrize(
    ("start", "hour", "in_utc"),
    [
        (datetime(2030, 3, 30, tzinfo=UTC), 9, [8, 7, 7]),
        (datetime(2030, 3, 30, tzinfo=UTC), 2, [1, 1, 0]),
        (datetime(2030, 10, 25, 23, tzinfo=UTC), 2, [0, 0, 1]),
    ],
)
def test_clock_changes(start, hour, in_utc):
    zone, daily, times = ZoneInfo("Europe/Paris"), DailyDrill(hour=hour, paused=False, unanswered=0), [start]
    for _ in in_utc:
        times.append(next_time(daily, zone, times[-1]))
        daily.last_at, daily.last_on = times[-1], times[-1].astimezone(zone).date()
    assert [each.hour for each in times[1:]] == in_utc
    assert times[3] - times[1] < timedelta(hours=50)


@pytest.mark.parametrize(
    ("changes", "hours_to_next"),
    [
        (["daily:at:20"], 34),
        (["daily:zone:-8h00"], 32),
        (["daily:zone:+13h00"], 11),
        (["daily:pause", "daily:at:12", "daily:resume"], 26),
    ],
)
async def test_never_twice_in_a_day_whatever_is_changed(yui, changes, hours_to_next):
    await yui.press("daily:at:10")
    (first,) = await wait(yui, 1)
    for change in changes:
        await yui.press(change)
    assert list(await wait(yui, hours_to_next)) == [first + timedelta(hours=hours_to_next)]


@pytest.mark.parametrize(("hours_down", "sent"), [(5, 1), (18, 0), (24 * 3 + 5, 1), (24 * 3, 0)])
async def test_after_downtime_it_comes_late_only_by_day(yui, hours_down, sent):
    await yui.press("daily:at:10")
    assert len(await wait(yui, hours_down, step=hours_down)) == sent
    assert [each.hour for each in await wait(yui, 24)] == [10]


async def test_pause_and_resume(yui):
    await yui.press("daily:at:10")
    (notice,) = (await wait(yui, 1)).values()
    assert "paused" in (await yui.tap("Pause", notice)).text
    await yui.send("/time Tokyo")
    await yui.answer()
    assert not await wait(yui, 72, step=24)
    assert "comes at 10:00" in (await yui.send("/resume")).text
    assert len(await wait(yui, 24)) == 1
    await yui.send("/pause")
    assert not await wait(yui, 48, step=24)


async def test_nothing_goes_to_a_learner_who_has_blocked_the_bot_until_they_return(yui, tutor):
    await yui.press("daily:at:9")
    await tutor.answer(Blocked(yui.sender))
    assert not await wait(yui, 72, step=24)
    await yui.send("I am back.")
    assert len(await wait(yui, 24, step=24)) == 1


async def test_it_backs_off_and_stops_when_ignored_and_one_answer_brings_it_back(yui):
    await yui.press("daily:at:9")
    came = await wait(yui, 24 * 50, step=24)
    assert [(each - WINTER).days for each in came] == [1, 2, 3, 4, 6, 10, 17, 31]
    texts = [notice.text for notice in came.values()]
    assert ["less often" in text for text in texts] == [False] * 3 + [True] + [False] * 4
    assert "/resume" in texts[-1]
    await yui.answer()
    assert len(await wait(yui, 48, step=24)) == 2


async def test_a_month_away_leaves_five_questions_and_no_backlog(yui, clock):
    await yui.send("He will go back Japan. She like it. We discussed about it. He is teacher. I am afraid from it.")
    for _ in range(2):
        await yui.send("/practice")
        await yui.finish(right=False)
    await yui.press("daily:at:9")
    assert len(await wait(yui, 24 * 31, step=24 * 31)) == 1
    assert len(await yui.finish()) == 5


async def test_the_sweep_reads_an_index(database):
    query = due_query(WINTER, 10).compile(database.engine, compile_kwargs={"literal_binds": True})
    async with database.engine.connect() as connection:
        plan = [row[-1] for row in await connection.exec_driver_sql(f"EXPLAIN QUERY PLAN {query}")]
    assert all(step.startswith("SEARCH") for step in plan)
    assert "ix_daily_drills_next_at" in plan[0]


@pytest.mark.parametrize(
    ("text", "now", "school", "language", "zone"),
    [
        *((text, WINTER, [], None, "Asia/Tokyo") for text in ("18:00", "6:03 PM", "6pm", "１８：００", "18h", "18時")),
        *((text, WINTER, [], None, "Asia/Tokyo") for text in ("asia/tokyo", "Tokyo", "UTC+9", "JST", "午後6時")),
        ("18:00", WINTER, ["Asia/Seoul"], "ja", "Asia/Seoul"),
        ("6:00", WINTER, ["Asia/Tokyo"], None, "Asia/Tokyo"),
        ("14:30", WINTER, [], None, "Asia/Kolkata"),
        ("2:30 pm", SUMMER, [], None, "Asia/Kolkata"),
        ("10:00", WINTER, [], "fr", "Europe/Paris"),
        ("10:00", SUMMER, [], None, "Europe/London"),
        ("11:00", SUMMER, [], "es", "Europe/Madrid"),
        ("4:00 am", WINTER, [], None, "America/New_York"),
        ("4:00 am", WINTER, [], "es", "America/Bogota"),
        ("12:00 pm", WINTER, [], "ru", "Europe/Moscow"),
        ("new york", WINTER, [], None, "America/New_York"),
        *((text, WINTER, [], None, None) for text in ("25:00", "9:75", "Mars", "../etc/passwd", "", "UTC+40")),
    ],
)
def test_finding_a_zone(text, now, school, language, zone):
    assert find_zone(text, now, school, language) == zone


async def test_the_zone_by_button_or_by_typing(yui, tutor):
    tutor.services.school.timezone = "Asia/Seoul"
    await yui.press("daily:at:19")
    await yui.press("daily:")
    await yui.tap("time zone")
    assert "Asia/Seoul" in (await yui.tap("18:00")).text
    await yui.send("/time")
    assert "couldn't read" in (await yui.send("soon")).text
    assert "Asia/Kolkata" in (await yui.send("It's 2:30 pm now.")).text
    assert (await yui.rows(DailyDrill))[0].next_at == WINTER.replace(hour=13, minute=30)
    await yui.send("/time")
    assert (await yui.send("She like cats.")).text.startswith("She likes cats.")
