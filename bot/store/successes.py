"""The points that one learner has got wrong, and then right. No query here can reach another learner's."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import exists, select

from bot.store.database import Database
from bot.store.models.history import Correction, Message, Success


@dataclass(frozen=True)
class Successes:
    database: Database
    learner_id: int

    async def awaited(self, since: datetime, quiet_since: datetime, limit: int) -> Sequence[Correction]:
        """Of the latest `limit` errors, those whose point has had no success after them, nor after `quiet_since`."""
        latest = (
            select(Correction.id)
            .where(Correction.learner_id == self.learner_id, Correction.made_at > since, Correction.counted)
            .order_by(Correction.made_at.desc())
            .limit(limit)
            .correlate(None)
        )
        noticed = exists().where(
            Success.learner_id == self.learner_id,
            Success.point == Correction.point,
            (Success.message_id > Correction.message_id) | (Success.made_at > quiet_since),
        )
        query = select(Correction).where(Correction.id.in_(latest), ~noticed).order_by(Correction.id.desc())
        async with self.database.transaction() as session:
            return (await session.scalars(query)).all()

    async def add(self, message: Message, point: str) -> None:
        add = self.database.insert(Success).values(
            message_id=message.id, learner_id=self.learner_id, point=point, made_at=message.sent_at
        )
        async with self.database.transaction() as session:
            await session.execute(add.on_conflict_do_nothing())

    async def lasting(self, since: datetime) -> list[str]:
        """The points with no error after their success, the newest first."""
        relapsed = exists().where(
            Correction.learner_id == self.learner_id,
            Correction.point == Success.point,
            Correction.message_id >= Success.message_id,
            Correction.counted,
        )
        query = select(Success.point).filter_by(learner_id=self.learner_id).where(Success.made_at > since, ~relapsed)
        async with self.database.transaction() as session:
            return list(dict.fromkeys(await session.scalars(query.order_by(Success.message_id.desc()))))
