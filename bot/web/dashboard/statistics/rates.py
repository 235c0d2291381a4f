"""Errors per hundred words, and who has gone quiet."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import NamedTuple

from bot.store.class_statistics import Member
from bot.web.dashboard.assignments.effect import ENOUGH_WORDS, Sample

__all__ = ["ENOUGH_ANSWERS", "ENOUGH_WORDS", "QUIET_AFTER", "Sample", "Silence", "gone_quiet"]

ENOUGH_ANSWERS = 10
QUIET_AFTER = timedelta(days=7)


class Silence(NamedTuple):
    member: Member
    days: int


def gone_quiet(members: Iterable[Member], now: datetime) -> list[Silence]:
    """The longest silence first. For one who has done nothing, it runs from joining."""
    silences = (Silence(each, (now - (each.last_active or each.joined_at)).days) for each in members)
    return sorted((each for each in silences if each.days >= QUIET_AFTER.days), key=lambda each: -each.days)
