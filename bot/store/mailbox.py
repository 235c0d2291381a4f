"""What one Telegram bot has yet to answer, and what it has answered."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import delete, select

from bot.store.database import Database
from bot.store.models.telegram import TelegramReply, TelegramUpdate

Payload = dict[str, Any]


@dataclass(frozen=True)
class Mailbox:
    database: Database
    # Each bot numbers its updates and messages by itself, and a school may change its bot.
    bot_id: int

    async def receive(self, updates: Sequence[Payload]) -> list[Payload]:
        """Stores the updates, and returns those that were not waiting already."""
        if not updates:
            return []
        by_id = {update["update_id"]: update for update in updates}
        rows = [{"bot_id": self.bot_id, "update_id": key, "payload": update} for key, update in by_id.items()]
        insert = self.database.insert(TelegramUpdate).values(rows).on_conflict_do_nothing()
        async with self.database.transaction() as session:
            return [by_id[key] for key in sorted(await session.scalars(insert.returning(TelegramUpdate.update_id)))]

    async def waiting(self) -> list[Payload]:
        query = select(TelegramUpdate.payload).filter_by(bot_id=self.bot_id).order_by(TelegramUpdate.update_id)
        async with self.database.transaction() as session:
            return list(await session.scalars(query))

    async def finish(self, update_id: int) -> None:
        async with self.database.transaction() as session:
            await session.execute(delete(TelegramUpdate).filter_by(bot_id=self.bot_id, update_id=update_id))

    async def replies_to(self, chat_id: int, message_id: int) -> list[int]:
        async with self.database.transaction() as session:
            known = await session.get(TelegramReply, (self.bot_id, chat_id, message_id))
            return known.reply_ids if known else []

    async def note_replies(self, chat_id: int, message_id: int, reply_ids: list[int]) -> None:
        row = TelegramReply(bot_id=self.bot_id, chat_id=chat_id, message_id=message_id, reply_ids=reply_ids)
        async with self.database.transaction() as session:
            await session.merge(row)
