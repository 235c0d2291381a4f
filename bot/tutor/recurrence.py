"""Notices when a learner makes the same error again."""

from collections.abc import Sequence
from datetime import timedelta

from bot.store.history import History
from bot.store.models.history import Correction, Message
from bot.tutor.marking import changed_words
from bot.tutor.wording import Wording

WEEK = timedelta(days=7)


async def recurrence_remark(history: History, message: Message, shown: Sequence[Correction], say: Wording) -> str:
    """Names the most repeated of the errors that are shown, or nothing."""
    errors = [error for error in shown if error.counted]
    if not errors:
        return ""
    earlier = await history.errors_before(message, {error.rule for error in errors}, message.sent_at - WEEK)
    if not earlier:
        return ""
    latest = max(errors, key=lambda error: sum(other.rule == error.rule for other in earlier))
    series = [error for error in [*earlier, *message.corrections] if error.counted and error.rule == latest.rule]
    changes = {changed_words(error.original, error.replacement) for error in series}
    removed, added = changes.pop() if len(changes) == 1 else ("", "")
    nth = say("chat.ordinal", number=len(series))
    return say("chat.reply.again", nth=nth, count=len(series), kind=say.kind(latest.kind), removed=removed, added=added)
