"""Tells a flood from a quick typist."""

from collections import OrderedDict
from dataclasses import dataclass
from datetime import datetime

# An allowance of messages, which grows back. A text counts once more for each CHARACTERS_PER_MESSAGE.
BURST = 150
MESSAGES_PER_MINUTE = 60
CHARACTERS_PER_MESSAGE = 1_000
ACCOUNTS_REMEMBERED = 20_000


@dataclass
class _Allowance:
    left: float
    counted_at: datetime
    refusals: int = 0


class FloodGate:
    """It goes by when a message was sent, so that a backlog after downtime is no flood."""

    def __init__(self) -> None:
        self._allowances: OrderedDict[str, _Allowance] = OrderedDict()

    def refusals(self, account: str, sent_at: datetime, characters: int = 0) -> int:
        """Counts a message. Zero lets it through; one means that it is the first of a run to be refused."""
        allowance = self._allowances.pop(account, None) or _Allowance(BURST, sent_at)
        self._allowances[account] = allowance
        if len(self._allowances) > ACCOUNTS_REMEMBERED:
            self._allowances.popitem(last=False)
        minutes = max(0.0, (sent_at - allowance.counted_at).total_seconds() / 60)
        allowance.left = min(BURST, allowance.left + minutes * MESSAGES_PER_MINUTE)
        allowance.counted_at = max(sent_at, allowance.counted_at)
        cost = 1 + characters // CHARACTERS_PER_MESSAGE
        if allowance.left < cost:
            allowance.refusals += 1
        else:
            allowance.left, allowance.refusals = allowance.left - cost, 0
        return allowance.refusals
