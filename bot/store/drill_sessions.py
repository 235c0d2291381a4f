"""One learner's drill sessions. No query here can reach another learner's."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta

from sqlalchemy import delete, select, update

from bot.store.database import Database
from bot.store.models.drills import DrillAnswer, DrillQuestion, DrillSession

# Answers are kept for good. Questions are needed only to take an answer, and to avoid asking them again soon.
KEPT_FOR = timedelta(days=60)
QUESTIONS_READ = 150


@dataclass(frozen=True)
class Sessions:
    database: Database
    learner_id: int

    async def begin(self, drill: DrillSession) -> None:
        old = delete(DrillSession).where(DrillSession.started_at < drill.started_at - KEPT_FOR)
        async with self.database.transaction() as session:
            await session.execute(old.filter_by(learner_id=self.learner_id))
        await self.add(drill)

    async def add(self, row: DrillSession | DrillQuestion | DrillAnswer) -> None:
        row.learner_id = self.learner_id
        async with self.database.transaction() as session:
            session.add(row)

    async def question(self, question_id: int) -> tuple[DrillQuestion, DrillSession] | None:
        query = select(DrillQuestion, DrillSession).join(DrillSession).where(DrillQuestion.id == question_id)
        async with self.database.transaction() as session:
            row = (await session.execute(query.where(DrillQuestion.learner_id == self.learner_id))).first()
        return (row[0], row[1]) if row else None

    async def questions(self) -> Sequence[DrillQuestion]:
        """The latest, the newest first."""
        query = select(DrillQuestion).filter_by(learner_id=self.learner_id).order_by(DrillQuestion.id.desc())
        async with self.database.transaction() as session:
            return (await session.scalars(query.limit(QUESTIONS_READ))).all()

    async def close(self, question_id: int, outcome: str) -> bool:
        """False if it was closed already, as by the first of two taps."""
        change = update(DrillQuestion).filter_by(learner_id=self.learner_id, id=question_id, outcome=None)
        async with self.database.transaction() as session:
            return await session.scalar(change.values(outcome=outcome).returning(DrillQuestion.id)) is not None
