"""The web chat's transcripts."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import Select, delete, select
from sqlalchemy.orm import selectinload, undefer

from bot.store.database import Database
from bot.store.models.learners import Learner
from bot.store.models.web import WebFile, WebTurn

FILES_KEPT = 30


async def known_learner(database: Database, account: str) -> Learner | None:
    """Looking at the page makes nobody a learner."""
    async with database.transaction() as session:
        return await session.scalar(select(Learner).filter_by(account=account))


@dataclass(frozen=True)
class Transcript:
    database: Database
    learner_id: int

    async def latest(self, limit: int, after: int = 0) -> list[WebTurn]:
        """The oldest first."""
        query = self._turns().where(WebTurn.id > after).order_by(WebTurn.id.desc()).limit(limit)
        async with self.database.transaction() as session:
            return list(await session.scalars(query))[::-1]

    async def turn(self, turn_id: int) -> WebTurn | None:
        async with self.database.transaction() as session:
            return await session.scalar(self._turns().filter_by(id=turn_id))

    async def file(self, file_id: int) -> WebFile | None:
        query = select(WebFile).filter_by(id=file_id).join(WebTurn).filter_by(learner_id=self.learner_id)
        async with self.database.transaction() as session:
            return await session.scalar(query.options(undefer(WebFile.content)))

    async def save(self, turns: Sequence[WebTurn]) -> None:
        """Adds new turns and writes changed ones. Only the latest files are kept."""
        mine = select(WebFile.id).join(WebTurn).filter_by(learner_id=self.learner_id)
        old = mine.order_by(WebFile.id.desc()).offset(FILES_KEPT)
        async with self.database.transaction() as session:
            session.add_all(turns)
            if any(turn.files for turn in turns):
                await session.flush()
                await session.execute(delete(WebFile).where(WebFile.id.in_(old)))

    def _turns(self) -> Select[WebTurn]:
        return select(WebTurn).filter_by(learner_id=self.learner_id).options(selectinload(WebTurn.files))
