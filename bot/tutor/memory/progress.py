"""A learner's progress: /stats."""

import asyncio
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from datetime import date, datetime, time, timedelta
from itertools import islice

from bot.checkers.silencing import is_point_off
from bot.store.activity import Activity, Writing
from bot.store.history import Totals
from bot.store.successes import Successes
from bot.tutor.memory.chart_data import Chart
from bot.tutor.memory.titles import is_one_lesson
from bot.tutor.memory.trends import Sample, by_week, compare_halves, monday_of, streak_of
from bot.tutor.replies import Block, Button, File, Reply, Role, Span, Style
from bot.tutor.turn import Turn
from bot.tutor.wording import Wording

WEEKS = 8
TOP_KINDS = 5
TOP_POINTS = 3

# Matplotlib is not made for threads, and a class asking at once must not take both cores.
_easel = ThreadPoolExecutor(1, thread_name_prefix="chart")


async def show_stats(turn: Turn, _argument: str) -> Reply:
    say, today = turn.say, turn.now.astimezone(turn.zone).date()
    totals, days = await turn.history.totals(), await _streak(turn, today)
    streak = [Block.of(say("memory.stats.streak", days=days))] if days else []
    if not totals.messages:
        return Reply((Block.of(say("memory.stats.empty")), *streak))
    since = _midnight(turn, monday_of(today) - timedelta(weeks=WEEKS - 1))
    writings = await Activity(turn.database, turn.learner.id).writings(since)
    successes = await Successes(turn.database, turn.learner.id).lasting(since)
    kinds = dict(islice(totals.errors_by_kind.items(), TOP_KINDS))
    blocks = [Block.of(say("memory.stats.title"), style=Style.BOLD), _summary(totals, say), *streak]
    if kinds:
        blocks += [_improvement(writings, successes, say), *_weak_spots(turn, totals, kinds, writings, successes)]
    files = (await _picture(turn, by_week(writings, turn.zone, today), kinds),) if writings else ()
    return Reply(tuple(blocks), (Button(say("drills.buttons.practise"), "practice:"),), files=files)


def _summary(totals: Totals, say: Wording) -> Block:
    whole = Sample(totals.words, sum(totals.errors_by_kind.values()))
    lines = [
        say("memory.stats.written", words=totals.words, messages=totals.messages),
        say("memory.stats.found", errors=whole.errors, clean=totals.clean_messages),
    ]
    if whole.is_enough and whole.errors:
        lines.append(say("memory.stats.rate", rate=whole.rate))
    return Block.of("\n".join(lines))


def _improvement(writings: Sequence[Writing], successes: Sequence[str], say: Wording) -> Block:
    halves, rows = compare_halves(writings), []
    if halves and halves.has_fallen:
        rows.append(say("memory.stats.fewer", earlier=halves.earlier.rate, later=halves.later.rate))
    rarer = {point: counts for point, counts in (halves.rarer if halves else {}).items() if is_one_lesson(point)}
    for point, (earlier, later) in islice(rarer.items(), TOP_POINTS):
        rows.append(say("memory.stats.rarer", title=say.title(point), earlier=earlier, later=later))
    for point in islice((point for point in successes if point not in rarer), TOP_POINTS):
        rows.append(say("memory.stats.now_right", title=say.title(point)))
    if rows:
        return _section(say("memory.stats.improved"), rows)
    return Block.of(say("memory.stats.steady" if halves else "memory.stats.too_early"))


def _weak_spots(
    turn: Turn, totals: Totals, kinds: Mapping[str, int], writings: Sequence[Writing], successes: Sequence[str]
) -> list[Block]:
    say, errors = turn.say, sum(totals.errors_by_kind.values())
    rows = (
        say("memory.stats.kind", number=number, kind=say.kind(kind), count=count, percent=round(100 * count / errors))
        for number, (kind, count) in enumerate(kinds.items(), 1)
    )
    blocks = [_section(say("memory.stats.kinds"), rows)]
    recent = (each for each in writings if each.sent_at > writings[-1].sent_at - timedelta(weeks=2))
    points = Counter(
        point
        for each in recent
        for point in each.points
        if is_one_lesson(point) and point not in successes and not is_point_off(point, turn.rules)
    )
    if repeated := [(point, count) for point, count in points.most_common(TOP_POINTS) if count > 1]:
        rows = (say("memory.stats.point", title=say.title(point), count=count) for point, count in repeated)
        blocks.append(_section(say("memory.stats.next"), rows))
    return [*blocks, Block.of(say("memory.stats.tip", tip=say(f"kinds.{next(iter(kinds))}.tip")), Role.REMARK)]


def _section(heading: str, rows: Iterable[str]) -> Block:
    return Block((Span(heading, Style.BOLD), *(Span(f"\n{row}") for row in rows)))


async def _streak(turn: Turn, today: date) -> int:
    """Looks further back only while the streak reaches that far."""
    reach = 32
    while True:
        moments = await Activity(turn.database, turn.learner.id).moments(_midnight(turn, today - timedelta(reach)))
        if (days := streak_of({moment.astimezone(turn.zone).date() for moment in moments}, today)) < reach:
            return days
        reach *= 4


def _midnight(turn: Turn, day: date) -> datetime:
    return datetime.combine(day, time(), turn.zone)


async def _picture(turn: Turn, weeks: Mapping[date, Sample], kinds: Mapping[str, int]) -> File:
    own, english = (Chart.of(weeks, kinds, say) for say in (turn.say, turn.services.wording(None)))
    content = await asyncio.get_running_loop().run_in_executor(_easel, _draw, own, english)
    rates = [f"{week.label}: {week.figure}" for week in own.weeks if week.sample.words]
    return File("progress.png", "image/png", content, turn.say("memory.chart.description", weeks=rates))


def _draw(own: Chart, english: Chart) -> bytes:
    from bot.tutor.memory import chart

    return chart.draw(own if chart.can_draw(own.texts) else english)
