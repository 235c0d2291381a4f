"""Checks a learner's text, records it, and composes the reply."""

import asyncio
from collections.abc import Sequence
from dataclasses import replace

from bot.store.models.history import Message
from bot.tutor.correction.explaining import explain, show_more, show_why
from bot.tutor.correction.pages import Page
from bot.tutor.correction.ranking import ranked_corrections
from bot.tutor.correction.reading import is_strict, read, reason_not_to_check
from bot.tutor.drills.answering import refuse_edited_answer
from bot.tutor.events import MAX_CHARACTERS, Text
from bot.tutor.feature import Feature, Listener
from bot.tutor.memory.hinting import await_try, hints_for, mark_edited_try, stop_waiting
from bot.tutor.memory.noticing import find_success, praise
from bot.tutor.replies import Reply
from bot.tutor.turn import Turn

# These buttons show the corrected text, so they wait until a learner who tries first has seen it.
TELLING_BUTTONS = ("words:", "practise:", "analyse:")


async def correct(turn: Turn, event: Text, listeners: Sequence[Listener]) -> Reply:
    # An edit of a text that was never recorded may be of an answer.
    is_unknown = event.edited and not turn.in_group and not await turn.history.has(event.chat, event.key)
    if is_unknown and (marked := await refuse_edited_answer(turn, event) or await mark_edited_try(turn, event)):
        return marked
    if reason := await asyncio.to_thread(reason_not_to_check, event):
        if event.edited:
            await turn.history.remove(event.chat, event.key)
        return Reply.of(turn.say(reason, limit=MAX_CHARACTERS))
    report = await read(turn, event)
    success = await find_success(turn, event, report)
    message = await turn.history.record(
        Message(
            chat=event.chat,
            key=event.key,
            text=event.text,
            word_count=len(event.text.split()),
            first_language=turn.first_language,
            sent_at=event.sent_at,
            corrections=ranked_corrections(report, strict=is_strict(turn)),
        )
    )
    hints = hints_for(turn, message)
    reply = hints or await explain(turn, message, event.kept)
    if success:
        reply = replace(reply, blocks=(*reply.blocks, await praise(turn, message, success)))
    for listener in listeners:
        if more := await listener(turn, message):
            buttons = tuple(each for each in more.buttons if not (hints and each.action.startswith(TELLING_BUTTONS)))
            reply = Reply(reply.blocks + more.blocks, reply.buttons + buttons, then=reply.then + more.then)
    # Only now, since a listener may have been waiting for this text.
    if hints:
        await await_try(turn, message)
        return reply
    await stop_waiting(turn)
    return replace(reply, buttons=reply.buttons + Page.of(message.corrections, turn.say).objection)


FEATURE = Feature(buttons={"why": show_why, "more": show_more}, in_groups=frozenset({"why", "more"}))
