"""Checks a learner's text, records it, and composes the reply."""

import asyncio
from collections.abc import Sequence

from bot.language.edits import Edit, apply_edits, overlap
from bot.store.models.history import Message
from bot.tutor.english import has_words, is_english
from bot.tutor.events import MAX_CHARACTERS, Text
from bot.tutor.feature import Feature, Listener, numbers
from bot.tutor.marking import mark_corrected
from bot.tutor.pages import Page
from bot.tutor.ranking import CHAT_SLIPS, ranked_corrections
from bot.tutor.recurrence import recurrence_remark
from bot.tutor.replies import Block, Reply, Role, Style
from bot.tutor.report import Report
from bot.tutor.turn import Turn

CONTEXT_MESSAGES = 3
CONTEXT_CHARACTERS = 2_000


async def correct(turn: Turn, event: Text, listeners: Sequence[Listener]) -> Reply:
    history = turn.history
    if objection := await asyncio.to_thread(_objection, event):
        if event.edited:
            await history.remove(event.chat, event.key)
        return Reply.of(turn.say(objection, limit=MAX_CHARACTERS))
    earlier = await history.texts_before(event.chat, event.key, event.sent_at, CONTEXT_MESSAGES)
    context = turn.context("\n".join(earlier)[-CONTEXT_CHARACTERS:])
    notes = (await turn.services.checking.check(_with_code_masked(event), context)).notes
    kept = [Edit(part.start, part.end, "") for part in event.kept]
    report = Report(event.text, tuple(note for note in notes if not any(overlap(note.finding, k) for k in kept)))
    message = await history.record(
        Message(
            chat=event.chat,
            key=event.key,
            text=event.text,
            word_count=len(event.text.split()),
            first_language=turn.first_language,
            sent_at=event.sent_at,
            corrections=ranked_corrections(report),
        )
    )
    reply = await _compose(turn, event, message)
    for listener in listeners:
        if more := await listener(turn, message):
            reply = Reply(reply.blocks + more.blocks, reply.buttons + more.buttons, then=reply.then + more.then)
    return reply


async def _compose(turn: Turn, event: Text, message: Message) -> Reply:
    say = turn.say
    errors = [each for each in message.corrections if each.counted]
    slips = [each for each in message.corrections if each.rule in CHAT_SLIPS]
    page, limited = Page.of(message.corrections, say), turn.services.checking.proofreader.limited
    blocks = [Block(mark_corrected(event.text, errors, slips, event.kept), Role.CORRECTED)]
    if not errors:
        verdict = "limited" if limited else "only_hints" if page.points else "only_slips" if slips else "correct"
        blocks.append(Block.of(say(f"chat.no_errors.{verdict}"), Role.TEXT if limited else Role.PRAISE))
    blocks += page.blocks
    if not turn.in_group and (remark := await recurrence_remark(turn.history, message, page.shown, say)):
        blocks.append(Block.of(remark, Role.REMARK))
    if errors and limited:
        blocks.append(Block.of(say("chat.reply.limited"), Role.REMARK))
    return Reply(tuple(blocks), page.buttons)


async def _page(turn: Turn, argument: str) -> Page:
    message_id, start = numbers(argument, 2) or (0, 0)
    return Page.of(await turn.history.corrections_of(message_id), turn.say, start)


async def _why(turn: Turn, argument: str) -> Reply | None:
    return reply if (reply := (await _page(turn, argument)).why()).blocks else None


async def _more(turn: Turn, argument: str) -> Reply | None:
    return reply if (reply := (await _page(turn, argument)).more()).blocks else None


def _objection(event: Text) -> str | None:
    if len(event.text) > MAX_CHARACTERS:
        return "chat.cannot_check.too_long"
    if not has_words(text := _with_code_masked(event)):
        return "chat.cannot_check.no_words"
    return None if is_english(text) else "chat.cannot_check.not_english"


def _with_code_masked(event: Text) -> str:
    """Checkers know code by its backticks. The mask has the code's own length, so that offsets hold."""
    code = [part for part in event.kept if part.style in (Style.CODE, Style.CODE_BLOCK) and part.end - part.start > 2]
    return apply_edits(event.text, (Edit(c.start, c.end, f"`{'x' * (c.end - c.start - 2)}`") for c in code))


FEATURE = Feature(buttons={"why": _why, "more": _more}, in_groups=frozenset({"why", "more"}))
