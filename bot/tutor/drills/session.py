"""A short session of questions."""

from bot.tutor.replies import Reply
from bot.tutor.turn import Turn


async def start_session(turn: Turn, point: str | None = None) -> Reply:
    return Reply.of(turn.say("chat.buttons.unavailable"))
