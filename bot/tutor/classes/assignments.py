"""Drills and writing prompts that a teacher sets, as the learners meet them."""

from datetime import timedelta

from bot.checkers.silencing import is_point_off
from bot.store.assignments import Assignments, Work
from bot.store.classes import Classes
from bot.store.models.classes import Assignment, SchoolClass
from bot.store.models.history import Message
from bot.tutor.drills.session import start_session
from bot.tutor.events import Text
from bot.tutor.feature import numbers
from bot.tutor.replies import Block, Button, Reply, Role, Style
from bot.tutor.services import Services
from bot.tutor.turn import Turn
from bot.tutor.wording import Wording

LONGEST_PROMPT = 500
TIME_TO_WRITE = timedelta(hours=12)
OFFERED_FOR, MOST_OFFERED = timedelta(days=28), 3
ANSWERS_TO_FINISH = 2
# What the tutor waits for: an answer that the learner has begun, or one that they may write unasked.
WRITING, ANNOUNCED = "assignment", "assignment-announced"


def is_done(assignment: Assignment, work: Work) -> bool:
    return work.answers >= (1 if assignment.prompt else ANSWERS_TO_FINISH)


async def set_assignment(
    services: Services, school_class: SchoolClass, point: str | None, prompt: str | None
) -> Assignment:
    """The same task again within a minute is a double click, and nobody is told twice."""
    for last in (await Assignments(services.database).of_class(school_class.id))[:1]:
        if (last.point, last.prompt) == (point, prompt) and services.now() - last.created_at < timedelta(minutes=1):
            return last
    assignment = Assignment(class_id=school_class.id, point=point, prompt=prompt, created_at=services.now())
    turns = [
        await Turn.of(services, learner) for _, learner in await Classes(services.database).members(school_class.id)
    ]
    async with services.database.atomic():
        await Assignments(services.database).add(assignment)
        for turn in turns:
            await services.notify(turn.learner, _announcement(assignment, school_class, turn.say))
            if prompt and _awaited(turn)[0] in ("", ANNOUNCED):
                await turn.expect(f"{ANNOUNCED}:{assignment.id}", TIME_TO_WRITE)
    return assignment


async def waiting_assignments(turn: Turn, school_class: SchoolClass) -> tuple[Reply, ...]:
    """For a learner who joined late, or has lost the notice."""
    store = Assignments(turn.database)
    recent = [each for each in await store.of_class(school_class.id) if each.created_at > turn.now - OFFERED_FOR]
    waiting = [
        each
        for each in recent
        if not _is_off(turn, each) and not is_done(each, (await store.work(each)).get(turn.learner.id, Work()))
    ]
    return tuple(_announcement(each, school_class, turn.say) for each in waiting[:MOST_OFFERED])


async def begin(turn: Turn, argument: str) -> Reply:
    (assignment_id,) = numbers(argument, 1) or (0,)
    assignment = await Assignments(turn.database).set_for(turn.learner.id, assignment_id)
    if not assignment or _is_off(turn, assignment):
        return Reply.of(turn.say("classes.assignment.gone"), fleeting=True)
    if not assignment.prompt:
        return await start_session(turn, assignment.point)
    await turn.expect(f"{WRITING}:{assignment.id}", TIME_TO_WRITE)
    return Reply((Block.of(assignment.prompt, style=Style.BOLD), Block.of(turn.say("classes.assignment.write_now"))))


async def hand_in(turn: Turn, message: Message) -> Reply | None:
    """The first text after "Write my answer" is the answer. A text without that tap gets a button to hand it in."""
    name, argument = _awaited(turn)
    if name not in (WRITING, ANNOUNCED) or turn.in_group or (isinstance(turn.event, Text) and turn.event.edited):
        return None
    if not (assignment := await Assignments(turn.database).set_for(turn.learner.id, int(argument))):
        await turn.expect(None)
        return None
    if name == WRITING:
        return await _submit(turn, assignment, message)
    return Reply(
        (), (Button(turn.say("classes.assignment.hand_in"), f"hand-in:{assignment.id}:{message.id}", new_row=True),)
    )


async def hand_in_earlier(turn: Turn, argument: str) -> Reply | None:
    assignment_id, message_id = numbers(argument, 2) or (0, 0)
    assignment = await Assignments(turn.database).set_for(turn.learner.id, assignment_id)
    if not (assignment and assignment.prompt):
        return Reply.of(turn.say("classes.assignment.gone"), fleeting=True)
    message = await turn.history.message(message_id)
    return await _submit(turn, assignment, message) if message else None


async def _submit(turn: Turn, assignment: Assignment, message: Message) -> Reply:
    if _awaited(turn) in ((WRITING, str(assignment.id)), (ANNOUNCED, str(assignment.id))):
        await turn.expect(None)
    await Assignments(turn.database).submit(assignment.id, message)
    more = Button(turn.say("classes.assignment.write_more"), f"assignment:{assignment.id}")
    return Reply((Block.of(turn.say("classes.assignment.handed_in"), Role.REMARK),), (more,))


def _awaited(turn: Turn) -> tuple[str, str]:
    is_open = (turn.learner.awaiting_until or turn.now) > turn.now
    name, _, argument = ((turn.learner.awaiting or "") if is_open else "").partition(":")
    return name, argument


def _is_off(turn: Turn, assignment: Assignment) -> bool:
    return not assignment.prompt and is_point_off(assignment.point or "", turn.rules)


def _announcement(assignment: Assignment, school_class: SchoolClass, say: Wording) -> Reply:
    kind = "writing" if assignment.prompt else "drill"
    task = assignment.prompt or say.title(assignment.point or "")
    blocks = Block.of(say(f"classes.assignment.{kind}", name=school_class.name)), Block.of(task, style=Style.BOLD)
    return Reply(blocks, (Button(say(f"classes.assignment.begin_{kind}"), f"assignment:{assignment.id}"),))
