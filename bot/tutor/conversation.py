"""The tutor: an event goes in and a reply comes out."""

import logging
from collections.abc import Awaitable, Callable

from sqlalchemy.exc import InterfaceError, OperationalError
from sqlalchemy.exc import TimeoutError as PoolTimeoutError

from bot.feedback.glosses.glossary import Glossary
from bot.feedback.messages import Messages
from bot.store.database import Database
from bot.store.learners import change_learner, learner_of
from bot.tutor.checking import Checking
from bot.tutor.correction.correcting import correct
from bot.tutor.events import Attachment, Blocked, Event, Press, Text
from bot.tutor.feature import Answer
from bot.tutor.features import FEATURES
from bot.tutor.flooding import Admission, FloodGate, too_fast
from bot.tutor.proofreader import Proofreader
from bot.tutor.replies import Reply
from bot.tutor.rulebook.loading import Rulebooks
from bot.tutor.services import School, Services
from bot.tutor.turn import Turn
from bot.tutor.wording import Wording

DATABASE_TROUBLE = (OperationalError, InterfaceError, PoolTimeoutError)
SILENCE = Reply(())

Keep = Callable[[Reply], Awaitable[None]]
logger = logging.getLogger(__name__)

_COMMANDS = {name: handler for feature in FEATURES for name, handler in feature.commands.items()}
_BUTTONS = {name: handler for feature in FEATURES for name, handler in feature.buttons.items()}
_ANSWERS: dict[str, Answer] = {name: handler for feature in FEATURES for name, handler in feature.answers.items()}
_IN_GROUPS = {name for feature in FEATURES for name in feature.in_groups}
_LASTING = {name for feature in FEATURES for name in feature.outlasts_commands}
_LISTENERS = [feature.after_writing for feature in FEATURES if feature.after_writing]


class Tutor:
    def __init__(
        self,
        proofreader: Proofreader,
        database: Database,
        messages: Messages,
        glossary: Glossary | None = None,
        school: School | None = None,
    ) -> None:
        self.services = Services(
            database, Checking(proofreader), messages, glossary or Glossary(), Rulebooks(database), school or School()
        )
        self._flood_gate = FloodGate()

    def wording(self, language: str | None) -> Wording:
        return self.services.wording(language)

    async def answer(self, event: Event, keep: Keep | None = None) -> Reply:
        """`keep` stores the reply in the same transaction as the event's effects, so that neither happens alone.

        Only `DATABASE_TROUBLE` is raised, and the event can then be tried again. Any other fault gets an apology.
        """
        database = self.services.database
        language = event.sender.language
        try:
            turn = await self._turn(event)
            language = turn.say.language
            async with database.atomic():
                reply = self._refusal(turn) or await _route(turn, event)
                if keep:
                    await keep(reply)
            return reply
        except DATABASE_TROUBLE:
            raise
        except Exception:
            logger.exception("Could not answer a learner.")
        apology = Reply.of(self.wording(language)("chat.apology"), fleeting=isinstance(event, Press))
        if keep:
            async with database.atomic():
                await keep(apology)
        return apology

    async def sweep(self) -> None:
        """Does whatever has fallen due, such as the daily drills."""
        for sweep in filter(None, (feature.sweep for feature in FEATURES)):
            try:
                await sweep(self.services)
            except DATABASE_TROUBLE:
                raise
            except Exception:
                logger.exception("A periodic task failed.")

    def _refusal(self, turn: Turn) -> Reply | None:
        length = len(turn.event.text) if isinstance(turn.event, Text) else 0
        if (admission := self._flood_gate.count(turn.learner.account, turn.now, length)) is Admission.LET_IN:
            return None
        return too_fast(turn.say, fleeting=admission is Admission.REFUSED_AGAIN or isinstance(turn.event, Press))

    async def _turn(self, event: Event) -> Turn:
        database, sender = self.services.database, event.sender
        learner = await learner_of(database, sender.account, self.services.now())
        # Telegram leaves the language out of some updates.
        language = sender.language if sender.locale else learner.app_language
        blocked = learner.blocked if sender.in_group else isinstance(event, Blocked)
        if (language, blocked) != (learner.app_language, learner.blocked):
            await change_learner(database, learner, app_language=language, blocked=blocked)
        return await Turn.of(self.services, learner, event if isinstance(event, Text | Press) else None)


async def _route(turn: Turn, event: Event) -> Reply:
    match event:
        case Blocked():
            return SILENCE
        case Attachment(kind=kind):
            return Reply.of(turn.say(f"chat.cannot_check.{kind}"))
        case Press(action=action):
            return await _follow_button(turn, action) or Reply.of(turn.say("chat.buttons.unavailable"), fleeting=True)
        case Text(command=str(command)):
            return await _run_command(turn, command, event)
        case _:
            return await _take_answer(turn, event) or await correct(turn, event, _LISTENERS)


async def _follow_button(turn: Turn, action: str) -> Reply | None:
    name, _, argument = action.partition(":")
    is_allowed = name in _BUTTONS and (name in _IN_GROUPS or not turn.in_group)
    return (await _BUTTONS[name](turn, argument)) if is_allowed else None


async def _run_command(turn: Turn, command: str, event: Text) -> Reply:
    waited_for = turn.learner.awaiting, turn.learner.awaiting_until
    if command not in _COMMANDS:
        reply = Reply.of(turn.say("chat.unknown_command"))
    elif turn.in_group and command not in _IN_GROUPS:
        reply = Reply.of(turn.say("chat.private_only"))
    else:
        reply = await _COMMANDS[command](turn, event.argument)
    if event.edited:
        await turn.history.remove(event.chat, event.key)
    # A command changes the subject, unless it has just asked a question of its own.
    is_lasting = (turn.learner.awaiting or "").partition(":")[0] in _LASTING
    if not (turn.in_group or is_lasting) and (turn.learner.awaiting, turn.learner.awaiting_until) == waited_for:
        await turn.expect(None)
    return reply


async def _take_answer(turn: Turn, event: Text) -> Reply | None:
    name, _, argument = (turn.learner.awaiting or "").partition(":")
    until = turn.learner.awaiting_until
    if name not in _ANSWERS or turn.in_group or event.edited or until is None or until < turn.now:
        return None
    return await _ANSWERS[name](turn, argument, event)
