"""Keeps the sending rate within Telegram's limits."""

import asyncio
import time
from abc import ABC, abstractmethod
from typing import NamedTuple


class Limit(NamedTuple):
    """Sends take the slots in turn. Each slot passes one send in `seconds`, and may run `ahead` sends ahead."""

    slots: int
    seconds: float
    ahead: int = 0

    def delay(self, busy_for: float) -> float:
        """The wait for a send whose slot, with this send, is busy for so long."""
        return max(0.0, busy_for - (1 + self.ahead) * self.seconds)


# Thirty a second, in small steps, since a slow network would join two large steps into one.
IN_ALL = Limit(slots=5, seconds=5 / 30)
IN_A_CHAT = Limit(slots=1, seconds=1, ahead=2)
IN_A_GROUP = Limit(slots=20, seconds=60)
ALL = "all"


class Pace(ABC):
    async def wait(self, chat_id: int) -> None:
        """The chat's own limits come first, so that a flood in one chat holds no place in the common line."""
        if chat_id < 0:
            await self._wait(f"group:{chat_id}", IN_A_GROUP)
        await self._wait(f"chat:{chat_id}", IN_A_CHAT)
        await self._wait(ALL, IN_ALL)

    async def has_room(self) -> bool:
        """Whether a send now would keep no other waiting."""
        return sum(seconds > 0 for seconds in await self.busy_for(ALL)) < IN_ALL.slots - 1

    async def take_spare(self) -> bool:
        """For what may as well be left out."""
        if has_room := await self.has_room():
            await self._wait(ALL, IN_ALL)
        return has_room

    async def _wait(self, key: str, limit: Limit) -> None:
        if delay := limit.delay(await self.reserve(key, limit)):
            await asyncio.sleep(delay)

    @abstractmethod
    async def reserve(self, key: str, limit: Limit) -> float:
        """Adds a send to the next slot, and returns how long that slot is now busy for."""

    @abstractmethod
    async def busy_for(self, key: str) -> list[float]: ...

    @abstractmethod
    async def prune(self) -> None:
        """Forgets the chats whose slots are all free."""


class LocalPace(Pace):
    def __init__(self) -> None:
        self._free_at: dict[str, list[float]] = {}

    async def reserve(self, key: str, limit: Limit) -> float:
        now = time.monotonic()
        slots = self._free_at.setdefault(key, [now] * limit.slots)
        slots.append(max(slots.pop(0), now) + limit.seconds)
        return slots[-1] - now

    async def busy_for(self, key: str) -> list[float]:
        return [free_at - time.monotonic() for free_at in self._free_at.get(key, ())]

    async def prune(self) -> None:
        now = time.monotonic()
        self._free_at = {key: slots for key, slots in self._free_at.items() if slots[-1] > now}
