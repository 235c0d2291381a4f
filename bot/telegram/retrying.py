"""Waits out the troubles that pass: Telegram's rate limits, and outages of Telegram or the database."""

import asyncio
import logging
import re
import warnings
from collections.abc import Awaitable, Callable
from datetime import timedelta
from typing import TypeVar

from sqlalchemy.exc import InternalError
from telegram.error import BadRequest, Conflict, NetworkError, RetryAfter, TelegramError
from telegram.warnings import PTBDeprecationWarning

from bot.metrics import SEND_FAILURES
from bot.store.database import DatabaseUnavailable, cause_of
from bot.tutor.conversation import DATABASE_TROUBLE

FIRST_PAUSE_SECONDS = 0.25
LONGEST_PAUSE_SECONDS = 5.0

logger = logging.getLogger(__name__)
Result = TypeVar("Result")


class Patience:
    """However many callers wait for one outage, it gets one line in the log, and its end another."""

    def __init__(self, complaint_about: Callable[[Exception], str | None], recovery: str) -> None:
        self._complaint_about, self._recovery = complaint_about, recovery
        self._waiting = 0
        self._complaints: set[str] = set()

    @property
    def is_waiting(self) -> bool:
        return self._waiting > 0

    async def __call__(self, call: Callable[[], Awaitable[Result]]) -> Result:
        pause, has_failed = FIRST_PAUSE_SECONDS, False
        try:
            while True:
                try:
                    result = await call()
                    break
                except RetryAfter as error:
                    SEND_FAILURES.labels("rate_limit").inc()
                    await asyncio.sleep(_seconds_to_wait(error))
                    continue
                except Exception as error:
                    if (complaint := self._complaint_about(error)) is None:
                        raise
                    self._complain(complaint)
                self._waiting, has_failed = self._waiting + (not has_failed), True
                await asyncio.sleep(pause)
                pause = min(2 * pause, LONGEST_PAUSE_SECONDS)
        finally:
            self._waiting -= has_failed
            if is_over := has_failed and not self._waiting:
                self._complaints.clear()
        if is_over:
            logger.info(self._recovery)
        return result

    def _complain(self, complaint: str) -> None:
        """An outage shows in many ways, so the cause in brackets doesn't make a complaint a new one."""
        if (kind := complaint.partition("(")[0]) not in self._complaints:
            self._complaints.add(kind)
            logger.warning(complaint)


def telegram_patience() -> Patience:
    return Patience(_about_telegram, "Telegram answers again.")


def database_patience() -> Patience:
    return Patience(_about_the_database, "The database works again.")


def _about_telegram(error: Exception) -> str | None:
    if isinstance(error, Conflict):
        return "Another program is using this bot's token. Stop it, or make a second bot for it."
    # A bare TelegramError is an answer that isn't JSON, as from a school's web filter.
    passes = isinstance(error, NetworkError) or type(error) is TelegramError
    if not passes or isinstance(error, BadRequest) or "too large" in str(error).lower():
        return None
    SEND_FAILURES.labels("network").inc()
    cause = re.split("[.:]", str(error))[0][:60]  # the rest may quote a page that shows the address
    return f"Cannot reach Telegram ({cause}). Messages wait until it is back."


def is_outage(error: Exception) -> bool:
    # Both databases call it an operational error when they will never take a statement, as with a huge key.
    cause = getattr(error, "orig", None)
    if getattr(cause, "sqlite_errorname", "") == "SQLITE_ERROR" or (getattr(cause, "sqlstate", "") or "")[:2] == "54":
        return False
    # PostgreSQL gives an internal error when it has turned read-only, as a hosted one does on a full disk.
    return isinstance(error, (*DATABASE_TROUBLE, InternalError, DatabaseUnavailable))


def _about_the_database(error: Exception) -> str | None:
    if is_outage(error):
        return f"Cannot use the database ({cause_of(error)}). Messages wait; check that it runs and its disk has room."
    return None


def _seconds_to_wait(error: RetryAfter) -> float:
    # The library is moving from seconds to timedelta, and warns even those who take both.
    with warnings.catch_warnings(action="ignore", category=PTBDeprecationWarning):
        wait = error.retry_after
    return wait.total_seconds() if isinstance(wait, timedelta) else wait
