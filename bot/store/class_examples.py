"""The errors themselves: who made them, and in which sentences."""

from collections.abc import AsyncIterator, Collection, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from sqlalchemy import Row, Text, column, func, select, true, values
from sqlalchemy.orm import selectinload

from bot.store.class_scope import Scope
from bot.store.models.classes import Membership
from bot.store.models.history import Correction, Message

BATCH = 500


class Tally(NamedTuple):
    """One learner's errors on one point, and the latest message that has one."""

    learner_id: int
    errors: int
    message_id: int


@dataclass(frozen=True)
class ClassExamples:
    scope: Scope

    async def tallies(self, points: Collection[str]) -> dict[str, list[Tally]]:
        """By point, with the most errors first."""
        tallies: dict[str, list[Tally]] = {point: [] for point in points}
        if not points:
            return tallies
        wanted = values(column("point", Text), name="wanted").data([(point,) for point in points]).cte()
        found = (self.scope.errors, Correction.point == wanted.c.point)
        count = select(func.count()).where(*found)
        latest = select(Correction.message_id).where(*found).order_by(Correction.made_at.desc()).limit(1)
        query = select(wanted.c.point, Membership.learner_id, count.scalar_subquery(), latest.scalar_subquery())
        rows = await self.scope.rows(query.join_from(Membership, wanted, true()).where(self.scope.members))
        for point, learner_id, errors, message_id in sorted(rows, key=lambda row: (-row[2], row[1])):
            if errors:
                tallies[point].append(Tally(learner_id, errors, message_id))
        return tallies

    async def latest_message_ids(self, limit: int, point: str | None = None) -> list[int]:
        """Of the messages that hold the latest `limit` errors."""
        query = select(Correction.message_id).where(self.scope.members, self.scope.errors)
        query = query.where(Correction.point == point) if point else query
        rows = await self.scope.rows(query.order_by(Correction.made_at.desc()).limit(limit))
        return list(dict.fromkeys(message_id for (message_id,) in rows))

    async def messages(self, ids: Collection[int]) -> dict[int, Message]:
        """With their corrections. The ids must come from the other queries here."""
        query = select(Message).where(Message.id.in_(ids)).options(selectinload(Message.corrections))
        return {message.id: message for (message,) in await self.scope.rows(query)}

    async def batches(self) -> AsyncIterator[Sequence[Row[*tuple[Any, ...]]]]:
        """One member's errors, the oldest first. No transaction stays open while the reader is slow."""
        fields = ("id", "made_at", "kind", "point", "original", "replacement", "start", "end", "explanation")
        query = select(*(getattr(Correction, name) for name in fields), Message.text).join_from(Correction, Message)
        query = query.where(self.scope.members, self.scope.errors)
        rest = query = query.order_by(Correction.made_at, Correction.id).limit(BATCH)
        while rows := await self.scope.rows(rest):
            yield rows
            made_at, id_ = rows[-1].made_at, rows[-1].id
            rest = query.where(Correction.made_at >= made_at, (Correction.made_at > made_at) | (Correction.id > id_))
