"""Counts of what a class's members wrote after joining it."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import ColumnElement, and_, distinct, func, select

from bot.store.database import Database
from bot.store.models.classes import Membership
from bot.store.models.history import Correction, Message


@dataclass(frozen=True)
class PointCount:
    point: str
    kind: str
    learners: int
    errors: int


@dataclass(frozen=True)
class ClassErrors:
    """A period includes its `start` and not its `end`. One with no `end` runs to the present."""

    database: Database
    class_id: int
    start: datetime
    end: datetime | None = None

    async def top_points(self, limit: int) -> list[PointCount]:
        """Those that most learners got wrong."""
        learners, errors = func.count(distinct(Correction.learner_id)), func.count()
        query = select(Correction.point, func.min(Correction.kind), learners, errors).group_by(Correction.point)
        query = query.where(self._errors(), Correction.point != "").order_by(
            learners.desc(), errors.desc(), Correction.point
        )
        async with self.database.transaction() as session:
            return [PointCount(*row) for row in await session.execute(query.limit(limit))]

    async def errors_by_learner(self, point: str) -> dict[int, int]:
        query = select(Correction.learner_id, func.count()).where(self._errors(), Correction.point == point)
        async with self.database.transaction() as session:
            return dict((await session.execute(query.group_by(Correction.learner_id))).all())

    async def words_by_learner(self) -> dict[int, int]:
        query = select(Message.learner_id, func.sum(Message.word_count)).where(
            Membership.class_id == self.class_id,
            Message.learner_id == Membership.learner_id,
            Message.id > Membership.since_message_id,
            Message.sent_at >= self.start,
            *([Message.sent_at < self.end] if self.end else []),
        )
        async with self.database.transaction() as session:
            return {id_: int(words) for id_, words in await session.execute(query.group_by(Message.learner_id))}

    def _errors(self) -> ColumnElement[bool]:
        return and_(
            Membership.class_id == self.class_id,
            Correction.learner_id == Membership.learner_id,
            Correction.message_id > Membership.since_message_id,
            Correction.counted,
            Correction.made_at >= self.start,
            *([Correction.made_at < self.end] if self.end else []),
        )
