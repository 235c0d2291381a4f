"""/forget: asks once, and then erases everything."""

import secrets
from datetime import timedelta

from bot.store.classes import Classes
from bot.store.personal_data import erase, rows_of
from bot.tutor.classes.leaving import delete_class
from bot.tutor.replies import Block, Button, Reply, Style
from bot.tutor.turn import Turn

TIME_TO_CONFIRM = timedelta(minutes=15)
JUST_NOW = timedelta(seconds=2)
KEEP = "no"


async def ask_to_forget(turn: Turn, _argument: str) -> Reply:
    say = turn.say
    blocks = [Block.of(say("account.forget.ask"))]
    if names := [each.name for each in await Classes(turn.database).taught_by(turn.learner.id)]:
        blocks.append(Block.of(say("account.forget.teacher", names=names, count=len(names)), style=Style.BOLD))
    # The button works only while this very question is open.
    question = f"forget:{secrets.token_hex(4)}"
    await turn.expect(question, TIME_TO_CONFIRM)
    buttons = Button(say("account.forget.yes"), question), Button(say("account.forget.no"), f"forget:{KEEP}")
    return Reply(tuple(blocks), buttons)


async def press_forget(turn: Turn, argument: str) -> Reply:
    say, learner = turn.say, turn.learner
    is_open = learner.awaiting == f"forget:{argument}" and (learner.awaiting_until or turn.now) > turn.now
    if is_open or await _is_left_by_this_press(turn):
        for school_class in await Classes(turn.database).taught_by(learner.id):
            await delete_class(turn.services, school_class)
        await erase(turn.database, learner.id)
        return Reply((Block.of(say("account.forget.done")),), forgets=True)
    if argument != KEEP:
        return Reply.of(say("account.forget.expired"))
    if (learner.awaiting or "").startswith("forget:"):
        await turn.expect(None)
    return Reply((Block.of(say("account.forget.kept")),), in_place=True)


async def _is_left_by_this_press(turn: Turn) -> bool:
    """The second tap of a double tap finds nobody, and so makes a new and empty learner."""
    learner = turn.learner
    is_new = turn.now - learner.created_at < JUST_NOW and not (learner.awaiting or learner.welcomed)
    return is_new and len(await rows_of(turn.database, learner.id)) == 1
