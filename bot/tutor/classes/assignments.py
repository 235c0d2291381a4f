"""Drills and writing prompts that a teacher sets, as the learners meet them."""

from datetime import timedelta

from bot.feedback.points import point_title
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
WRITING = "assignment"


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
    return assignment


async def waiting_assignments(turn: Turn, school_class: SchoolClass) -> tuple[Reply, ...]:
    """For a learner who joined late, or has lost the notice."""
    store = Assignments(turn.database)
    recent = [each for each in await store.of_class(school_class.id) if each.created_at > turn.now - OFFERED_FOR]
    waiting = [each for each in recent if not is_done(each, (await store.work(each)).get(turn.learner.id, Work()))]
    return tuple(_announcement(each, school_class, turn.say) for each in waiting[:MOST_OFFERED])


async def begin(turn: Turn, argument: str) -> Reply:
    (assignment_id,) = numbers(argument, 1) or (0,)
    if not (assignment := await Assignments(turn.database).set_for(turn.learner.id, assignment_id)):
        return Reply.of(turn.say("classes.assignment.gone"), fleeting=True)
    if not assignment.prompt:
        return await start_session(turn, assignment.point)
    await turn.expect(f"{WRITING}:{assignment.id}", TIME_TO_WRITE)
    return Reply((Block.of(assignment.prompt, style=Style.BOLD), Block.of(turn.say("classes.assignment.write_now"))))


async def hand_in(turn: Turn, message: Message) -> Reply | None:
    """The first text after "Write my answer" is the answer. It is corrected like any other."""
    name, _, assignment_id = (turn.learner.awaiting or "").partition(":")
    is_edit = isinstance(turn.event, Text) and turn.event.edited
    if name != WRITING or turn.in_group or is_edit or (turn.learner.awaiting_until or turn.now) <= turn.now:
        return None
    await turn.expect(None)
    store = Assignments(turn.database)
    if not (assignment := await store.set_for(turn.learner.id, int(assignment_id))):
        return None
    await store.submit(assignment.id, message)
    more = Button(turn.say("classes.assignment.write_more"), f"assignment:{assignment.id}")
    return Reply((Block.of(turn.say("classes.assignment.handed_in"), Role.REMARK),), (more,))


def _announcement(assignment: Assignment, school_class: SchoolClass, say: Wording) -> Reply:
    kind = "writing" if assignment.prompt else "drill"
    task = assignment.prompt or point_title(assignment.point or "", say.messages, say.language)
    blocks = Block.of(say(f"classes.assignment.{kind}", name=school_class.name)), Block.of(task, style=Style.BOLD)
    return Reply(blocks, (Button(say(f"classes.assignment.begin_{kind}"), f"assignment:{assignment.id}"),))
