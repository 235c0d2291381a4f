"""The dates that a page covers. Days are the school's."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from itertools import count, takewhile
from zoneinfo import ZoneInfo

PRESETS, USUAL, ALL = ("7", "28", "90", "all"), "28", "all"
YEARS = range(2000, 2200)
DAY = timedelta(days=1)
# A chart takes the shortest unit that gives no more steps than this. A day seldom has enough words to show a trend.
MOST_STEPS = {"day": 14, "week": 27, "month": 24, "year": len(YEARS)}


class BadPeriod(ValueError):
    """`cause` is a key under `period.faults` in dashboard-statistics.yaml."""

    def __init__(self, cause: str, field: str, typed: str = "") -> None:
        super().__init__(cause)
        self.cause, self.field, self.typed = cause, field, typed[:30]


@dataclass(frozen=True)
class Steps:
    """Each runs from one of `days` until the next. `unit` is "day", "week", "month" or "year"."""

    unit: str
    days: list[date]


@dataclass(frozen=True)
class Period:
    """Both days are included. An end that is None is open."""

    zone: ZoneInfo
    today: date
    first: date | None
    last: date | None = None
    preset: str | None = None

    @classmethod
    def of(cls, query: Mapping[str, str], zone: ZoneInfo, now: datetime) -> "Period":
        today = now.astimezone(zone).date()
        first, last = (_day(name, query.get(name, "").strip()) for name in ("from", "to"))
        if first and last and first > last:
            raise BadPeriod("backwards", "to")
        if first and first > today:
            raise BadPeriod("future", "from")
        if first or last:
            return cls(zone, today, first, last)
        if (preset := query.get("days") or USUAL) not in PRESETS:
            raise BadPeriod("preset", "days", preset)
        return cls(zone, today, None if preset == ALL else today - (int(preset) - 1) * DAY, preset=preset)

    @property
    def start(self) -> datetime | None:
        return self.midnight(self.first) if self.first else None

    @property
    def end(self) -> datetime | None:
        return self.midnight(self.last + DAY) if self.last else None

    @property
    def query(self) -> dict[str, object]:
        """What a link needs to keep this period."""
        return (
            {"days": None if self.preset == USUAL else self.preset}
            if self.preset
            else {"from": self.first, "to": self.last}
        )

    def midnight(self, day: date) -> datetime:
        return datetime.combine(day, time(), self.zone)

    def day_of(self, moment: datetime) -> date:
        return moment.astimezone(self.zone).date()

    def steps(self, earliest: datetime, latest: datetime) -> Steps:
        """Covers the period, from the first thing that happened. The first and last steps may be cut short."""
        first = max(self.day_of(earliest), self.first or date.min)
        last = min(max(self.today, self.day_of(latest)), self.last or date.max)
        first = min(first, last)
        monday = first - first.weekday() * DAY
        starts = {
            "day": (first + n * DAY for n in count(1)),
            "week": (monday + 7 * n * DAY for n in count(1)),
            "month": (date(first.year + n // 12, n % 12 + 1, 1) for n in count(first.month)),
            "year": (date(year, 1, 1) for year in count(first.year + 1)),
        }
        for unit, later in starts.items():
            steps = Steps(unit, [first, *takewhile(lambda day: day <= last, later), last + DAY])
            if len(steps.days) - 1 <= MOST_STEPS[unit]:
                break
        return steps


def _day(field: str, typed: str) -> date | None:
    if not typed:
        return None
    try:
        day = datetime.strptime(typed.replace("/", "-"), "%Y-%m-%d").date()
    except ValueError:
        raise BadPeriod("no_date", field, typed) from None
    if day.year not in YEARS:
        raise BadPeriod("year", field, typed)
    return day
