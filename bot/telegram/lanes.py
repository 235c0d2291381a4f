"""Runs the jobs of one chat in order, and those of different chats side by side."""

import asyncio
from collections import deque
from collections.abc import Awaitable, Callable

Job = Callable[[], Awaitable[None]]


class Lanes:
    def __init__(self) -> None:
        self._queues: dict[int, deque[Job]] = {}
        self._tasks: set[asyncio.Task[None]] = set()

    def add(self, chat_id: int, job: Job) -> None:
        """The job must not raise."""
        if chat_id not in self._queues:
            self._queues[chat_id] = deque()
            task = asyncio.create_task(self._drain(chat_id))
            self._tasks.add(task)
            task.add_done_callback(self._tasks.discard)
        self._queues[chat_id].append(job)

    async def close(self, grace_seconds: float) -> None:
        """Drops the jobs that have not begun, and gives the others time to finish."""
        for queue in self._queues.values():
            queue.clear()
        if self._tasks:
            _, unfinished = await asyncio.wait(self._tasks, timeout=grace_seconds)
            for task in unfinished:
                task.cancel()
            await asyncio.gather(*unfinished, return_exceptions=True)

    async def _drain(self, chat_id: int) -> None:
        try:
            while queue := self._queues[chat_id]:
                await queue.popleft()()
        finally:
            del self._queues[chat_id]
