"""Past corrections, a page at a time: /history."""

import math
from dataclasses import replace
from itertools import groupby

from bot.store.models.retention import ERASED
from bot.tutor.correction.marking import mark_change
from bot.tutor.feature import numbers
from bot.tutor.replies import Block, Button, Reply, Span, Style
from bot.tutor.turn import Turn

PAGE_LENGTH = 8


async def show_history(turn: Turn, argument: str) -> Reply:
    """The argument may be a page's number."""
    say = turn.say
    if not (pages := math.ceil(await turn.history.error_count() / PAGE_LENGTH)):
        return Reply.of(say("memory.history.empty"))
    (page,) = numbers(argument, 1) or (1,)
    page = max(1, min(page, pages))
    errors = await turn.history.latest_errors(PAGE_LENGTH, (page - 1) * PAGE_LENGTH)
    today = turn.now.astimezone(turn.zone).date()
    blocks = [Block.of(say("memory.history.title", page=page, pages=pages), style=Style.BOLD)]
    for day, group in groupby(errors, lambda error: error.made_at.astimezone(turn.zone).date()):
        spans = [Span(say("memory.history.day", day=day, days_ago=(today - day).days), Style.ITALIC)]
        for error in group:
            change = (
                (Span(say.title(error.point)),) if error.before == ERASED else mark_change(error.before, error.after)
            )
            spans += [Span(f"\n• {say.kind(error.kind)}: "), *change]
        blocks.append(Block(tuple(spans)))
    turns = {"newer": page - 1, "older": page + 1}
    buttons = (Button(say(f"memory.history.{way}"), f"history:{to}") for way, to in turns.items() if 1 <= to <= pages)
    return Reply(tuple(blocks), tuple(buttons))


async def turn_page(turn: Turn, argument: str) -> Reply | None:
    return replace(await show_history(turn, argument), in_place=True) if numbers(argument, 1) else None
