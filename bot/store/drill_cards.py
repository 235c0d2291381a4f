"""One learner's FSRS cards, and the errors behind them."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import ColumnElement, and_, delete, select

from bot.store.database import Database
from bot.store.models.drills import DrillCard
from bot.store.models.history import Correction

# A doubtful finding is worth showing once, but not worth learning by heart.
CONFIDENT = 0.5
# So that planning a session takes the same time after years of writing.
ERRORS_READ = 500


class Error(NamedTuple):
    correction_id: int
    message_id: int
    point: str
    kind: str
    made_at: datetime
    rule: str
    original: str


def is_drillable(correction: Correction) -> bool:
    return correction.counted and correction.confidence >= CONFIDENT


@dataclass(frozen=True)
class Cards:
    database: Database
    learner_id: int

    async def all(self) -> dict[str, DrillCard]:
        async with self.database.transaction() as session:
            cards = await session.scalars(select(DrillCard).filter_by(learner_id=self.learner_id))
            return {card.point: card for card in cards}

    async def errors(self) -> list[Error]:
        """The latest that may be drilled, the newest first."""
        columns = (Correction.id, *(getattr(Correction, name) for name in Error._fields[1:]))
        query = select(*columns).where(self._drillable()).order_by(Correction.made_at.desc(), Correction.rank)
        async with self.database.transaction() as session:
            return [Error(*row) for row in await session.execute(query.limit(ERRORS_READ))]

    async def correction(self, correction_id: int) -> Correction | None:
        """None once it has been disputed or edited away."""
        async with self.database.transaction() as session:
            return await session.scalar(select(Correction).filter_by(id=correction_id).where(self._drillable()))

    async def save(self, cards: Sequence[DrillCard]) -> None:
        rows = [{column.name: getattr(card, column.name) for column in DrillCard.__table__.columns} for card in cards]
        if rows:
            insert = self.database.insert(DrillCard).values(rows)
            changes = {name: insert.excluded[name] for name in rows[0]}
            async with self.database.transaction() as session:
                await session.execute(
                    insert.on_conflict_do_update(index_elements=["learner_id", "point"], set_=changes)
                )

    async def drop(self, points: Collection[str]) -> None:
        if points:
            mine = delete(DrillCard).filter_by(learner_id=self.learner_id)
            async with self.database.transaction() as session:
                await session.execute(mine.where(DrillCard.point.in_(points)))

    def _drillable(self) -> ColumnElement[bool]:
        is_sure = and_(Correction.counted, Correction.confidence >= CONFIDENT, Correction.point != "")
        return and_(Correction.learner_id == self.learner_id, is_sure)
