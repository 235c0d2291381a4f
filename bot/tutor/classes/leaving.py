"""The ways out of a class: /leave, removal, and the end of the class."""

from bot.store.classes import Classes
from bot.store.models.classes import SchoolClass
from bot.store.models.learners import Learner
from bot.tutor.classes.joining import joined_class
from bot.tutor.classes.names import tidy_name
from bot.tutor.feature import numbers
from bot.tutor.replies import Block, Button, Reply
from bot.tutor.services import Services
from bot.tutor.turn import Turn


async def leave(turn: Turn, name: str) -> Reply:
    """It asks only when there is a choice: taking consent back must be as easy as giving it."""
    joined = [each for each, _ in await Classes(turn.database).joined_by(turn.learner.id)]
    if not joined:
        return Reply.of(turn.say("classes.leave.no_class"))
    meant = [each for each in joined if tidy_name(name).casefold() in ("", each.name.casefold())]
    if len(meant) == 1:
        return await _leave(turn, meant[0])
    buttons = (
        Button(turn.say("classes.leave.button", name=each.name), f"leave:{each.id}", new_row=True) for each in joined
    )
    return Reply((Block.of(turn.say("classes.leave.which")),), tuple(buttons))


async def press_leave(turn: Turn, argument: str) -> Reply:
    (class_id,) = numbers(argument, 1) or (0,)
    if school_class := await joined_class(turn, class_id):
        return await _leave(turn, school_class)
    return Reply.of(turn.say("classes.leave.not_in_it"), fleeting=True)


async def remove_member(services: Services, school_class: SchoolClass, learner: Learner) -> None:
    async with services.database.atomic():
        await _tell(services, learner, "removed", school_class)
        await Classes(services.database).leave(school_class.id, learner.id)


async def delete_class(services: Services, school_class: SchoolClass) -> None:
    classes = Classes(services.database)
    async with services.database.atomic():
        for _, learner in await classes.members(school_class.id):
            await _tell(services, learner, "closed", school_class)
        await classes.delete(school_class.id)


async def _tell(services: Services, learner: Learner, news: str, school_class: SchoolClass) -> None:
    say = (await Turn.of(services, learner)).say
    await services.notify(learner, Reply.of(say(f"classes.leave.{news}", name=school_class.name)))


async def _leave(turn: Turn, school_class: SchoolClass) -> Reply:
    await Classes(turn.database).leave(school_class.id, turn.learner.id)
    return Reply.of(turn.say("classes.leave.done", name=school_class.name))
