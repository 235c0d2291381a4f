"""Waits out the troubles that pass: Telegram's rate limits, outages and a second poller."""

import asyncio
import logging
import warnings
from collections.abc import Awaitable, Callable
from datetime import timedelta
from typing import TypeVar

from telegram.error import BadRequest, Conflict, NetworkError, RetryAfter, TelegramError
from telegram.warnings import PTBDeprecationWarning

FIRST_PAUSE_SECONDS = 1.0
LONGEST_PAUSE_SECONDS = 30.0

logger = logging.getLogger(__name__)
Result = TypeVar("Result")


async def persistently(call: Callable[[], Awaitable[Result]]) -> Result:
    """Only the caller waits, so a limit reached in one chat delays no other."""
    pause = FIRST_PAUSE_SECONDS
    while True:
        try:
            return await call()
        except RetryAfter as error:
            await asyncio.sleep(_seconds_to_wait(error))
            continue
        except Conflict:
            logger.warning("Another program is using this bot's token. Stop it, or make a second bot for it.")
        except TelegramError as error:
            # A bare TelegramError is an answer that isn't JSON, as from a school's web filter.
            passes = isinstance(error, NetworkError) or type(error) is TelegramError
            if isinstance(error, BadRequest) or not passes:
                raise
            logger.warning("Cannot reach Telegram (%s). Trying again in %.0f s.", type(error).__name__, pause)
        await asyncio.sleep(pause)
        pause = min(2 * pause, LONGEST_PAUSE_SECONDS)


def _seconds_to_wait(error: RetryAfter) -> float:
    # The library is moving from seconds to timedelta, and warns even those who take both.
    with warnings.catch_warnings(action="ignore", category=PTBDeprecationWarning):
        wait = error.retry_after
    return wait.total_seconds() if isinstance(wait, timedelta) else wait
