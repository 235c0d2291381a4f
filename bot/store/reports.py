"""The "I was right" reports that a class's teacher may see."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from sqlalchemy import ColumnElement, UnaryExpression, select, update

from bot.store.database import Database
from bot.store.models.classes import Membership
from bot.store.models.history import Correction, Dispute
from bot.store.models.learners import Learner

UPHELD = "upheld"


class Filed(NamedTuple):
    dispute: Dispute
    name: str
    learner: Learner


@dataclass(frozen=True)
class Reports:
    database: Database
    class_id: int

    async def waiting(self, limit: int) -> list[Filed]:
        """The oldest first."""
        return await self._find(Dispute.verdict.is_(None), Dispute.id.asc(), limit)

    async def decided(self, limit: int) -> list[Filed]:
        return await self._find(Dispute.verdict.is_not(None), Dispute.id.desc(), limit)

    async def one(self, dispute_id: int) -> Filed | None:
        return next(iter(await self._find(Dispute.id == dispute_id, Dispute.id.asc(), 1)), None)

    async def decide(self, dispute: Dispute, verdict: str) -> bool:
        """False if that was the verdict already."""
        decide = update(Dispute).where(Dispute.id == dispute.id, Dispute.verdict.is_distinct_from(verdict))
        async with self.database.transaction() as session:
            return await session.scalar(decide.values(verdict=verdict).returning(Dispute.id)) is not None

    async def alike(self, dispute: Dispute) -> list[Dispute]:
        """This report, and the learner's others about the same alarm."""
        same = (Dispute.learner_id == dispute.learner_id) & (Dispute.alarm == dispute.alarm)
        return [filed.dispute for filed in await self._find(same, Dispute.id.asc(), None)]

    async def count(self, correction_ids: Collection[int], counted: bool) -> None:
        async with self.database.transaction() as session:
            await session.execute(update(Correction).where(Correction.id.in_(correction_ids)).values(counted=counted))

    async def _find(
        self, condition: ColumnElement[bool], order: UnaryExpression[int], limit: int | None
    ) -> list[Filed]:
        query = select(Dispute, Membership.name, Learner).where(
            Membership.class_id == self.class_id,
            Dispute.learner_id == Membership.learner_id,
            Dispute.message_id > Membership.since_message_id,
            Learner.id == Membership.learner_id,
            condition,
        )
        async with self.database.transaction() as session:
            return [Filed(*row) for row in await session.execute(query.order_by(order).limit(limit))]
