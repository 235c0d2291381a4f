"""The daily drill's settings: its hour, a pause, and the time zone."""

from datetime import timedelta

from bot.store.daily_drills import daily_drill_of
from bot.tutor.drills.schedule import daily_hour, restart, set_daily_hour
from bot.tutor.drills.zones import MINUTES_IN_DAY, find_zone, offset_of
from bot.tutor.events import Text
from bot.tutor.replies import Block, Button, Reply
from bot.tutor.turn import Turn

DEFAULT_HOUR = 19
HOURS_OFFERED = range(6, 24)
# In minutes: each whole hour, and India's half.
OFFSETS_OFFERED = (*range(-10 * 60, 14 * 60, 60), 330)
PATIENCE = timedelta(minutes=10)


async def press_daily(turn: Turn, argument: str) -> Reply | None:
    match argument.split(":"):
        case [""]:
            return await show_daily(turn)
        case ["pause"]:
            return await pause(turn)
        case ["resume"]:
            return await resume(turn)
        case ["hours"]:
            hours = tuple(Button(f"{hour}:00", f"daily:at:{hour}") for hour in HOURS_OFFERED)
            return Reply((Block.of(turn.say("drills.daily.which_hour")),), hours, in_place=True)
        case ["at", hour] if hour in map(str, range(24)):
            await set_daily_hour(turn, int(hour))
            return await show_daily(turn, in_place=True)
        case ["time"]:
            return await set_time(turn, "")
        case ["zone", offset]:
            return await _set_zone(turn, offset.replace("h", ":"))
    return None


async def show_daily(turn: Turn, *, in_place: bool = False) -> Reply:
    daily = await daily_drill_of(turn.database, turn.learner.id)
    switch = [] if daily.hour is None else ["pause" if daily.next_at else "resume"]
    buttons = tuple(_button(turn, name) for name in (*switch, "hours", "time"))
    return Reply((await _state(turn), _clock(turn, "drills.zone.is")), buttons, in_place=in_place)


async def pause(turn: Turn) -> Reply:
    daily = await daily_drill_of(turn.database, turn.learner.id)
    if daily.hour is None:
        return Reply((await _state(turn),), (_button(turn, "hours"),))
    daily.paused = True
    await restart(turn, daily)
    return Reply((await _state(turn),), (_button(turn, "resume"),))


async def resume(turn: Turn) -> Reply:
    daily = await daily_drill_of(turn.database, turn.learner.id)
    daily.hour, daily.paused = DEFAULT_HOUR if daily.hour is None else daily.hour, False
    await restart(turn, daily)
    return await show_daily(turn)


async def set_time(turn: Turn, argument: str) -> Reply:
    return (argument and await _set_zone(turn, argument)) or await _ask_time(turn, "unknown" if argument else "ask")


async def take_time(turn: Turn, _: str, event: Text) -> Reply | None:
    """A word or two is an attempt. Anything longer is English to correct."""
    words = event.text.split()
    if reply := await _set_zone(turn, event.text) or await _set_zone(turn, _after_its(words)):
        return reply
    return await _ask_time(turn, "unknown") if len(words) == 1 else None


def _after_its(words: list[str]) -> str:
    """The time in "It's 2:30 pm now." """
    filler = {"it", "is", "it's", "it’s", "its", "now", "here", "about", "o'clock"}
    return " ".join(word for word in words if word.lower().rstrip(".") not in filler)


async def _ask_time(turn: Turn, key: str) -> Reply:
    """A button carries an offset and not a time, so that it is still right when it is pressed late."""
    now = turn.services.now()
    own = (offset_of(zone, now) for zone in _preferred(turn))
    by_time = {(now.hour * 60 + now.minute + offset) % MINUTES_IN_DAY: offset for offset in (*OFFSETS_OFFERED, *own)}
    buttons = tuple(
        Button(
            f"{time // 60}:{time % 60:02}", f"daily:zone:{'-+'[offset >= 0]}{abs(offset) // 60}h{abs(offset) % 60:02}"
        )
        for time, offset in sorted(by_time.items())
    )
    await turn.expect("time", PATIENCE)
    return Reply((Block.of(turn.say(f"drills.zone.{key}")),), buttons)


async def _set_zone(turn: Turn, text: str) -> Reply | None:
    if not (zone := find_zone(text, turn.now, _preferred(turn), turn.first_language)):
        return None
    await turn.change(timezone=zone)
    if turn.learner.awaiting == "time":
        await turn.expect(None)
    await set_daily_hour(turn, await daily_hour(turn))
    return Reply((_clock(turn, "drills.zone.set"), await _state(turn)), (_button(turn, "hours"),))


def _preferred(turn: Turn) -> list[str]:
    """UTC is nobody's home: a school that has it has most likely set no zone."""
    return [zone for zone in (turn.services.school.timezone, turn.zone.key) if zone != "UTC"]


async def _state(turn: Turn) -> Block:
    daily = await daily_drill_of(turn.database, turn.learner.id)
    if daily.next_at is None:
        return Block.of(turn.say(f"drills.daily.{'off' if daily.hour is None else 'paused'}"))
    day = daily.next_at.astimezone(turn.zone).date()
    days = (day - turn.services.now().astimezone(turn.zone).date()).days
    return Block.of(turn.say("drills.daily.on", time=f"{daily.hour}:00", days=days, day=day))


def _clock(turn: Turn, key: str) -> Block:
    local = turn.services.now().astimezone(turn.zone)
    return Block.of(turn.say(key, zone=turn.zone.key.replace("_", " "), time=f"{local.hour}:{local.minute:02}"))


def _button(turn: Turn, name: str) -> Button:
    return Button(turn.say(f"drills.buttons.{name}"), f"daily:{name}")
