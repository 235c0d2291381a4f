"""What the picture for /stats shows, in words of one language."""

from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

from bot.tutor.memory.trends import ENOUGH_WORDS, Sample
from bot.tutor.wording import Wording


class Week(NamedTuple):
    label: str
    figure: str
    sample: Sample


class Bar(NamedTuple):
    label: str
    errors: int


class Chart(NamedTuple):
    trend_title: str
    weeks: list[Week]
    small_sample: str
    bars_title: str
    bars: list[Bar]

    @classmethod
    def of(cls, weeks: Mapping[date, Sample], kinds: Mapping[str, int], say: Wording) -> "Chart":
        """The bars have the numbers that the kinds have in the text."""
        return cls(
            say("memory.chart.trend"),
            [
                Week(say("memory.chart.week", day=day), say("memory.chart.rate", rate=sample.rate), sample)
                for day, sample in weeks.items()
            ],
            say("memory.chart.small_sample", words=ENOUGH_WORDS),
            say("memory.stats.kinds"),
            [Bar(f"{number}. {say.kind(kind)}", errors) for number, (kind, errors) in enumerate(kinds.items(), 1)],
        )

    @property
    def texts(self) -> list[str]:
        labels = [*(week.label + week.figure for week in self.weeks), *(bar.label for bar in self.bars)]
        return [self.trend_title, self.small_sample, self.bars_title, *labels]
