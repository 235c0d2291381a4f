"""What one Telegram bot has yet to answer."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any, NamedTuple

from sqlalchemy import BigInteger, bindparam, delete, func, literal_column, null, select, union, union_all, update

from bot.store.database import Database
from bot.store.models.telegram import TelegramLetter, TelegramMark, TelegramUpdate

# Telegram repeats an update for a day at most, and numbers them afresh only after a week.
MARKS_LAST = timedelta(days=3)

Payload = dict[str, Any]


class Arrival(NamedTuple):
    """It is a repeat if its first mark is known. The others only make later updates repeats."""

    payload: Payload
    chat_id: int
    marks: tuple[str, ...]


class Waiting(NamedTuple):
    """A letter to send, or an update to answer."""

    is_update: bool
    id: int
    payload: Payload
    strikes: int
    received_at: datetime | None


# These run for every message, and building a statement costs more than running it.
_updates, _letters = (TelegramUpdate.metadata.tables[table.__tablename__] for table in (TelegramUpdate, TelegramLetter))
_BOT, _CHAT = bindparam("bot", type_=BigInteger), bindparam("chat", type_=BigInteger)
_NEXT = (
    union_all(
        select(
            literal_column("1").label("is_update"),
            _updates.c.update_id.label("id"),
            _updates.c.payload,
            _updates.c.strikes,
            _updates.c.received_at,
        ).filter_by(bot_id=_BOT, chat_id=_CHAT),
        select(literal_column("0"), _letters.c.id, _letters.c.payload, literal_column("0"), null()).filter_by(
            bot_id=_BOT, chat_id=_CHAT
        ),
    )
    .order_by("is_update", "id")
    .limit(1)
)
_FINISH = delete(_updates).filter_by(bot_id=_BOT, update_id=bindparam("id"))


@dataclass(frozen=True)
class Mailbox:
    database: Database
    # Each bot numbers its updates and messages by itself, and a school may change its bot.
    bot_id: int

    async def receive(self, arrivals: Sequence[Arrival], now: datetime) -> None:
        """Stores all but the repeats, so that not even a power cut loses them."""
        # Sorted, so that two front ends take their locks in the same order.
        marks = [{"mark": mark, "made_at": now} for mark in sorted({mark for each in arrivals for mark in each.marks})]
        async with self.database.durable() as connection:
            new = set(await connection.scalars(self.database.insert_new(TelegramMark, "mark"), marks))
            rows = []
            for payload, chat_id, own_marks in arrivals:
                if own_marks[0] in new:
                    row = {"bot_id": self.bot_id, "update_id": payload["update_id"], "payload": payload}
                    rows.append(row | {"chat_id": chat_id, "received_at": now})
                new -= set(own_marks)
            if rows:
                await connection.execute(self.database.insert_new(TelegramUpdate), rows)

    async def adopt(self, chat_of: Callable[[Payload], int]) -> None:
        """Finds the chats of the updates that the first release left."""
        left = select(TelegramUpdate).filter_by(bot_id=self.bot_id, chat_id=None)
        async with self.database.transaction() as session:
            for each in (await session.scalars(left)).all():
                mine = update(TelegramUpdate).filter_by(bot_id=self.bot_id, update_id=each.update_id)
                await session.execute(mine.values(chat_id=chat_of(each.payload)))

    async def next(self, chat_id: int) -> Waiting | None:
        """A chat's letters go before its next update is answered."""
        async with self.database.engine.connect() as connection:
            row = (await connection.execute(_NEXT, {"bot": self.bot_id, "chat": chat_id})).first()
        return Waiting(*row) if row else None

    async def finish(self, update_id: int) -> bool:
        """False if it had been finished already."""
        async with self.database.writing() as connection:
            return bool((await connection.execute(_FINISH, {"bot": self.bot_id, "id": update_id})).rowcount)

    async def suspect(self, chat_id: int | None = None) -> None:
        """Gives a first strike to whatever a dead process may have had in hand, in one chat or in all."""
        heads = select(func.min(TelegramUpdate.update_id)).filter_by(bot_id=self.bot_id).group_by("chat_id")
        heads = heads if chat_id is None else heads.filter_by(chat_id=chat_id)
        clean = update(_updates).filter_by(bot_id=self.bot_id, strikes=0).where(_updates.c.update_id.in_(heads))
        async with self.database.writing() as connection:
            await connection.execute(clean.values(strikes=1))

    async def set_strikes(self, update_id: int, strikes: int) -> None:
        mine = update(_updates).filter_by(bot_id=self.bot_id, update_id=update_id)
        async with self.database.writing() as connection:
            await connection.execute(mine.values(strikes=strikes))

    async def busy_chats(self) -> set[int]:
        chats = union(*(select(table.c.chat_id).filter_by(bot_id=self.bot_id) for table in (_updates, _letters)))
        async with self.database.engine.connect() as connection:
            return {chat for chat in await connection.scalars(chats) if chat is not None}

    async def backlog(self) -> tuple[int, int]:
        """How many updates and how many letters are waiting."""
        counts = (select(func.count()).where(table.c.bot_id == self.bot_id) for table in (_updates, _letters))
        async with self.database.engine.connect() as connection:
            updates, letters = (await connection.execute(select(*(each.scalar_subquery() for each in counts)))).one()
        return updates, letters

    async def prune(self, now: datetime) -> None:
        async with self.database.writing() as connection:
            await connection.execute(delete(TelegramMark).where(TelegramMark.made_at < now - MARKS_LAST))
