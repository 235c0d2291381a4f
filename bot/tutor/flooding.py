"""Tells a flood from a quick typist."""

from collections import OrderedDict
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import Enum, auto

from bot.tutor.events import MAX_CHARACTERS
from bot.tutor.replies import Reply
from bot.tutor.wording import Wording

# An allowance of messages, which grows back. A text counts once more for each CHARACTERS_PER_MESSAGE.
BURST = 120
MESSAGES_PER_MINUTE = 60
CHARACTERS_PER_MESSAGE = 1_000
# An answer to each refused message would be a flood too.
TOLD_EVERY = timedelta(minutes=1)
ACCOUNTS_REMEMBERED = 20_000


class Admission(Enum):
    LET_IN = auto()
    REFUSED = auto()
    REFUSED_AGAIN = auto()


@dataclass
class _Allowance:
    left: float
    counted_at: datetime
    told_at: datetime | None = None


class FloodGate:
    """It goes by when a message was sent, so that a backlog after downtime is no flood."""

    def __init__(self) -> None:
        self._allowances: OrderedDict[str, _Allowance] = OrderedDict()

    def count(self, account: str, sent_at: datetime, characters: int = 0) -> Admission:
        allowance = self._allowances.pop(account, None) or _Allowance(BURST, sent_at)
        self._allowances[account] = allowance
        if len(self._allowances) > ACCOUNTS_REMEMBERED:
            self._allowances.popitem(last=False)
        minutes = max(0.0, (sent_at - allowance.counted_at).total_seconds() / 60)
        allowance.left = min(BURST, allowance.left + minutes * MESSAGES_PER_MINUTE)
        allowance.counted_at = max(sent_at, allowance.counted_at)
        cost = 1 + min(characters, MAX_CHARACTERS) // CHARACTERS_PER_MESSAGE
        if allowance.left >= cost:
            allowance.left -= cost
            return Admission.LET_IN
        if allowance.told_at and sent_at - allowance.told_at < TOLD_EVERY:
            return Admission.REFUSED_AGAIN
        allowance.told_at = sent_at
        return Admission.REFUSED


def too_fast(say: Wording, *, fleeting: bool = False) -> Reply:
    return Reply.of(say("limits.too_fast", limit=MESSAGES_PER_MINUTE), fleeting=fleeting)
