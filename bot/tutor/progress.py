"""Shows learners their own past: /history and /stats."""

from datetime import datetime
from itertools import groupby

from bot.store.history import History
from bot.tutor.marking import mark_change
from bot.tutor.replies import Block, Reply, Role, Span, Style
from bot.tutor.wording import Wording

HISTORY_LENGTH = 10
TOP_KINDS = 5


async def show_history(history: History, say: Wording, now: datetime) -> Reply:
    errors = await history.latest_errors(HISTORY_LENGTH)
    if not errors:
        return Reply.of(say("chat.history.empty"))
    blocks = [Block.of(say("chat.history.title"), style=Style.BOLD)]
    for age, group in groupby(errors, lambda error: say("chat.history.age", days=(now - error.made_at).days)):
        spans = [Span(age, Style.ITALIC)]
        for error in group:
            spans += [Span(f"\n• {say.kind(error.kind)}: "), *mark_change(error.before, error.after)]
        blocks.append(Block(tuple(spans)))
    return Reply(tuple(blocks))


async def show_stats(history: History, say: Wording) -> Reply:
    totals = await history.totals()
    if not totals.messages:
        return Reply.of(say("chat.stats.empty"))
    errors = sum(totals.errors_by_kind.values())
    summary = say(
        "chat.stats.summary", messages=totals.messages, clean=totals.clean_messages, words=totals.words, errors=errors
    )
    blocks = [Block.of(say("chat.stats.title"), style=Style.BOLD), Block.of(summary)]
    if top := list(totals.errors_by_kind.items())[:TOP_KINDS]:
        rows = (say("chat.stats.kind", kind=say.kind(kind), count=count, errors=errors) for kind, count in top)
        blocks.append(Block((Span(say("chat.stats.kinds"), Style.BOLD), *(Span(f"\n{row}") for row in rows))))
        blocks.append(Block.of(say("chat.stats.tip", tip=say(f"kinds.{top[0][0]}.tip")), Role.REMARK))
    return Reply(tuple(blocks))
