"""When the daily drill comes."""

from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from bot.store.daily_drills import daily_drill_of, save_daily_drill
from bot.store.models.drills import DailyDrill
from bot.tutor.turn import Turn

DAY = timedelta(days=1)
# Days to the next drill, by how many in a row have had no answer. After the last of these, no more come.
DAYS_BETWEEN = (1, 1, 1, 1, 2, 4, 7, 14)
SHORTEST_GAP = timedelta(hours=8)
# A drill that is later than this, after downtime, is sent only in the waking hours of its own day.
ON_TIME = timedelta(hours=1)
WAKING_HOURS = range(7, 22)


async def daily_hour(turn: Turn) -> int | None:
    """A paused drill keeps its hour."""
    return (await daily_drill_of(turn.database, turn.learner.id)).hour


async def set_daily_hour(turn: Turn, hour: int | None) -> None:
    """None turns the drill off. The same hour again only follows a change of zone, and so lifts no pause."""
    daily = await daily_drill_of(turn.database, turn.learner.id)
    daily.hour, daily.paused = hour, daily.paused and hour == daily.hour
    await restart(turn, daily)


async def note_interest(turn: Turn) -> None:
    if (daily := await daily_drill_of(turn.database, turn.learner.id)).unanswered:
        await restart(turn, daily)


async def restart(turn: Turn, daily: DailyDrill) -> None:
    """Saves it. The learner has shown interest, so it stops backing off."""
    now = turn.services.now()
    # One that is due at this moment must not slip to tomorrow.
    daily.unanswered, is_due = 0, not daily.paused and time_to_keep(daily, turn.zone, now) == daily.next_at is not None
    daily.next_at = daily.next_at if is_due else next_time(daily, turn.zone, now)
    await save_daily_drill(turn.database, daily)


def next_time(daily: DailyDrill, zone: ZoneInfo, now: datetime) -> datetime | None:
    """Never on the day of the last one, whether that is counted in the zone of then or of now."""
    if daily.hour is None or daily.paused or daily.unanswered >= len(DAYS_BETWEEN):
        return None
    day = now.astimezone(zone).date()
    if daily.last_at and daily.last_on:
        last_day = max(daily.last_on, daily.last_at.astimezone(zone).date())
        day = max(day, last_day + DAYS_BETWEEN[daily.unanswered] * DAY)
        now = max(now, daily.last_at + SHORTEST_GAP)
    while (moment := _moment(day, daily.hour, zone)) <= now:
        day += DAY
    return moment


def time_to_keep(daily: DailyDrill, zone: ZoneInfo, now: datetime) -> datetime | None:
    """The appointment that a drill sent now would keep, or None if it is too late for one."""
    if daily.hour is None or daily.next_at is None:
        return None
    local = now.astimezone(zone)
    moment = _moment(local.date(), daily.hour, zone)
    is_in_time = now - moment <= ON_TIME or local.hour in WAKING_HOURS
    return moment if daily.next_at <= moment <= now and is_in_time else None


def _moment(day: date, hour: int, zone: ZoneInfo) -> datetime:
    """An hour that a clock change skips becomes the next one, and of an hour that it repeats the first is taken."""
    return datetime.combine(day, time(hour), zone).astimezone(UTC)
