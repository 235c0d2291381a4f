"""/settings: one message that changes in place."""

from dataclasses import replace

from bot.feedback.glosses.levels import Level
from bot.store.daily_drills import daily_drill_of
from bot.tutor.account.language import ask_language, language_in_use, set_language
from bot.tutor.replies import Block, Button, Reply, Style
from bot.tutor.turn import Turn
from bot.tutor.words.level import learner_level, level_buttons

SWITCHES = ("hint_first", "strict")


async def show_settings(turn: Turn, _argument: str = "") -> Reply:
    say, learner = turn.say, turn.learner
    daily = await daily_drill_of(turn.database, learner.id)
    switches = {name: getattr(learner, name) for name in SWITCHES}
    basics = (
        say("account.settings.language", language=language_in_use(turn), follows_app=not learner.language),
        say("account.settings.level", level=learner_level(turn).name),
        say("account.settings.daily", on=daily.hour is not None, hour=daily.hour, paused=daily.paused),
    )
    blocks = (
        Block.of(say("account.settings.title"), style=Style.BOLD),
        Block.of("\n".join(basics)),
        *(Block.of(say(f"account.settings.{name}", on=on)) for name, on in switches.items()),
    )
    buttons = (
        Button(say("account.settings.buttons.language"), "settings:language"),
        Button(say("account.settings.buttons.level"), "settings:level"),
        Button(say("account.settings.buttons.daily"), "daily:", new_row=True),
        Button(say("account.settings.buttons.dictionary"), "dictionary:"),
        # Each names the value that it sets, so that a double tap doesn't undo itself.
        *(
            Button(say(f"account.settings.buttons.{name}", on=on), f"settings:{name}:{int(not on)}", new_row=True)
            for name, on in switches.items()
        ),
    )
    return Reply(blocks, buttons)


async def press_settings(turn: Turn, argument: str) -> Reply | None:
    match argument.split(":"):
        case ["language"]:
            return _submenu(turn, ask_language(turn, "settings:language"))
        case ["level"]:
            question = Block.of(turn.say("glosses.level.ask", level=learner_level(turn).name))
            return _submenu(turn, Reply((question,), level_buttons("settings:level")))
        case ["language", code]:
            if not await set_language(turn, code):
                return None
        case ["level", name] if name in Level.__members__:
            await turn.change(level=name)
        case [name, ("0" | "1") as value] if name in SWITCHES:
            await turn.change(**{name: value == "1"})
        case [""]:
            pass
        case _:
            return None
    return replace(await show_settings(turn), in_place=True)


def _submenu(turn: Turn, question: Reply) -> Reply:
    back = Button(turn.say("account.settings.buttons.back"), "settings:", new_row=True)
    return Reply(question.blocks, (*question.buttons, back), in_place=True)
