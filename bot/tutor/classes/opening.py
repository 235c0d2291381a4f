"""/newclass, and a class's invitation in the chat."""

from dataclasses import replace
from datetime import timedelta

from bot.store.classes import Classes
from bot.store.models.classes import SchoolClass
from bot.tutor.classes.codes import new_code
from bot.tutor.classes.invitations import invitation_reply
from bot.tutor.classes.teachers import Refusal, open_class, require_teacher
from bot.tutor.events import Text
from bot.tutor.feature import numbers
from bot.tutor.replies import Button, Reply
from bot.tutor.turn import Turn


async def new_class(turn: Turn, name: str) -> Reply:
    try:
        require_teacher(turn.learner, turn.services.school)
        if not name:
            await turn.expect("class-title", timedelta(minutes=10))
            return Reply.of(turn.say("classes.ask_title"))
        school_class, is_new = await open_class(turn.services, turn.learner, name)
    except Refusal as refusal:
        return Reply.of(turn.say(refusal.key, **refusal.values))
    return _invitation(turn, school_class, "opened" if is_new else "again")


async def take_title(turn: Turn, _argument: str, event: Text) -> Reply:
    await turn.expect(None)
    return await new_class(turn, event.text)


async def show_invitation(turn: Turn, argument: str) -> Reply | None:
    school_class = await _own_class(turn, argument)
    return _invitation(turn, school_class, "again") if school_class else None


async def renew_code(turn: Turn, argument: str) -> Reply | None:
    if not (school_class := await _own_class(turn, argument)):
        return None
    await Classes(turn.database).change(school_class, code=new_code())
    return _invitation(turn, school_class, "renewed")


async def _own_class(turn: Turn, argument: str) -> SchoolClass | None:
    (class_id,) = numbers(argument, 1) or (0,)
    return await Classes(turn.database).owned(turn.learner.id, class_id)


def _invitation(turn: Turn, school_class: SchoolClass, opening: str) -> Reply:
    dashboard = Button(turn.say("classes.buttons.dashboard"), "class:")
    renew = Button(turn.say("classes.buttons.renew"), f"class-renew:{school_class.id}")
    return replace(invitation_reply(school_class, turn.services.school, turn.say, opening), buttons=(dashboard, renew))
