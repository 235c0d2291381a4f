"""Answers one update exactly once: its history, its letter and its removal are one transaction."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

from sqlalchemy import select
from telegram import ChatMember, Update
from telegram.constants import ChatAction

from bot.metrics import MESSAGES
from bot.store.mailbox import Waiting
from bot.store.models.learners import Learner
from bot.telegram.incoming import ACCOUNT_PREFIX
from bot.telegram.letters import Letter
from bot.telegram.line import Line
from bot.telegram.questions import question_in
from bot.tutor.events import Blocked, Sender
from bot.tutor.replies import Reply

# A typing action counts against the rate limit, so a quick reply goes without one.
SLOW_REPLY_SECONDS = 1.0
TYPING_LASTS_SECONDS = 4.5


class _AnsweredElsewhere(BaseException):
    """Undoes the transaction. The tutor would take an `Exception` for a fault, and apologise."""


async def respond(line: Line, waiting: Waiting, *, give_up: bool = False) -> tuple[int, Letter] | None:
    """Returns the letter that it has put in the outbox, with its id."""
    update = Update.de_json(waiting.payload, line.bot)
    if (change := update.my_chat_member) and change.new_chat_member.status == ChatMember.BANNED:
        await note_block(line, change.chat.id)
    if (question := await question_in(line, update)) is None:
        await line.mailbox.finish(waiting.id)
        return None
    posted = None

    async def keep(reply: Reply) -> None:
        nonlocal posted
        posted = None
        if not await line.mailbox.finish(waiting.id):
            raise _AnsweredElsewhere
        if reply.forgets:
            await line.outbox.forget(int(question.event.sender.account.removeprefix(ACCOUNT_PREFIX)))
        if letter := question.letter_for(reply):
            letter.asked_at = waiting.received_at.timestamp() if waiting.received_at else None
            posted = await line.outbox.add(letter.chat_id, letter.dump()), letter

    try:
        if give_up:
            async with line.database.atomic():
                await keep(Reply.of(line.tutor.wording(question.event.sender.language)("chat.apology")))
        else:
            async with _typing_if_slow(line, question.envelope):
                await line.tutor.answer(question.event, keep)
    except _AnsweredElsewhere:
        return None
    MESSAGES.labels("telegram", "given_up" if give_up else "answered").inc()
    return posted


async def note_block(line: Line, chat_id: int) -> None:
    """Many block the bot straight after /forget, and that must not make a learner of them again."""
    account = f"{ACCOUNT_PREFIX}{chat_id}"
    async with line.database.transaction() as session:
        is_known = await session.scalar(select(Learner.id).filter_by(account=account))
    if is_known:
        await line.tutor.answer(Blocked(Sender(account)))


@asynccontextmanager
async def _typing_if_slow(line: Line, letter: Letter) -> AsyncIterator[None]:
    async def keep_typing() -> None:
        await asyncio.sleep(SLOW_REPLY_SECONDS)
        with suppress(Exception):  # the reply itself will meet the same trouble, and report it
            while await line.pace.take_spare():
                await line.bot.send_chat_action(letter.chat_id, ChatAction.TYPING, message_thread_id=letter.topic_id)
                await asyncio.sleep(TYPING_LASTS_SECONDS)

    typing = asyncio.create_task(keep_typing())
    try:
        yield
    finally:
        typing.cancel()
