"""The findings that one learner has disputed. No query here can reach another learner's."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import select, update

from bot.store.database import Database
from bot.store.models.history import Correction, Dispute

OVERRULED = "overruled"
COPIED = ("learner_id", "message_id", "rule", "kind", "original", "replacement", "before", "after", "explanation")


@dataclass(frozen=True)
class Alarms:
    database: Database
    learner_id: int

    async def verdicts(self, alarms: Collection[str]) -> dict[str, str | None]:
        """The latest verdict on each of these that has been disputed. None: no teacher has looked."""
        query = select(Dispute.alarm, Dispute.verdict).filter_by(learner_id=self.learner_id)
        async with self.database.transaction() as session:
            return dict((await session.execute(query.where(Dispute.alarm.in_(alarms)).order_by(Dispute.id))).all())

    async def dispute(self, correction: Correction, alarm: str, sentence: str, now: datetime) -> bool:
        """False if it has been disputed already."""
        copy = {name: getattr(correction, name) for name in COPIED}
        add = self.database.insert(Dispute).values(
            **copy, correction_id=correction.id, alarm=alarm, sentence=sentence, made_at=now
        )
        async with self.database.transaction() as session:
            return await session.scalar(add.on_conflict_do_nothing().returning(Dispute.id)) is not None

    async def uncount(self, correction_ids: Collection[int]) -> None:
        query = update(Correction).filter_by(learner_id=self.learner_id).where(Correction.id.in_(correction_ids))
        async with self.database.transaction() as session:
            await session.execute(query.values(counted=False))
