"""A short session of questions. Choosing one may ask the language model, so it is chosen before anything is written."""

from collections.abc import Sequence
from datetime import timedelta
from random import Random

from bot.store.drill_cards import is_drillable
from bot.store.drill_sessions import Sessions
from bot.store.models.drills import DrillQuestion, DrillSession
from bot.tutor.drills.choosing import Chooser
from bot.tutor.drills.deck import Deck
from bot.tutor.drills.exercise import Exercise, Step
from bot.tutor.drills.planning import plan_points, plan_session
from bot.tutor.drills.showing import show_question
from bot.tutor.feature import numbers
from bot.tutor.replies import Reply
from bot.tutor.turn import Turn

PATIENCE = timedelta(hours=3)


async def start_session(turn: Turn, point: str | None = None) -> Reply:
    """On one point, or else on whatever is due."""
    return await _start(turn, [point] if point else [])


async def practise_message(turn: Turn, argument: str) -> Reply | None:
    """It opens with a fresh sentence, since the correction of their own is on the screen."""
    (message_id,) = numbers(argument, 1) or (0,)
    points = [each.point for each in await turn.history.corrections_of(message_id) if is_drillable(each)]
    return await _start(turn, points, fresh=True) if points else None


async def chooser_for(turn: Turn) -> Chooser:
    """Its chances are seeded, so that an event that is tried again gets the same reply."""
    asked = await sessions_of(turn).questions()
    return Chooser(await Deck.open(turn), asked, Random(f"{turn.learner.id} {asked[0].id if asked else 0}"))


async def open_session(chooser: Chooser, plan: Sequence[Step], first: Exercise) -> tuple[DrillQuestion, DrillSession]:
    turn = chooser.deck.turn
    drill = DrillSession(started_at=turn.now, plan=[list(step) for step in plan])
    await chooser.deck.save()
    await sessions_of(turn).begin(drill)
    return await add_question(turn, drill, 0, plan[0], first), drill


async def add_question(turn: Turn, drill: DrillSession, position: int, step: Step, exercise: Exercise) -> DrillQuestion:
    question = DrillQuestion(
        session_id=drill.id,
        position=position,
        point=step.point,
        correction_id=exercise.correction_id,
        exercise=exercise.dump(),
    )
    await sessions_of(turn).add(question)
    return question


async def ask(turn: Turn, question: DrillQuestion, drill: DrillSession) -> Reply:
    await turn.expect(f"drill:{question.id}", PATIENCE)
    return show_question(turn.say, question, len(drill.plan))


def sessions_of(turn: Turn) -> Sessions:
    return Sessions(turn.database, turn.learner.id)


async def _start(turn: Turn, points: Sequence[str], *, fresh: bool = False) -> Reply:
    chooser = await chooser_for(turn)
    plan = plan_points(chooser.deck, points) or plan_session(chooser.deck, chooser.chance, asked_for=True)
    if not plan:
        return Reply.of(turn.say("drills.summary.nothing"))
    return await ask(turn, *await open_session(chooser, plan, await chooser.choose(plan[0], fresh=fresh)))
