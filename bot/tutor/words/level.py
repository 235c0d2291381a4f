"""The learner's CEFR level: /level."""

from bot.feedback.glosses.levels import DEFAULT_LEVEL, Level
from bot.tutor.replies import Block, Button, Reply
from bot.tutor.turn import Turn

# A Russian keyboard's А, В and С look the same, and a Japanese one gives full-width characters.
PLAIN_CHARACTERS = str.maketrans("АВСＡＢＣ１２", "ABCABC12")


def learner_level(turn: Turn) -> Level:
    return Level[turn.learner.level or DEFAULT_LEVEL.name]


def level_buttons(action: str) -> tuple[Button, ...]:
    return tuple(Button(level.name, f"{action}:{level.name}") for level in Level)


async def choose_level(turn: Turn, argument: str) -> Reply:
    if (name := argument.upper().translate(PLAIN_CHARACTERS)) in Level.__members__:
        await turn.change(level=name)
        return Reply.of(turn.say("glosses.level.set", level=name))
    text = turn.say(f"glosses.level.{'unknown' if argument else 'ask'}", level=learner_level(turn).name)
    return Reply((Block.of(text),), level_buttons("level"))


async def press_level(turn: Turn, argument: str) -> Reply | None:
    return await choose_level(turn, argument) if argument in Level.__members__ else None
