"""Runs the proofreader for many chats at once, off the event loop."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from bot.checkers.finding import Context
from bot.tutor.proofreader import Proofreader
from bot.tutor.report import Report

Result = TypeVar("Result")


class Checking:
    def __init__(self, proofreader: Proofreader) -> None:
        self.proofreader = proofreader
        # One thread, since the proofreader is not thread-safe.
        self._worker = ThreadPoolExecutor(max_workers=1, thread_name_prefix="proofreader")

    async def check(self, text: str, context: Context) -> Report:
        return await self.run(lambda proofreader: proofreader.check(text, context))

    async def run(self, job: Callable[[Proofreader], Result]) -> Result:
        """Every learner waits for the job, so split a long one into steps of well under a second."""
        return await asyncio.get_running_loop().run_in_executor(self._worker, job, self.proofreader)
