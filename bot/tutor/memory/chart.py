"""Draws the picture for /stats. Matplotlib is slow to import, so import this module only when it is needed."""

import io
import math
from collections.abc import Iterable, Sequence
from functools import cache

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.patheffects import withStroke
from matplotlib.ticker import MaxNLocator

from bot.tutor.memory.chart_data import Bar, Chart, Week

PAPER, INK, FAINT_INK, RULE, RED, PALE_RED = "#fffefb", "#26221e", "#6b635a", "#e5ddd0", "#c22b27", "#e7aaa4"
WIDTH, TREND_HEIGHT, BAR_HEIGHT, HEADING_HEIGHT = 6.4, 3.3, 0.62, 0.55
FEWEST_WEEKS = 4


def can_draw(texts: Iterable[str]) -> bool:
    return all(ord(character) in _characters() for text in texts for character in text)


def draw(chart: Chart) -> bytes:
    """A PNG that can be read on a phone."""
    heights = [TREND_HEIGHT, *([HEADING_HEIGHT + BAR_HEIGHT * len(chart.bars)] if chart.bars else [])]
    figure = Figure((WIDTH, sum(heights)), dpi=160, facecolor=PAPER, layout="constrained")
    figure.get_layout_engine().set(w_pad=0.25, h_pad=0.16)  # type: ignore[union-attr, call-arg]
    panels = figure.subplots(len(heights), squeeze=False, height_ratios=[height - 0.6 for height in heights])[:, 0]
    for axes, title in zip(panels, (chart.trend_title, chart.bars_title), strict=False):
        axes.set_facecolor(PAPER)
        axes.set_title(title, loc="left", color=INK, fontsize=15, fontweight="bold", pad=12, parse_math=False)
        axes.spines[:].set_visible(False)
        axes.tick_params(length=0, labelcolor=FAINT_INK, labelsize=11, pad=9)
    _draw_trend(panels[0], chart.weeks, chart.small_sample)
    if chart.bars:
        _draw_bars(panels[1], chart.bars)
    picture = io.BytesIO()
    figure.savefig(picture, format="png")
    return picture.getvalue()


def _draw_trend(axes: Axes, weeks: Sequence[Week], small_sample: str) -> None:
    """A week with no writing is a gap, and one with little is a hollow dot."""
    rates = [week.sample.rate if week.sample.words else math.nan for week in weeks]
    written = [(place, week) for place, week in enumerate(weeks) if week.sample.words]
    axes.plot([place for place, _ in written], [week.sample.rate for _, week in written], ":", color=PALE_RED, lw=2)
    axes.plot(rates, color=RED, linewidth=2.5)
    axes.fill_between(range(len(rates)), rates, color=RED, alpha=0.07, linewidth=0)
    for place, week in written:
        fill = RED if week.sample.is_enough else PAPER
        axes.plot(place, week.sample.rate, "o", color=RED, markerfacecolor=fill, markersize=10, mew=2, clip_on=False)
        label = axes.annotate(week.figure, (place, week.sample.rate), (0, 11), textcoords="offset points")
        label.set(ha="center", color=INK, fontsize=13, path_effects=[withStroke(linewidth=5, foreground=PAPER)])
    margin = 0.5 + max(0, FEWEST_WEEKS - len(weeks)) / 2
    axes.set_xlim(-margin, len(weeks) - 1 + margin)
    axes.set_ylim(0, 1.3 * max(2, *(week.sample.rate for week in weeks)))
    axes.set_xticks(range(len(weeks)), [week.label for week in weeks], fontsize=11 if len(weeks) < 7 else 9.5)
    axes.yaxis.set_major_locator(MaxNLocator(4, integer=True))
    axes.grid(axis="y", color=RULE, linewidth=0.8)
    axes.set_axisbelow(True)
    if any(not week.sample.is_enough for _, week in written):
        axes.set_xlabel(f"○ {small_sample}", loc="right", color=FAINT_INK, fontsize=10, labelpad=8, parse_math=False)


def _draw_bars(axes: Axes, bars: Sequence[Bar]) -> None:
    most = max(bar.errors for bar in bars)
    for place, bar in enumerate(bars):
        axes.barh(place + 0.2, bar.errors, height=0.34, color=RED if bar.errors == most else PALE_RED)
        axes.text(0, place - 0.05, bar.label, color=INK, fontsize=12, parse_math=False)
        axes.text(bar.errors + most / 60, place + 0.22, str(bar.errors), va="center", color=INK, fontsize=12)
    axes.set(xlim=(0, most * 1.1), ylim=(len(bars) - 0.5, -0.45), xticks=[], yticks=[])


@cache
def _characters() -> frozenset[int]:
    return frozenset(get_font(findfont(FontProperties())).get_charmap())
