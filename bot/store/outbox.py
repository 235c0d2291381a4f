"""What one Telegram bot has yet to send, and what it must remember of what it has sent."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import bindparam, delete, insert, select, update

from bot.store.database import Database
from bot.store.mailbox import Payload
from bot.store.models.telegram import TelegramLetter, TelegramPoll, TelegramReply

# An edit after this long gets a new reply, and an answer to a quiz none.
LINKS_LAST = timedelta(days=60)

_ADD = insert(TelegramLetter).returning(TelegramLetter.id)
_REMOVE = delete(TelegramLetter).filter_by(id=bindparam("letter"))
_ANSWER = select(TelegramReply.reply_ids, TelegramReply.had_extras).filter_by(
    bot_id=bindparam("bot"), chat_id=bindparam("chat"), message_id=bindparam("message")
)


class Answer(NamedTuple):
    reply_ids: list[int]
    had_extras: bool


@dataclass(frozen=True)
class Outbox:
    database: Database
    bot_id: int

    async def add(self, chat_id: int, payload: Payload) -> int:
        async with self.database.writing() as connection:
            added = await connection.execute(_ADD, {"bot_id": self.bot_id, "chat_id": chat_id, "payload": payload})
            return added.scalar_one()

    async def revise(self, letter_id: int, payload: Payload) -> None:
        async with self.database.writing() as connection:
            await connection.execute(update(TelegramLetter).filter_by(id=letter_id).values(payload=payload))

    async def remove(self, letter_id: int) -> None:
        async with self.database.writing() as connection:
            await connection.execute(_REMOVE, {"letter": letter_id})

    async def answer_to(self, chat_id: int, message_id: int) -> Answer | None:
        async with self.database.engine.connect() as connection:
            rows = await connection.execute(_ANSWER, {"bot": self.bot_id, "chat": chat_id, "message": message_id})
        return Answer(*row) if (row := rows.first()) else None

    async def note_answer(self, chat_id: int, message_id: int, answer: Answer, now: datetime) -> None:
        row = {"bot_id": self.bot_id, "chat_id": chat_id, "message_id": message_id, "made_at": now}
        async with self.database.writing() as connection:
            await connection.execute(self.database.upsert(TelegramReply), row | answer._asdict())

    async def note_poll(self, chat_id: int, poll_id: str, action: str, now: datetime) -> None:
        row = {"bot_id": self.bot_id, "chat_id": chat_id, "poll_id": poll_id, "action": action, "made_at": now}
        async with self.database.writing() as connection:
            await connection.execute(self.database.upsert(TelegramPoll), row)

    async def poll_action(self, chat_id: int, poll_id: str) -> str | None:
        async with self.database.transaction() as session:
            poll = await session.get(TelegramPoll, (self.bot_id, chat_id, poll_id))
            return poll.action if poll else None

    async def forget(self, user_id: int) -> None:
        """A private chat has its person's id, under every bot. Nothing kept about a group names anyone."""
        async with self.database.writing() as connection:
            for table in (TelegramLetter, TelegramReply, TelegramPoll):
                await connection.execute(delete(table).filter_by(chat_id=user_id))

    async def prune(self, now: datetime) -> None:
        async with self.database.writing() as connection:
            await connection.execute(delete(TelegramReply).where(TelegramReply.made_at < now - LINKS_LAST))
            await connection.execute(delete(TelegramPoll).where(TelegramPoll.made_at < now - LINKS_LAST))
