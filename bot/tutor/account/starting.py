"""/start: the language, the level and the daily drill, a tap each. It waits for no text, so it traps nobody."""

from dataclasses import replace

from bot.feedback.glosses.levels import Level
from bot.tutor.account.welcome import first_steps, skip_button
from bot.tutor.classes.joining import invite
from bot.tutor.drills.schedule import set_daily_hour
from bot.tutor.replies import Block, Button, Reply, Role, Style
from bot.tutor.turn import Turn
from bot.tutor.words.level import learner_level, level_buttons

HOURS = ("8", "12", "19")
NO_DRILL = "off"
# Each has an error that the tutor finds, and that is usual at that level.
FIRST_SENTENCES = {
    "A": "He will go back Japan.",
    "B": "We discussed about the plan.",
    "C": "The outcome depends of several factors.",
}


async def start(turn: Turn, argument: str) -> Reply:
    """A class's link brings its code as the argument."""
    if turn.in_group:
        return Reply.of(turn.say("account.help.group"))
    if argument:
        return await invite(turn, argument)
    return await first_steps(turn) or _sentence_to_try(turn, turn.say("account.start.back"))


async def press_start(turn: Turn, argument: str) -> Reply | None:
    if turn.in_group:
        return None
    match argument.split(":"):
        case ["language", code] if code in turn.services.messages.languages:
            await turn.change(language=code, welcomed=True)
            buttons = (*level_buttons("start:level"), skip_button(turn))
            reply = Reply((Block.of(turn.say("account.start.level")),), buttons)
        case ["level", name] if name in Level.__members__:
            await turn.change(level=name)
            reply = _ask_hour(turn)
        case ["daily", hour] if hour in (*HOURS, NO_DRILL):
            await set_daily_hour(turn, None if hour == NO_DRILL else int(hour))
            key = "account.start.ready" if hour == NO_DRILL else "account.start.ready_daily"
            reply = _sentence_to_try(turn, turn.say(key, hour=hour, zone=turn.zone.key))
        case ["skip"]:
            await turn.change(welcomed=True)
            reply = _sentence_to_try(turn, turn.say("account.start.ready"))
        case _:
            return None
    return replace(reply, in_place=True)


def _ask_hour(turn: Turn) -> Reply:
    say = turn.say
    hours = (Button(say("account.start.hour", hour=hour), f"start:daily:{hour}") for hour in HOURS)
    never = Button(say("account.start.no_drill"), f"start:daily:{NO_DRILL}", new_row=True)
    return Reply((Block.of(say("account.start.daily")),), (*hours, never))


def _sentence_to_try(turn: Turn, greeting: str) -> Reply:
    blocks = (
        Block.of(greeting),
        Block.of(turn.say("account.start.more"), Role.REMARK),
        Block.of(turn.say("account.start.try")),
        Block.of(FIRST_SENTENCES[learner_level(turn).name[0]], style=Style.CODE),
    )
    return Reply(blocks)
