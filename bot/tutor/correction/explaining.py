"""Composes the explanation of a recorded message, and answers its buttons."""

from collections.abc import Sequence
from dataclasses import replace

from bot.checkers.finding import Severity
from bot.store.models.history import Message
from bot.tutor.correction.marking import mark_corrected
from bot.tutor.correction.pages import Page
from bot.tutor.correction.ranking import CHAT_SLIPS
from bot.tutor.events import Kept
from bot.tutor.feature import numbers
from bot.tutor.memory.recurrence import recurrence_in
from bot.tutor.replies import Block, Reply, Role
from bot.tutor.turn import Turn


async def explain(turn: Turn, message: Message, kept: Sequence[Kept] = ()) -> Reply:
    """The corrected text and the first page, without "I was right", which comes after other features' buttons."""
    say = turn.say
    errors = [each for each in message.corrections if each.counted]
    slips = [each for each in message.corrections if each.rule in CHAT_SLIPS and each.severity == Severity.HINT]
    page, limited = Page.of(message.corrections, say), turn.services.checking.proofreader.limited
    recurrence = await recurrence_in(turn, message, page.standing)
    page = replace(page, details=recurrence.details, in_group=turn.in_group)
    blocks = [Block(mark_corrected(message.text, errors, slips, kept), Role.CORRECTED)]
    if not errors and not page.has_doubt:
        verdict = "limited" if limited else "only_hints" if page.points else "only_slips" if slips else "correct"
        blocks.append(Block.of(say(f"chat.no_errors.{verdict}"), Role.TEXT if limited else Role.PRAISE))
    blocks += page.blocks
    if recurrence.remark:
        blocks.append(Block.of(recurrence.remark, Role.REMARK))
    if errors and limited:
        blocks.append(Block.of(say("chat.reply.limited"), Role.REMARK))
    return Reply(tuple(blocks), page.buttons)


async def show_why(turn: Turn, argument: str) -> Reply | None:
    message_id, start = numbers(argument, 2) or (0, 0)
    reply = Page.of(await turn.history.corrections_of(message_id), turn.say, start).why()
    return reply if reply.blocks else None


async def show_more(turn: Turn, argument: str) -> Reply | None:
    message_id, start = numbers(argument, 2) or (0, 0)
    if not (message := await turn.history.message(message_id)):
        return None
    page = Page.of(message.corrections, turn.say, start)
    page = replace(page, details=(await recurrence_in(turn, message, page.standing)).details, in_group=turn.in_group)
    return Reply(page.blocks, page.buttons + page.objection) if page.blocks else None
