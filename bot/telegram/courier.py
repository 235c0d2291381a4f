"""Sends a letter from the outbox, noting each step, so that a crash repeats one message at most."""

import logging
from contextlib import suppress
from functools import partial

from telegram import Message
from telegram.error import Forbidden, InvalidToken, TelegramError

from bot.metrics import REPLY_SECONDS, SEND_FAILURES
from bot.store.outbox import Answer, Outbox
from bot.telegram.letters import Letter
from bot.telegram.line import Line
from bot.telegram.outgoing import Destination
from bot.telegram.parcels import Parcel, parcels_of
from bot.telegram.responder import note_block
from bot.tutor.replies import Quiz

ACKNOWLEDGE_SECONDS = 3

logger = logging.getLogger(__name__)


async def deliver(line: Line, letter_id: int, letter: Letter) -> None:
    if letter.query_id and not letter.done:
        # After downtime the query is too old to acknowledge, but the learner still wants the answer.
        with suppress(TelegramError):
            await line.bot.answer_callback_query(letter.query_id, letter.toast, read_timeout=ACKNOWLEDGE_SECONDS)
    parcels = parcels_of(letter)[letter.done :]
    try:
        for left, parcel in zip(reversed(range(len(parcels))), parcels, strict=True):
            sent = await _send(line, letter, parcel)
            if letter.asked_at and not letter.done:
                REPLY_SECONDS.labels("telegram").observe(line.now().timestamp() - letter.asked_at)
            letter.done += 1
            await line.with_database(partial(_note, line, letter_id, letter, parcel, sent, is_last=not left))
    except Forbidden:
        SEND_FAILURES.labels("blocked").inc()
        parcels = []
        # The goodbye to someone who has been forgotten finds no learner, and so leaves no trace.
        await line.with_database(partial(note_block, line, letter.chat_id))
    if not parcels:
        await line.with_database(partial(line.outbox.remove, letter_id))
    if letter.reply.forgets:
        await line.with_database(line.database.scrub)


async def _send(line: Line, letter: Letter, parcel: Parcel) -> Message | None:
    try:
        return await Destination(line, letter).send(parcel)
    except (Forbidden, InvalidToken):
        raise
    except TelegramError as error:
        SEND_FAILURES.labels("refused").inc()
        logger.warning("Telegram refused a message, which is dropped: %s", error.message.partition('"')[0])
        return None


async def _note(
    line: Line, letter_id: int, letter: Letter, parcel: Parcel, sent: Message | None, *, is_last: bool
) -> None:
    """Until this is committed, a crash would send the parcel again."""
    outbox, leaves_a_trace = Outbox(line.database.express, line.bot.id), not letter.reply.forgets
    async with outbox.database.atomic():
        if leaves_a_trace and isinstance(parcel, Quiz) and sent and sent.poll:
            await outbox.note_poll(letter.chat_id, sent.poll.id, parcel.action, line.now())
        if not is_last:
            await outbox.revise(letter_id, letter.dump())
            return
        await outbox.remove(letter_id)
        if leaves_a_trace and letter.is_answer and letter.under:
            answer = Answer(letter.holders, letter.had_extras)
            await outbox.note_answer(letter.chat_id, letter.under, answer, line.now())
