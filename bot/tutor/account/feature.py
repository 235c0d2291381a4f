"""What this feature responds to."""

from bot.tutor.feature import Feature
from bot.tutor.replies import Reply
from bot.tutor.turn import Turn


async def start(turn: Turn, argument: str) -> Reply:
    return Reply.of(turn.say("chat.start", in_group=turn.in_group))


async def show_help(turn: Turn, argument: str) -> Reply:
    return Reply.of(turn.say("chat.help", in_group=turn.in_group))


FEATURE = Feature(commands={"start": start, "help": show_help}, in_groups=frozenset({"start", "help"}))
