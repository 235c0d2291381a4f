"""Dispatches within one process: a task for each busy chat, and timers for the chores."""

import asyncio
from collections.abc import Iterable

from bot.telegram import chores, dispatching
from bot.telegram.desk import Desk
from bot.telegram.pacing import LocalPace


class Lanes:
    def __init__(self) -> None:
        self.pace = LocalPace()
        self._desk: Desk | None = None
        self._lanes: dict[int, asyncio.Task[None]] = {}
        self._woken: set[int] = set()

    async def wake(self, chat_ids: Iterable[int]) -> None:
        # Before the desk is there, `run` will find them in the mailbox.
        if desk := self._desk:
            for chat_id in chat_ids:
                self._woken.add(chat_id)
                if chat_id not in self._lanes:
                    self._lanes[chat_id] = asyncio.create_task(self._attend(desk, chat_id))

    async def run(self, desk: Desk) -> None:
        line = desk.line

        async def tidy() -> None:
            await self.wake(await line.mailbox.busy_chats())
            await chores.tidy(line)

        await line.with_database(line.mailbox.suspect)
        self._desk = desk
        try:
            await asyncio.gather(
                chores.repeat(chores.SWEEP_SECONDS, tidy, line.with_database),
                chores.repeat(chores.SWEEP_SECONDS, lambda: chores.sweep(line.tutor), line.with_database),
                chores.repeat(chores.NOTICE_SECONDS, lambda: chores.post_notices(line, self), line.with_database),
            )
        finally:
            self._desk = None
            await self._finish()

    async def _attend(self, desk: Desk, chat_id: int) -> None:
        try:
            while chat_id in self._woken:
                self._woken.remove(chat_id)
                await desk.attend(chat_id)
        finally:
            del self._lanes[chat_id]

    async def _finish(self) -> None:
        if lanes := list(self._lanes.values()):
            await asyncio.wait(lanes, timeout=dispatching.SHUTDOWN_GRACE_SECONDS)
            for lane in lanes:
                lane.cancel()
            await asyncio.gather(*lanes, return_exceptions=True)
