"""The sums behind /stats: weeks, what has improved, and the streak."""

import math
from collections import Counter
from collections.abc import Collection, Sequence
from datetime import date, timedelta
from itertools import accumulate, count
from typing import NamedTuple
from zoneinfo import ZoneInfo

from bot.store.activity import Writing

# Below this, one error moves a rate by more than two in a hundred.
ENOUGH_WORDS = 50
# A fall is named only if chance would give one as large less often than this.
CHANCE = 0.1


class Sample(NamedTuple):
    words: int
    errors: int

    @classmethod
    def of(cls, writings: Sequence[Writing]) -> "Sample":
        return cls(sum(each.words for each in writings), sum(len(each.points) for each in writings))

    @property
    def rate(self) -> float:
        """Errors in a hundred words."""
        return 100 * self.errors / self.words if self.words else 0.0

    @property
    def is_enough(self) -> bool:
        return self.words >= ENOUGH_WORDS


class Comparison(NamedTuple):
    """The earlier half of a learner's words, and the later half."""

    earlier: Sample
    later: Sample
    # How often each point that has become rarer was wrong in each half, the greatest fall first.
    rarer: dict[str, tuple[int, int]]

    @property
    def has_fallen(self) -> bool:
        return _is_real_fall(self.earlier, self.later)


def monday_of(day: date) -> date:
    return day - timedelta(day.weekday())


def by_week(writings: Sequence[Writing], zone: ZoneInfo, today: date) -> dict[date, Sample]:
    """By Monday, from the first week with any writing to this one."""
    mondays = [monday_of(each.sent_at.astimezone(zone).date()) for each in writings]
    first = min(mondays, default=monday_of(today))
    weeks = (first + timedelta(weeks=number) for number in range((today - first).days // 7 + 1))
    return {
        week: Sample.of([w for w, monday in zip(writings, mondays, strict=True) if monday == week]) for week in weeks
    }


def compare_halves(writings: Sequence[Writing]) -> Comparison | None:
    """None while there is too little to compare."""
    so_far = list(accumulate(each.words for each in writings))
    cut = min(range(len(so_far)), key=lambda index: abs(2 * so_far[index] - so_far[-1]), default=0) + 1
    halves = writings[:cut], writings[cut:]
    earlier, later = map(Sample.of, halves)
    if not (earlier.is_enough and later.is_enough):
        return None
    before, after = (Counter(point for each in half for point in each.points) for half in halves)
    rarer = {
        point: (before[point], after[point])
        for point in sorted(before, key=lambda point: after[point] - before[point])
        if _is_real_fall(Sample(earlier.words, before[point]), Sample(later.words, after[point]))
    }
    return Comparison(earlier, later, rarer)


def streak_of(days: Collection[date], today: date) -> int:
    """Today isn't over, so a run that ended yesterday still stands."""
    last = today if today in days else today - timedelta(1)
    return next(length for length in count() if last - timedelta(length) not in days)


def _is_real_fall(earlier: Sample, later: Sample) -> bool:
    """A one-sided binomial test: with no change, errors fall in the two parts as their words do."""
    total, share = earlier.errors + later.errors, later.words / (earlier.words + later.words)
    logs = (
        math.lgamma(total + 1)
        - math.lgamma(late + 1)
        - math.lgamma(total - late + 1)
        + late * math.log(share)
        + (total - late) * math.log(1 - share)
        for late in range(later.errors + 1)
    )
    return sum(map(math.exp, logs)) < CHANCE
