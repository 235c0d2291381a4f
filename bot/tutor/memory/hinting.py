"""Hint-first mode: the tutor marks the place and the kind, and the learner tries before seeing the answer."""

import asyncio
from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta

from bot.store.drill_cards import is_drillable
from bot.store.models.history import Correction, Message
from bot.tutor.correction.explaining import explain
from bot.tutor.correction.marking import mark_change, mark_places
from bot.tutor.correction.pages import Page
from bot.tutor.correction.reading import read, reason_not_to_check
from bot.tutor.events import MAX_CHARACTERS, Text
from bot.tutor.feature import numbers
from bot.tutor.memory.trying import is_a_try, is_mended, new_errors
from bot.tutor.replies import Block, Button, Reply, Role, Span
from bot.tutor.report import Report
from bot.tutor.turn import Turn

TRIES = 2
PATIENCE = timedelta(hours=1)
GAP = "…"
MOST_NEW_ERRORS = 2


def hints_for(turn: Turn, message: Message) -> Reply | None:
    """None where the usual reply is due."""
    if turn.in_group or not turn.learner.hint_first or not (errors := _to_find(turn, message)):
        return None
    return _hints(turn, message, errors, turn.say("memory.hints.ask", count=len(errors)))


async def await_try(turn: Turn, message: Message) -> None:
    await turn.expect(f"try:{message.id}:1:0", PATIENCE)


async def stop_waiting(turn: Turn) -> None:
    """New writing ends the wait for a try at an older message."""
    if _awaited(turn) and not turn.in_group:
        await turn.expect(None)


async def mark_try(turn: Turn, argument: str, event: Text) -> Reply | None:
    """A try isn't recorded. The argument has the message, the try's number, and a bit for each error mended."""
    message_id, number, mended = numbers(argument, 3) or (0, 0, 0)
    message = await turn.history.message(message_id)
    errors = _to_find(turn, message) if message else []
    if not message or not errors or len(event.text) > MAX_CHARACTERS:
        return None
    if not await asyncio.to_thread(_takes_as_try, event, message, errors):
        return None
    is_sentence = len(event.text.split()) > 2
    attempt = await read(turn, event, (message.chat, message.key)) if is_sentence else Report(event.text, ())
    mended |= sum(is_mended(error, message, attempt) << index for index, error in enumerate(errors))
    left = [error for index, error in enumerate(errors) if not mended >> index & 1]
    counts = {"mended": len(errors) - len(left), "total": len(errors)}
    if left and number < TRIES:
        await turn.expect(f"try:{message.id}:{number + 1}:{mended}", PATIENCE)
        return _hints(turn, message, left, turn.say("memory.hints.again", **counts))
    if _awaited(turn) == message.id:
        await turn.expect(None)
    answer = await _answer(turn, message)
    verdict = turn.say("memory.hints.answer", **counts) if left else turn.say("memory.hints.solved", total=len(errors))
    extras = [
        Block(mark_change(note.before, note.after), Role.HINT, label=turn.say("memory.hints.new"), detail=note.message)
        for note in new_errors(message, attempt)[: 0 if left else MOST_NEW_ERRORS]
    ]
    return replace(answer, blocks=(Block.of(verdict, Role.TEXT if left else Role.PRAISE), *answer.blocks, *extras))


async def mark_edited_try(turn: Turn, event: Text) -> Reply | None:
    """An edited try is one more try, or the last if the answer has been given."""
    message = await turn.history.latest_message(event.chat, event.sent_at) if turn.learner.hint_first else None
    if not message or event.sent_at - message.sent_at > TRIES * PATIENCE:
        return None
    is_open = _awaited(turn) == message.id
    return await mark_try(
        turn, (turn.learner.awaiting or "").removeprefix("try:") if is_open else f"{message.id}:{TRIES}:0", event
    )


async def reveal(turn: Turn, argument: str) -> Reply | None:
    (message_id,) = numbers(argument, 1) or (0,)
    if not (message := await turn.history.message(message_id)):
        return None
    if _awaited(turn) == message.id:
        await turn.expect(None)
    return replace(await _answer(turn, message), in_place=True)


def _takes_as_try(event: Text, message: Message, errors: Sequence[Correction]) -> bool:
    return reason_not_to_check(event) != "chat.cannot_check.not_english" and is_a_try(event.text, message, errors)


def _awaited(turn: Turn) -> int | None:
    name, _, argument = (turn.learner.awaiting or "").partition(":")
    return int(argument.partition(":")[0]) if name == "try" else None


def _to_find(turn: Turn, message: Message) -> list[Correction]:
    """The errors of the first page, in the order of the text."""
    errors = (each for each in Page.of(message.corrections, turn.say).standing if each.counted)
    return sorted(errors, key=lambda error: (error.start, error.end))


def _hints(turn: Turn, message: Message, errors: Sequence[Correction], request: str) -> Reply:
    places = [
        Block((Span(f"[{error.original.strip() or GAP}]"),), Role.EXPLANATION, number, turn.say.kind(error.kind))
        for number, error in enumerate(errors, 1)
    ]
    mended = [error for error in _to_find(turn, message) if error not in errors]
    blocks = (Block.of(request), Block(mark_places(message.text, errors, mended, GAP)), *places)
    return Reply(blocks, (Button(turn.say("memory.hints.show"), f"reveal:{message.id}"),))


async def _answer(turn: Turn, message: Message) -> Reply:
    reply = await explain(turn, message)
    buttons = list(reply.buttons)
    if any(map(is_drillable, message.corrections)):
        buttons.append(Button(turn.say("drills.buttons.practise"), f"practise:{message.id}"))
    return replace(reply, buttons=(*buttons, *Page.of(message.corrections, turn.say).objection))
