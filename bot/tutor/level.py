"""The learner's CEFR level: /level."""

import re

from bot.feedback.glosses.levels import DEFAULT_LEVEL, Level
from bot.store.notebook import Notebook
from bot.tutor.replies import Block, Button, Reply
from bot.tutor.wording import Wording

LEVEL_ACTION = re.compile(r"level:(?P<level>[ABC][12])")
# A Russian keyboard's А, В and С look the same, and a Japanese one gives full-width characters.
PLAIN_CHARACTERS = str.maketrans("АВСＡＢＣ１２", "ABCABC12")


async def learner_level(notebook: Notebook) -> Level:
    return Level[await notebook.level() or DEFAULT_LEVEL.name]


async def choose_level(argument: str, notebook: Notebook, say: Wording) -> Reply:
    if (name := argument.upper().translate(PLAIN_CHARACTERS)) in Level.__members__:
        await notebook.set_level(name)
        return Reply.of(say("glosses.level.set", level=name))
    text = say(f"glosses.level.{'unknown' if argument else 'ask'}", level=(await learner_level(notebook)).name)
    return Reply((Block.of(text),), tuple(Button(level.name, f"level:{level.name}") for level in Level))
