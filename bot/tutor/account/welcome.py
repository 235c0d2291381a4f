"""The first question of /start. It stands alone, so that joining a class can lead on to it."""

from bot.feedback.locales import own_name
from bot.tutor.replies import Block, Button, Reply
from bot.tutor.turn import Turn


async def first_steps(turn: Turn) -> Reply | None:
    """None for a learner who has been through it."""
    if turn.learner.welcomed or turn.in_group:
        return None
    say = turn.say
    buttons = (*language_buttons(turn, "start:language"), skip_button(turn))
    return Reply((Block.of(say("account.start.hello")), Block.of(say("account.start.language"))), buttons)


def language_buttons(turn: Turn, action: str) -> tuple[Button, ...]:
    """The language in use comes first."""
    codes = sorted(turn.services.messages.languages, key=lambda code: code != turn.say.language)
    return tuple(Button(own_name(code), f"{action}:{code}") for code in codes)


def skip_button(turn: Turn) -> Button:
    return Button(turn.say("account.start.skip"), "start:skip", new_row=True)
