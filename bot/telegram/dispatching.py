"""What decides who attends to a chat, and when the chores are done."""

from collections.abc import Iterable
from typing import Protocol

from bot.telegram.desk import Desk
from bot.telegram.pacing import Pace

# Docker waits ten seconds before it kills.
SHUTDOWN_GRACE_SECONDS = 7


class Dispatcher(Protocol):
    @property
    def pace(self) -> Pace: ...

    async def wake(self, chat_ids: Iterable[int]) -> None:
        """Something has been committed for these chats."""

    async def run(self, desk: Desk) -> None:
        """Runs until it is cancelled, and then finishes the work in hand."""
