"""Joining a class: the invitation, the learner's consent, and their name."""

from dataclasses import replace
from datetime import timedelta

from bot.store.attempts import Limit
from bot.store.classes import Classes
from bot.store.models.classes import SchoolClass
from bot.tutor.account.welcome import first_steps
from bot.tutor.classes.codes import LENGTH, read_code
from bot.tutor.classes.names import LONGEST_NAME, looks_like_a_name, tidy_name
from bot.tutor.events import Text
from bot.tutor.feature import numbers
from bot.tutor.replies import Block, Button, Reply
from bot.tutor.turn import Turn

# Counted for each account, so that classmates behind one address never use up each other's tries.
WRONG_CODES = Limit("join", 10, timedelta(minutes=10))


async def invite(turn: Turn, code: str) -> Reply:
    """The consent question, for /join CODE and /start CODE."""
    say, database, account = turn.say, turn.database, turn.learner.account
    if turn.in_group:
        return Reply.of(say("chat.private_only"))
    if not code:
        await turn.expect("class-code", timedelta(minutes=10))
        return Reply.of(say("classes.join.ask_code"))
    code, now = read_code(code), turn.services.now()
    must_wait = await WRONG_CODES.is_reached(database, account, now)
    # A link's whole code is too long to guess, so it works even then.
    may_try = len(code) == LENGTH or (code and not must_wait)
    if may_try and (school_class := await Classes(database).with_code(code)):
        return await _ask_consent(turn, school_class)
    if must_wait:
        return Reply.of(say("classes.join.too_many", minutes=WRONG_CODES.window // timedelta(minutes=1)))
    await WRONG_CODES.count_failure(database, account, now)
    return Reply.of(say("classes.join.unknown"))


async def take_code(turn: Turn, _argument: str, event: Text) -> Reply | None:
    await turn.expect(None)
    return await invite(turn, event.text) if read_code(event.text) and len(event.text.split()) <= 2 else None


async def agree(turn: Turn, code: str) -> Reply:
    classes, say = Classes(turn.database), turn.say
    if len(code) != LENGTH or read_code(code) != code or not (school_class := await classes.with_code(code)):
        return Reply.of(say("classes.join.stale"))
    if await joined_class(turn, school_class.id):
        return Reply.of(say("classes.join.already", name=school_class.name))
    name = _own_name(turn)
    stand_in = turn.services.wording(None)("classes.name.unknown", number=turn.learner.id)
    await classes.join(school_class.id, turn.learner.id, name or stand_in, turn.now)
    joined = Block.of(say("classes.join.done", name=school_class.name))
    if name:
        return await _with_first_steps(turn, Reply((joined,)))
    await turn.expect(f"class-name:{school_class.id}")
    return Reply((joined, Block.of(say("classes.name.ask"))))


async def decline(turn: Turn, argument: str) -> Reply:
    (class_id,) = numbers(argument, 1) or (0,)
    if school_class := await joined_class(turn, class_id):
        return Reply.of(turn.say("classes.join.already", name=school_class.name))
    return await _with_first_steps(turn, Reply.of(turn.say("classes.join.declined")))


async def ask_name(turn: Turn, argument: str) -> Reply | None:
    (class_id,) = numbers(argument, 1) or (0,)
    if not await joined_class(turn, class_id):
        return None
    await turn.expect(f"class-name:{class_id}")
    return Reply.of(turn.say("classes.name.ask"))


async def take_name(turn: Turn, argument: str, event: Text) -> Reply | None:
    await turn.expect(None)
    name = tidy_name(event.text)
    if not looks_like_a_name(name) or not (school_class := await joined_class(turn, int(argument))):
        return None
    await Classes(turn.database).rename_member(school_class.id, turn.learner.id, name)
    change = Button(turn.say("classes.name.change"), f"class-name:{school_class.id}")
    return await _with_first_steps(turn, Reply((Block.of(turn.say("classes.name.saved", name=name)),), (change,)))


async def joined_class(turn: Turn, class_id: int) -> SchoolClass | None:
    joined = await Classes(turn.database).joined_by(turn.learner.id)
    return next((each for each, _ in joined if each.id == class_id), None)


async def _ask_consent(turn: Turn, school_class: SchoolClass) -> Reply:
    say = turn.say
    if await joined_class(turn, school_class.id):
        return Reply.of(say("classes.join.already", name=school_class.name))
    blocks = [Block.of(say("classes.join.consent", name=school_class.name))]
    if school_class.teacher_id == turn.learner.id:
        blocks.append(Block.of(say("classes.join.own_class")))
    yes = Button(say("classes.join.agree"), f"join:{school_class.code}")
    return Reply(tuple(blocks), (yes, Button(say("classes.join.decline"), f"join-no:{school_class.id}")))


def _own_name(turn: Turn) -> str:
    return tidy_name(turn.event.sender.name)[:LONGEST_NAME] if turn.event else ""


async def _with_first_steps(turn: Turn, reply: Reply) -> Reply:
    question = await first_steps(turn)
    return replace(reply, then=(question,)) if question else reply
