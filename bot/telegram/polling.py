"""Long polling that stores each update before confirming it. The library's own poller confirms first."""

import asyncio
import logging
import warnings
from functools import partial

from telegram.error import InvalidToken
from telegram.warnings import PTBUserWarning

from bot.store.mailbox import Payload
from bot.telegram.intake import UPDATE_TYPES, Intake

POLL_SECONDS = 25
PAUSE_AFTER_FAILURE_SECONDS = 5
# Under load, updates then come a few at a time, and share one call, one write to the disk and one batch of checks.
PAUSE_AFTER_UPDATES_SECONDS = 0.08

logger = logging.getLogger(__name__)


async def poll(intake: Intake) -> None:
    # Updates are stored as they came. Parsed here, one that the library can't read would stop all the others.
    warnings.filterwarnings("ignore", "Please use 'Bot.getUpdates'", PTBUserWarning)
    await intake.line.with_telegram(intake.line.bot.delete_webhook)
    offset = None
    while True:
        try:
            offset = await _receive(intake, offset)
        except InvalidToken:
            raise
        except Exception:
            logger.exception("Could not receive updates. Telegram keeps them for a day.")
            await asyncio.sleep(PAUSE_AFTER_FAILURE_SECONDS)


async def _receive(intake: Intake, offset: int | None) -> int | None:
    """Asking from `offset` confirms every update before it. Returns the next offset."""
    line = intake.line
    request = {"offset": offset, "timeout": POLL_SECONDS, "allowed_updates": UPDATE_TYPES}

    async def ask() -> list[Payload]:
        try:
            return list(await line.bot.do_api_request("getUpdates", dict(request), read_timeout=POLL_SECONDS + 10))
        finally:
            # After a quiet week Telegram numbers its updates afresh, and an old offset would confirm them unseen.
            request["offset"] = None
            request["timeout"] = 0  # so that the end of an outage is seen at once

    if not (updates := await line.with_telegram(ask)):
        return None
    await line.with_database(partial(intake.take, updates))
    await asyncio.sleep(PAUSE_AFTER_UPDATES_SECONDS)
    return max(int(update["update_id"]) for update in updates) + 1
