"""What is exported. Rows come in batches, so that no table is ever whole in memory."""

from collections.abc import AsyncIterator, Callable, Sequence
from datetime import datetime
from functools import lru_cache
from typing import NamedTuple

from bot.checkers.finding import Kind
from bot.store.class_examples import ClassExamples
from bot.web.dashboard.statistics.examples import Marked
from bot.web.dashboard.statistics.rates import Sample
from bot.web.dashboard.statistics.view import View

Cell = str | int | float | datetime | None
Batches = AsyncIterator[Sequence[Sequence[Cell]]]


class Column(NamedTuple):
    heading: str
    # In characters.
    width: int
    is_decimal: bool = False


class Table(NamedTuple):
    title: str
    columns: list[Column]
    batches: Batches


def learners(view: View) -> Table:
    async def batches() -> Batches:
        statistics, rows = view.statistics, []
        words, kinds = await statistics.words_by_learner(), await statistics.kinds_by_learner()
        drills = await statistics.drills_by_learner()
        for id_, member in view.members.items():
            sample = Sample(kinds[id_].total(), words[id_])
            times = (_local(view, member.joined_at), _local(view, member.last_active))
            writing = (sample.words, sample.errors, sample.rate and round(sample.rate, 1))
            rows.append((member.name, *times, *writing, *drills[id_], *(kinds[id_][kind] for kind in Kind)))
        yield rows

    columns = [
        *_columns(view, learner=24, joined=18, last_active=18, words=10, errors=10),
        Column(view.text("columns.rate"), 22, is_decimal=True),
        *_columns(view, answers=14, right=14),
        *(Column(view.page.say.kind(kind), 18) for kind in Kind),
    ]
    return Table(view.text("export.tables.learners"), columns, batches())


def points(view: View) -> Table:
    async def batches() -> Batches:
        drills, totals = await view.statistics.drills_by_point(), await view.statistics.points()
        counts = {each.point: (each.learners, each.errors) for each in totals}
        yield [(view.title(p), *counts.get(p, (0, 0)), *drills.get(p, (0, 0)), p) for p in counts | drills]

    columns = _columns(view, point=44, learners=10, errors=10, answers=14, right=14, point_id=36)
    return Table(view.text("export.tables.points"), columns, batches())


def errors(view: View) -> Table:
    title, kind = lru_cache(4096)(view.title), lru_cache(len(Kind))(view.page.say.kind)

    async def batches() -> Batches:
        for id_, member in view.members.items():
            async for found in ClassExamples(view.of_learner(str(id_)).scope).batches():
                rows = []
                for each in found:
                    head, tail = each.text[: each.start], each.text[each.end :]
                    sentence = Marked.within(head, each.original, each.replacement, tail)
                    what = (kind(each.kind), title(each.point), each.original.strip(), each.replacement.strip())
                    when = _local(view, each.made_at)
                    rows.append((member.name, when, *what, sentence.written, sentence.corrected, each.explanation))
                yield rows

    widths = {"wrong": 16, "replacement": 16, "sentence": 60, "corrected": 60, "explanation": 80}
    columns = _columns(view, learner=24, time=18, kind=18, point=34, **widths)
    return Table(view.text("export.tables.errors"), columns, batches())


TABLES: dict[str, Callable[[View], Table]] = {"learners": learners, "points": points, "errors": errors}


def _columns(view: View, **widths: int) -> list[Column]:
    return [Column(view.text(f"columns.{name}"), width) for name, width in widths.items()]


def _local(view: View, moment: datetime | None) -> datetime | None:
    """A spreadsheet has no time zones."""
    return moment and moment.astimezone(view.period.zone).replace(tzinfo=None, microsecond=0)
