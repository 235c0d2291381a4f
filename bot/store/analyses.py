"""One learner's grammar dialogue. No query here can reach another learner's."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import delete, select

from bot.store.database import Database
from bot.store.models.analyses import AnalysisStep


@dataclass(frozen=True)
class Analyses:
    database: Database
    learner_id: int

    async def current(self) -> AnalysisStep | None:
        query = select(AnalysisStep).filter_by(learner_id=self.learner_id).order_by(AnalysisStep.id.desc())
        async with self.database.transaction() as session:
            return await session.scalar(query.limit(1))

    async def save(self, state: dict[str, Any], now: datetime) -> int:
        """Replaces the step before, and returns the new one's id."""
        step = AnalysisStep(learner_id=self.learner_id, state=state, made_at=now)
        async with self.database.transaction() as session:
            await session.execute(delete(AnalysisStep).filter_by(learner_id=self.learner_id))
            session.add(step)
            await session.flush()
            return step.id

    async def close(self) -> None:
        async with self.database.transaction() as session:
            await session.execute(delete(AnalysisStep).filter_by(learner_id=self.learner_id))


async def forget_analyses(database: Database, before: datetime) -> None:
    async with database.transaction() as session:
        await session.execute(delete(AnalysisStep).where(AnalysisStep.made_at < before))
