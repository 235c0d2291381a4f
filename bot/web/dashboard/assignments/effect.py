"""Whether an error became rarer after an assignment."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from math import sqrt

from bot.store.class_examples import ClassExamples
from bot.store.class_scope import Scope
from bot.store.class_statistics import ClassStatistics
from bot.store.database import Database
from bot.store.models.classes import Assignment

COMPARED = timedelta(days=28)
ENOUGH_WORDS, ENOUGH_ERRORS = 200, 10
CLEAR_Z = 1.96


@dataclass(frozen=True)
class Sample:
    errors: int
    words: int

    @property
    def rate(self) -> float | None:
        """Errors per hundred words."""
        return 100 * self.errors / self.words if self.words else None

    @property
    def is_small(self) -> bool:
        return self.words < ENOUGH_WORDS


@dataclass(frozen=True)
class Effect:
    before: Sample
    after: Sample

    @property
    def verdict(self) -> str:
        """If nothing changed, the errors would fall before and after in proportion to the words: a binomial test."""
        errors = self.before.errors + self.after.errors
        if self.before.is_small or self.after.is_small or errors < ENOUGH_ERRORS:
            return "too_little"
        share = self.after.words / (self.before.words + self.after.words)
        excess = self.after.errors - errors * share
        if abs(excess) - 0.5 < CLEAR_Z * sqrt(errors * share * (1 - share)):
            return "unclear"
        return "rose" if excess > 0 else "fell"


@dataclass(frozen=True)
class Period:
    errors: Mapping[int, int]
    words: Mapping[int, int]

    def of(self, learner_ids: Collection[int]) -> Sample:
        return Sample(*(sum(counts.get(id_, 0) for id_ in learner_ids) for counts in (self.errors, self.words)))


@dataclass(frozen=True)
class Comparison:
    before: Period
    after: Period

    @classmethod
    async def around(cls, assignment: Assignment, point: str, database: Database) -> "Comparison":
        async def period(start: datetime) -> Period:
            scope = Scope(database, assignment.class_id, start, start + COMPARED)
            errors = {each.learner_id: each.errors for each in (await ClassExamples(scope).tallies([point]))[point]}
            return Period(errors, await ClassStatistics(scope).words_by_learner())

        return cls(await period(assignment.created_at - COMPARED), await period(assignment.created_at))

    def of(self, learner_ids: Collection[int]) -> Effect:
        return Effect(self.before.of(learner_ids), self.after.of(learner_ids))
