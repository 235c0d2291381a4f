"""Sends the daily drills that have fallen due."""

import logging

from sqlalchemy.exc import IntegrityError, SQLAlchemyError

from bot.store.daily_drills import claim_daily_drill, due_daily_drills
from bot.store.models.drills import DailyDrill
from bot.store.models.learners import Learner
from bot.tutor.drills.planning import plan_session
from bot.tutor.drills.schedule import DAY, DAYS_BETWEEN, next_time, time_to_keep
from bot.tutor.drills.session import chooser_for, open_session
from bot.tutor.drills.showing import show_question
from bot.tutor.drills.syllabus import bank_for
from bot.tutor.replies import Block, Button, Reply
from bot.tutor.services import Services
from bot.tutor.turn import Turn

# About as many as Telegram will take before the next sweep.
MOST_IN_A_SWEEP = 1_000

logger = logging.getLogger(__name__)


async def send_daily_drills(services: Services) -> None:
    for daily, learner in await due_daily_drills(services.database, services.now(), MOST_IN_A_SWEEP):
        was_due_at = daily.next_at
        try:
            await _send(services, daily, learner)
        except IntegrityError:
            continue  # the sentence that it asked about has just been edited, so the next sweep chooses again
        except SQLAlchemyError:
            raise
        except Exception:
            # Left as it is, it would head the queue for ever.
            logger.exception("Could not make a daily drill.")
            daily.next_at = services.now() + DAY
            await claim_daily_drill(services.database, daily, was_due_at)


async def _send(services: Services, daily: DailyDrill, learner: Learner) -> None:
    turn, was_due_at = await Turn.of(services, learner), daily.next_at
    if learner.blocked or not bank_for(turn.rules) or not (moment := time_to_keep(daily, turn.zone, turn.now)):
        daily.next_at = next_time(daily, turn.zone, turn.now)
        await claim_daily_drill(services.database, daily, was_due_at)
        return
    chooser = await chooser_for(turn)
    plan = plan_session(chooser.deck, chooser.chance, asked_for=False)
    first = await chooser.choose(plan[0])
    daily.last_at, daily.last_on, daily.unanswered = moment, moment.astimezone(turn.zone).date(), daily.unanswered + 1
    daily.next_at = next_time(daily, turn.zone, turn.now)
    async with services.database.atomic():
        if await claim_daily_drill(services.database, daily, was_due_at):
            question, _ = await open_session(chooser, plan, first)
            await services.notify(
                learner, _notice(turn, daily, show_question(turn.say, question, len(plan)), len(plan))
            )


def _notice(turn: Turn, daily: DailyDrill, question: Reply, total: int) -> Reply:
    """It waits for no text, so whatever the learner writes next is corrected as usual."""
    starts_backing_off = daily.unanswered == DAYS_BETWEEN.count(1)
    key = "last" if daily.next_at is None else "less_often" if starts_backing_off else "usual"
    greeting = Block.of(turn.say(f"drills.daily.greeting.{key}", total=total))
    buttons = (question.buttons[0], Button(turn.say("drills.buttons.pause"), "daily:pause"))
    return Reply((greeting, *question.blocks), buttons, quiz=question.quiz)
