"""Where things go in a chart. Places are percentages, so the SVG fits any width and its text keeps its size."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property
from itertools import pairwise
from math import ceil, floor, log10
from typing import NamedTuple

from bot.web.dashboard.statistics.rates import Sample
from bot.web.dashboard.statistics.view import View

MOST_TICKS, MOST_LABELS = 4, 4


@dataclass(frozen=True)
class Axis:
    """From nought to a round number."""

    step: float
    top: float

    @classmethod
    def up_to(cls, highest: float) -> "Axis":
        least = (highest or 1) / MOST_TICKS
        power = 10.0 ** floor(log10(least))
        step = next(power * factor for factor in (1, 2, 2.5, 5, 10) if power * factor >= least)
        return cls(step, step * max(1, ceil(round((highest or 1) / step, 6))))

    @classmethod
    def of(cls, samples: Iterable[Sample]) -> "Axis":
        return cls.up_to(max((each.rate or 0 for each in samples), default=0))

    @property
    def ticks(self) -> list[float]:
        return [round(self.step * n, 6) for n in range(round(self.top / self.step) + 1)]

    def share(self, value: float) -> float:
        return round(100 * min(value, self.top) / self.top, 2)

    def band(self, value: float) -> int:
        """0 for nought, and otherwise the number of the tick at or above it."""
        return ceil(round(min(value, self.top) / self.step, 6))


class Step(NamedTuple):
    first: date
    last: date
    sample: Sample
    x: float
    is_labelled: bool


@dataclass(frozen=True)
class Timeline:
    unit: str
    days: Sequence[date]
    words: Sequence[int]
    kinds: Sequence[Counter[str]]

    @classmethod
    async def of(cls, view: View) -> "Timeline":
        members, period = view.members.values(), view.period
        times = [time for each in members for time in (each.first_active, each.last_active) if time]
        if not times:
            return cls("day", [], [], [])
        steps = period.steps(min(times), max(times))
        edges = [period.midnight(day) for day in steps.days]
        words, kinds = await view.statistics.words_by_step(edges), await view.statistics.kinds_by_step(edges)
        return cls(steps.unit, steps.days, words, kinds)

    @cached_property
    def by_kind(self) -> dict[str, Sample]:
        """The commonest first."""
        return {kind: Sample(errors, self.whole.words) for kind, errors in sum(self.kinds, Counter()).most_common()}

    @cached_property
    def whole(self) -> Sample:
        return Sample(sum(each.total() for each in self.kinds), sum(self.words))

    def steps(self, kind: str | None = None) -> list[Step]:
        count, steps = len(self.words), []
        for n, ((first, until), words, kinds) in enumerate(
            zip(pairwise(self.days), self.words, self.kinds, strict=True)
        ):
            sample = Sample(kinds[kind] if kind else kinds.total(), words)
            x, is_labelled = round(100 * (n + 0.5) / count, 2), n % ceil(count / MOST_LABELS) == 0
            steps.append(Step(first, until - timedelta(days=1), sample, x, is_labelled))
        return steps
