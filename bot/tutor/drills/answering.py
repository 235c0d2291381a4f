"""Takes an answer, explains it, and goes on to the next question."""

from bot.store.drill_cards import Cards, is_drillable
from bot.store.models.drills import DrillAnswer, DrillQuestion, DrillSession
from bot.store.models.history import Message
from bot.tutor.drills.exercise import CORRECT, MARKED, Exercise, Form, Outcome, Step
from bot.tutor.drills.explaining import explanation
from bot.tutor.drills.grading import Mark, mark_option, mark_text
from bot.tutor.drills.planning import FORMS, revised
from bot.tutor.drills.schedule import note_interest
from bot.tutor.drills.session import PATIENCE, add_question, ask, chooser_for, sessions_of
from bot.tutor.drills.showing import show_summary, show_verdict
from bot.tutor.drills.typed import words_of
from bot.tutor.events import Text
from bot.tutor.feature import numbers
from bot.tutor.replies import Block, Button, Reply, Role
from bot.tutor.turn import Turn

REMINDED = ":reminded"
GIVING_UP = ("skip", "pass", "i don't know", "i dont know", "i do not know", "don't know", "idk", "no idea")
TYPED_BUTTONS = {**dict.fromkeys(GIVING_UP, Outcome.SKIPPED), "stop": Outcome.STOPPED, "quit": Outcome.STOPPED}


async def take_option(turn: Turn, argument: str) -> Reply | None:
    question_id, index = numbers(argument, 2) or (0, 0)
    if not (found := await sessions_of(turn).question(question_id)):
        return None
    exercise = Exercise.load(found[0].exercise)
    if index >= len(exercise.options):
        return None
    return await _settle(turn, *found, mark_option(exercise.item, exercise.options[index]))


async def take_button(outcome: Outcome, turn: Turn, argument: str) -> Reply | None:
    found = await _question(turn, argument)
    return found and await _settle(turn, *found, Mark(outcome))


async def take_text(turn: Turn, argument: str, event: Text) -> Reply | None:
    found = await _question(turn, argument.removesuffix(REMINDED))
    if not found or found[0].outcome:
        return None
    exercise = Exercise.load(found[0].exercise)
    if not (mark := _typed_button(turn, exercise, event.text) or await mark_text(turn, exercise, event.text)):
        return None
    if mark.outcome is None:
        return Reply.of(turn.say("drills.written.too_short", phrase=exercise.phrase))
    return await _settle(turn, *found, mark)


async def refuse_edited_answer(turn: Turn, event: Text) -> Reply | None:
    """An answer counts once, and editing it doesn't make free writing of it."""
    sessions = sessions_of(turn)
    # With hints first, what follows a correction is a try at that.
    written = await turn.history.latest_message(event.chat, event.sent_at) if turn.learner.hint_first else None
    earliest = max(event.sent_at - PATIENCE, written.sent_at) if written else event.sent_at - PATIENCE
    for question in (await sessions.questions())[: len(FORMS) + 1]:
        found = await sessions.question(question.id)
        is_from_then = found and earliest <= found[1].started_at <= event.sent_at
        if question.outcome and is_from_then and await mark_text(turn, Exercise.load(question.exercise), event.text):
            return _already_done(turn)
    return None


async def ask_again(turn: Turn, argument: str) -> Reply | None:
    if not (found := await _question(turn, argument)):
        return None
    return _already_done(turn) if found[0].outcome else await ask(turn, *found)


async def offer_practice(turn: Turn, message: Message) -> Reply | None:
    if turn.in_group:
        return None
    if reminder := await _reminder(turn):
        return reminder
    is_worth_it = any(map(is_drillable, message.corrections))
    return Reply((), (Button(turn.say("drills.buttons.practise"), f"practise:{message.id}"),)) if is_worth_it else None


async def _reminder(turn: Turn) -> Reply | None:
    """The learner has written something else while a question waits. The second time, it stops waiting."""
    name, _, argument = (turn.learner.awaiting or "").partition(":")
    until = turn.learner.awaiting_until
    if name != "drill" or until is None or until < turn.now or (isinstance(turn.event, Text) and turn.event.edited):
        return None
    found = await _question(turn, argument)
    exercise = Exercise.load(found[0].exercise) if found and not found[0].outcome else None
    if exercise is None or exercise.form is Form.QUIZ:
        await turn.expect(None)
        return None
    await turn.expect(f"drill:{argument}{REMINDED}", PATIENCE)
    text = turn.say(f"drills.waiting.{'write' if exercise.phrase else 'other'}", phrase=exercise.phrase)
    return Reply((Block.of(text, Role.REMARK),), (Button(turn.say("drills.buttons.back"), f"drillback:{argument}"),))


async def _settle(turn: Turn, question: DrillQuestion, drill: DrillSession, mark: Mark) -> Reply:
    if question.outcome:
        return _already_done(turn)
    exercise, sessions = Exercise.load(question.exercise), sessions_of(turn)
    correction = await Cards(turn.database, turn.learner.id).correction(question.correction_id or 0)
    outcome = mark.outcome or Outcome.SKIPPED
    if question.correction_id and not correction and outcome is not Outcome.STOPPED:
        outcome = Outcome.WITHDRAWN
    chooser = await chooser_for(turn)
    own_session = [each for each in chooser.asked if each.session_id == drill.id]
    for each in own_session:
        each.outcome = outcome if each.id == question.id else each.outcome
    position = question.position + 1
    goes_on = position < len(drill.plan) and outcome is not Outcome.STOPPED
    step = revised(Step(*drill.plan[position]), chooser.deck, chooser.chance) if goes_on else None
    following = step and await chooser.choose(step)
    is_second = sum(each.point == question.point and each.outcome in MARKED for each in chooser.asked) % 2 == 0
    why = await explanation(turn, exercise.item, correction, go_further=is_second and outcome in CORRECT)

    if not await sessions.close(question.id, outcome):
        return _already_done(turn)
    if outcome in MARKED:
        item, point = exercise.item, question.point
        chooser.deck.grade(point, item.kind, outcome)
        await sessions.add(DrillAnswer(point=point, kind=item.kind, correct=outcome in CORRECT, answered_at=turn.now))
    await chooser.deck.save()
    await note_interest(turn)

    if step and following:
        sequel = await ask(turn, await add_question(turn, drill, position, step, following), drill)
    else:
        await turn.expect(None)
        sequel = show_summary(turn.say, own_session, stopped=outcome is Outcome.STOPPED)
    if outcome is Outcome.STOPPED:
        return sequel
    if outcome is Outcome.WITHDRAWN:
        return Reply((Block.of(turn.say("drills.withdrawn")),), then=(sequel,))
    return Reply(show_verdict(turn.say, exercise, mark, why), then=(sequel,))


def _typed_button(turn: Turn, exercise: Exercise, text: str) -> Mark | None:
    """Such as "skip" or "I don't know", unless that is one of the options."""
    item, words = exercise.item, words_of(text)
    labels = {turn.say("drills.buttons.skip"): Outcome.SKIPPED, turn.say("drills.buttons.stop"): Outcome.STOPPED}
    if text.strip() and not text.strip(" ?？"):
        return Mark(Outcome.SKIPPED)
    if not words or words in map(words_of, (item.answer, *item.wrong, *item.also)):
        return None
    return next((Mark(outcome) for name, outcome in (TYPED_BUTTONS | labels).items() if words_of(name) == words), None)


async def _question(turn: Turn, argument: str) -> tuple[DrillQuestion, DrillSession] | None:
    found = numbers(argument, 1)
    return await sessions_of(turn).question(found[0]) if found else None


def _already_done(turn: Turn) -> Reply:
    return Reply.of(turn.say("drills.already_done"), fleeting=True)
