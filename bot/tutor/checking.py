"""Runs the proofreader for many chats at once, off the event loop."""

import asyncio
from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple, TypeVar

from bot.checkers.finding import Context
from bot.tutor.proofreader import Proofreader
from bot.tutor.report import Report

# While one lane waits for the language model, the other runs its Python.
LANES = 2
# About a third of a second's work. A longer text is checked alone.
BATCH_CHARACTERS = 600

Result = TypeVar("Result")


class _Request(NamedTuple):
    text: str
    context: Context
    answer: asyncio.Future[Report]


class Checking:
    """What arrives while the lanes are busy is checked together, which the language model does much faster."""

    def __init__(self, proofreader: Proofreader) -> None:
        self.proofreader = proofreader
        self._threads = ThreadPoolExecutor(LANES + 1, thread_name_prefix="proofreader")
        self._short: deque[_Request] = deque()
        self._lanes: set[asyncio.Task[None]] = set()
        self._slow_lane = asyncio.Lock()

    async def check(self, text: str, context: Context) -> Report:
        if len(text) > BATCH_CHARACTERS:
            return await self.run(lambda proofreader: proofreader.check(text, context))
        request = _Request(text, context, asyncio.get_running_loop().create_future())
        self._short.append(request)
        self._lanes = {lane for lane in self._lanes if not lane.done()}
        if len(self._lanes) < LANES:
            self._lanes.add(asyncio.create_task(self._drain()))
        return await request.answer

    async def run(self, job: Callable[[Proofreader], Result]) -> Result:
        """Jobs and long texts take turns beside the lanes, so that short messages never wait for them."""
        async with self._slow_lane:
            return await asyncio.get_running_loop().run_in_executor(self._threads, job, self.proofreader)

    async def _drain(self) -> None:
        while self._short:
            batch, room = [], BATCH_CHARACTERS
            while self._short and len(self._short[0].text) <= room:
                batch.append(self._short.popleft())
                room -= len(batch[-1].text) + 1
            await self._answer(batch)

    async def _answer(self, batch: Sequence[_Request]) -> None:
        messages = [(request.text, request.context) for request in batch]
        try:
            reports = await asyncio.get_running_loop().run_in_executor(
                self._threads, self.proofreader.check_many, messages
            )
        except Exception as error:
            # Only the text that caused the fault may suffer from it.
            for request in batch:
                if len(batch) > 1:
                    await self._answer([request])
                elif not request.answer.done():
                    request.answer.set_exception(error)
        else:
            for request, report in zip(batch, reports, strict=True):
                if not request.answer.done():
                    request.answer.set_result(report)
