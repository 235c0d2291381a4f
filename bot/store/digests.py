"""Who gets the weekly digest, and when."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import delete, select, update

from bot.store.database import Database
from bot.store.models.classes import Digest
from bot.store.models.learners import Learner


@dataclass(frozen=True)
class Digests:
    database: Database

    async def is_on(self, teacher_id: int) -> bool:
        async with self.database.transaction() as session:
            return await session.get(Digest, teacher_id) is not None

    async def turn_on(self, teacher_id: int, due_at: datetime) -> None:
        add = self.database.insert(Digest).values(learner_id=teacher_id, due_at=due_at)
        async with self.database.transaction() as session:
            await session.execute(add.on_conflict_do_nothing())

    async def turn_off(self, teacher_id: int) -> None:
        async with self.database.transaction() as session:
            await session.execute(delete(Digest).filter_by(learner_id=teacher_id))

    async def due(self, now: datetime) -> Sequence[Learner]:
        async with self.database.transaction() as session:
            return (await session.scalars(select(Learner).join(Digest).where(Digest.due_at <= now))).all()

    async def claim(self, teacher_id: int, now: datetime, next_due_at: datetime) -> bool:
        """True for only one of the processes that found this digest due."""
        move = update(Digest).where(Digest.learner_id == teacher_id, Digest.due_at <= now).values(due_at=next_due_at)
        async with self.database.transaction() as session:
            return await session.scalar(move.returning(Digest.learner_id)) is not None
