"""What a teacher may see: members' messages from after they joined, and their drills from then on."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, Executable, Row, SQLColumnExpression, and_, text

from bot.store.database import Database
from bot.store.models.classes import Membership
from bot.store.models.drills import DrillAnswer
from bot.store.models.history import Correction, Message


@dataclass(frozen=True)
class Scope:
    """A class, or one member of it, from `start` until just before `end`. Each condition needs `members` beside it."""

    database: Database
    class_id: int
    start: datetime | None = None
    end: datetime | None = None
    learner_id: int | None = None

    @property
    def members(self) -> ColumnElement[bool]:
        one = [] if self.learner_id is None else [Membership.learner_id == self.learner_id]
        return and_(Membership.class_id == self.class_id, *one)

    @property
    def messages(self) -> ColumnElement[bool]:
        return and_(
            Message.learner_id == Membership.learner_id,
            Message.id > Membership.since_message_id,
            *self.during(Message.sent_at),
        )

    @property
    def errors(self) -> ColumnElement[bool]:
        return and_(
            Correction.learner_id == Membership.learner_id,
            Correction.message_id > Membership.since_message_id,
            Correction.counted,
            *self.during(Correction.made_at),
        )

    @property
    def answers(self) -> ColumnElement[bool]:
        return and_(
            DrillAnswer.learner_id == Membership.learner_id,
            DrillAnswer.answered_at >= Membership.joined_at,
            *self.during(DrillAnswer.answered_at),
        )

    def during(self, moment: SQLColumnExpression[datetime]) -> list[ColumnElement[bool]]:
        return [*([moment >= self.start] if self.start else []), *([moment < self.end] if self.end else [])]

    @property
    def always(self) -> "Scope":
        return Scope(self.database, self.class_id, learner_id=self.learner_id)

    @property
    def is_postgresql(self) -> bool:
        return self.database.engine.dialect.name == "postgresql"

    async def rows(self, query: Executable) -> Sequence[Row[*tuple[Any, ...]]]:
        async with self.database.transaction() as session:
            if self.is_postgresql:
                # Compiling one of these queries to machine code takes longer than running it.
                await session.execute(text("SET LOCAL jit = off"))
            return (await session.execute(query)).all()
