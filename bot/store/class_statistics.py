"""A class's totals. Each query is shaped so that it reads only a covering index, and never sorts the findings."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import pairwise
from typing import Any, NamedTuple

from sqlalchemy import CTE, Integer, Text, case, column, exists, func, select, true, values

from bot.checkers.finding import Kind
from bot.store.class_scope import Scope
from bot.store.models.base import UtcDateTime
from bot.store.models.classes import Membership
from bot.store.models.drills import DrillAnswer
from bot.store.models.history import Correction, Message


class Score(NamedTuple):
    answers: int = 0
    right: int = 0


class PointTotal(NamedTuple):
    point: str
    learners: int
    errors: int


class Member(NamedTuple):
    """The first and last times that they wrote or drilled are since joining, whatever the period."""

    id: int
    name: str
    joined_at: datetime
    first_active: datetime | None
    last_active: datetime | None


@dataclass(frozen=True)
class ClassStatistics:
    """`edges` cut the time into steps, each from one edge until the next. They stand in for the scope's period."""

    scope: Scope

    async def members(self) -> list[Member]:
        """In the order of their names."""
        always = self.scope.always
        times = [
            select(moment).where(seen).order_by(order).limit(1).scalar_subquery()
            for moment, seen in ((Message.sent_at, always.messages), (DrillAnswer.answered_at, always.answers))
            for order in (moment.asc(), moment.desc())
        ]
        query = select(Membership.learner_id, Membership.name, Membership.joined_at, *times).where(always.members)
        members = []
        for id_, name, joined_at, *moments in await always.rows(query):
            known = [moment for moment in moments if moment]
            members.append(Member(id_, name, joined_at, min(known, default=None), max(known, default=None)))
        return sorted(members, key=lambda member: (member.name.casefold(), member.id))

    async def words_by_learner(self) -> Counter[int]:
        words = select(func.sum(Message.word_count)).where(self.scope.messages).scalar_subquery()
        rows = await self.scope.rows(select(Membership.learner_id, words).where(self.scope.members))
        return Counter({learner_id: int(count) for learner_id, count in rows if count})

    async def writers(self) -> int:
        query = select(func.count()).where(self.scope.members, exists().where(self.scope.messages))
        return int((await self.scope.rows(query))[0][0])

    async def wrote_at_least(self, words: int) -> bool:
        """Every message has a word, so it need read no more messages than that."""
        query = select(Message.word_count).where(self.scope.members, self.scope.messages).limit(words)
        return bool(sum(count for (count,) in await self.scope.rows(query)) >= words)

    async def words_by_step(self, edges: Sequence[datetime]) -> list[int]:
        steps = _steps(edges)
        within = (Message.sent_at >= steps.c.start, Message.sent_at < steps.c.until)
        words = select(func.sum(Message.word_count)).where(self.scope.always.messages, *within).scalar_subquery()
        query = select(func.sum(words)).select_from(Membership).join(steps, true()).where(self.scope.members)
        rows = await self.scope.rows(query.group_by(steps.c.start).order_by(steps.c.start))
        return [int(count or 0) for (count,) in rows]

    async def kinds_by_learner(self) -> defaultdict[int, Counter[str]]:
        kinds = _kinds()
        errors = select(func.count()).where(self.scope.errors, Correction.kind == kinds.c.kind).scalar_subquery()
        query = select(Membership.learner_id, kinds.c.kind, errors).join_from(Membership, kinds, true())
        counts: defaultdict[int, Counter[str]] = defaultdict(Counter)
        for learner_id, kind, count in await self.scope.rows(query.where(self.scope.members)):
            counts[learner_id] += {kind: count}
        return counts

    async def kinds_by_step(self, edges: Sequence[datetime]) -> list[Counter[str]]:
        steps, kinds = _steps(edges), _kinds()
        within = (Correction.made_at >= steps.c.start, Correction.made_at < steps.c.until)
        errors = select(func.count()).where(self.scope.always.errors, Correction.kind == kinds.c.kind, *within)
        query = select(steps.c.step, kinds.c.kind, func.sum(errors.scalar_subquery())).select_from(Membership)
        query = query.join(kinds, true()).join(steps, true()).where(self.scope.members)
        counts: list[Counter[str]] = [Counter() for _ in edges[1:]]
        for step, kind, count in await self.scope.rows(query.group_by(steps.c.step, kinds.c.kind)):
            counts[step] += {kind: int(count)}
        return counts

    async def points(self) -> list[PointTotal]:
        """Those that most learners got wrong come first."""
        endless = replace(self.scope, end=None)
        # A range with two ends would draw SQLite to the index by time, which doesn't hold the point.
        ended = [(Correction.made_at < self.scope.end).is_(True)] if self.scope.end else []
        each = select(Correction.point, func.count().label("errors")).where(endless.errors, *ended)
        if endless.is_postgresql:
            # Only within one member does its planner see that the index is already in order.
            own = each.group_by(Correction.point).correlate(Membership).lateral()
            pairs = select(own).join_from(Membership, own, true()).where(endless.members).subquery()
        else:
            pairs = each.where(endless.members).group_by(Membership.learner_id, Correction.point).subquery()
        query = select(pairs.c.point, func.count(), func.sum(pairs.c.errors)).group_by(pairs.c.point)
        totals = [PointTotal(point, many, int(errors)) for point, many, errors in await endless.rows(query) if point]
        return sorted(totals, key=lambda total: (-total.learners, -total.errors, total.point))

    async def drills_by_learner(self) -> defaultdict[int, Score]:
        return defaultdict(Score, await self._scores("learner_id"))

    async def drills_by_point(self) -> dict[str, Score]:
        """The most practised first."""
        return await self._scores("point")

    async def _scores(self, by: str) -> dict[Any, Score]:
        counts = (func.count().label("answers"), func.count(case((DrillAnswer.correct, 1))).label("right"))
        each = select(Membership.learner_id, DrillAnswer.point, *counts).where(self.scope.members, self.scope.answers)
        pairs = each.group_by(Membership.learner_id, DrillAnswer.point).subquery()
        key, answers = pairs.c[by], func.sum(pairs.c.answers)
        query = select(key, answers, func.sum(pairs.c.right)).group_by(key).order_by(answers.desc(), key)
        return {name: Score(*map(int, score)) for name, *score in await self.scope.rows(query)}


def _kinds() -> CTE:
    return values(column("kind", Text), name="kinds").data([(kind.value,) for kind in Kind]).cte()


def _steps(edges: Sequence[datetime]) -> CTE:
    columns = (column("step", Integer), column("start", UtcDateTime), column("until", UtcDateTime))
    return values(*columns, name="steps").data([(step, *span) for step, span in enumerate(pairwise(edges))]).cte()
