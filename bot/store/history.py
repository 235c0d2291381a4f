"""One learner's messages and corrections. No query here can reach another learner's."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import ColumnElement, and_, delete, distinct, func, select
from sqlalchemy.orm import selectinload

from bot.store.database import Database
from bot.store.learners import find_or_add_learner
from bot.store.models.history import Correction, Message
from bot.store.models.retention import ERASED

MOST_EARLIER_ERRORS = 60
MOST_WITH_A_RULE = 200
# A message whose text has been erased is still counted, but there is nothing to show of it.
READABLE = Message.text != ERASED


@dataclass(frozen=True)
class Totals:
    messages: int
    clean_messages: int
    words: int
    errors_by_kind: dict[str, int]  # the most frequent first


@dataclass(frozen=True)
class History:
    database: Database
    learner_id: int

    @classmethod
    async def of(cls, database: Database, account: str) -> "History":
        return cls(database, await find_or_add_learner(database, account))

    async def record(self, message: Message) -> Message:
        """A message that is already there (an edit, a repeat) keeps its id and time and gets new corrections."""
        corrections = list(message.corrections)
        find = select(Message).where(self._is(message.chat, message.key)).options(selectinload(Message.corrections))
        async with self.database.transaction() as session:
            if known := await session.scalar(find):
                message.corrections = []
                known.text, known.word_count, known.corrections = message.text, message.word_count, corrections
                message = known
            message.learner_id = self.learner_id
            for correction in corrections:
                correction.learner_id, correction.made_at = self.learner_id, message.sent_at
            session.add(message)
        return message

    async def remove(self, chat: str, key: str) -> None:
        async with self.database.transaction() as session:
            await session.execute(delete(Message).where(self._is(chat, key)))

    async def corrections_of(self, message_id: int) -> Sequence[Correction]:
        query = select(Correction).filter_by(learner_id=self.learner_id, message_id=message_id)
        async with self.database.transaction() as session:
            return (await session.scalars(query.order_by(Correction.rank))).all()

    async def message(self, message_id: int) -> Message | None:
        return await self._latest(Message.id == message_id)

    async def messages(self, message_ids: Collection[int]) -> Sequence[Message]:
        return await self._all(Message.id.in_(message_ids))

    async def faulty_messages(self) -> Sequence[Message]:
        return await self._all(Message.id.in_(select(Correction.message_id).where(self._counted())))

    async def message_with(self, correction_id: int) -> Message | None:
        return await self._latest(Message.id.in_(select(Correction.message_id).filter_by(id=correction_id)))

    async def messages_with_rule(self, rule: str) -> Sequence[Message]:
        """The latest that have a finding of the rule, counted or not."""
        found = select(Correction.message_id).filter_by(learner_id=self.learner_id, rule=rule)
        return await self._all(Message.id.in_(found.order_by(Correction.made_at.desc()).limit(MOST_WITH_A_RULE)))

    async def has(self, chat: str, key: str) -> bool:
        return await self._latest(self._is(chat, key)) is not None

    async def latest_message(self, chat: str, until: datetime | None = None) -> Message | None:
        return await self._latest(and_(Message.chat == chat, *([Message.sent_at <= until] if until else [])))

    async def texts_before(self, chat: str, key: str, sent_at: datetime, limit: int) -> list[str]:
        """The oldest first."""
        own_id = select(Message.id).where(self._is(chat, key)).correlate(None).scalar_subquery()
        query = (
            select(Message.text)
            .filter_by(learner_id=self.learner_id, chat=chat)
            .where(Message.sent_at <= sent_at, own_id.is_(None) | (Message.id < own_id))
            .order_by(Message.sent_at.desc(), Message.id.desc())
        )
        async with self.database.transaction() as session:
            return list(await session.scalars(query.limit(limit)))[::-1]

    async def errors_before(self, message: Message, points: Collection[str], since: datetime) -> Sequence[Correction]:
        """The newest first."""
        query = select(Correction).where(
            self._counted(),
            Correction.point.in_(points),
            Correction.made_at > since,
            Correction.message_id < message.id,
        )
        async with self.database.transaction() as session:
            return (await session.scalars(query.order_by(Correction.made_at.desc()).limit(MOST_EARLIER_ERRORS))).all()

    async def latest_errors(self, limit: int, offset: int = 0) -> Sequence[Correction]:
        newest_first = (Correction.made_at.desc(), Correction.message_id.desc(), Correction.rank)
        query = select(Correction).where(self._counted()).order_by(*newest_first).limit(limit).offset(offset)
        async with self.database.transaction() as session:
            return (await session.scalars(query)).all()

    async def error_count(self) -> int:
        async with self.database.transaction() as session:
            return (await session.scalars(select(func.count()).where(self._counted()))).one()

    async def errors_of_kind(self, kind: str) -> dict[int, str]:
        """What the learner wrote, by the correction's id."""
        query = select(Correction.id, Correction.original).where(self._counted(), Correction.kind == kind)
        async with self.database.transaction() as session:
            return dict((await session.execute(query)).all())

    async def totals(self) -> Totals:
        written = select(func.count(), func.sum(Message.word_count)).where(Message.learner_id == self.learner_id)
        faulty = select(func.count(distinct(Correction.message_id))).where(self._counted())
        kinds = select(Correction.kind, func.count()).where(self._counted()).group_by(Correction.kind)
        async with self.database.transaction() as session:
            messages, words = (await session.execute(written)).one()
            clean = messages - (await session.scalars(faulty)).one()
            counts = await session.execute(kinds.order_by(func.count().desc(), Correction.kind))
            return Totals(messages, clean, int(words or 0), dict(counts.all()))

    async def _all(self, condition: ColumnElement[bool]) -> Sequence[Message]:
        query = select(Message).filter_by(learner_id=self.learner_id).where(condition, READABLE).order_by(Message.id)
        async with self.database.transaction() as session:
            return (await session.scalars(query.options(selectinload(Message.corrections)))).all()

    async def _latest(self, condition: ColumnElement[bool]) -> Message | None:
        query = (
            select(Message).filter_by(learner_id=self.learner_id).where(condition, READABLE).order_by(Message.id.desc())
        )
        async with self.database.transaction() as session:
            return await session.scalar(query.limit(1).options(selectinload(Message.corrections)))

    def _is(self, chat: str, key: str) -> ColumnElement[bool]:
        return and_(Message.learner_id == self.learner_id, Message.chat == chat, Message.key == key)

    def _counted(self) -> ColumnElement[bool]:
        return and_(Correction.learner_id == self.learner_id, Correction.counted)
