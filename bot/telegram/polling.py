"""Long polling that stores each update before confirming it. The library's own poller confirms first."""

import asyncio
import logging
from functools import partial

from telegram import Bot, BotCommand, Update
from telegram.error import BadRequest, InvalidToken

from bot.store.database import Database
from bot.store.mailbox import Mailbox, Payload
from bot.telegram.connection import connect
from bot.telegram.lanes import Lanes
from bot.telegram.responder import UPDATE_TYPES, Responder
from bot.telegram.retrying import persistently
from bot.tutor.conversation import Tutor
from bot.tutor.features import MENU

POLL_SECONDS = 25
PAUSE_AFTER_FAILURE_SECONDS = 5
SHUTDOWN_GRACE_SECONDS = 5

logger = logging.getLogger(__name__)


async def run_bot(token: str, api_url: str, tutor: Tutor, database: Database) -> None:
    """Runs until it is cancelled, or raises `TokenRefused`."""
    async with connect(token, api_url) as bot:
        me = await persistently(bot.get_me)
        await persistently(bot.delete_webhook)
        await _publish_menu(bot, tutor)
        logger.info("Telegram bot: https://t.me/%s", me.username)
        await _Poller(bot, tutor, Mailbox(database, me.id)).run()


async def _publish_menu(bot: Bot, tutor: Tutor) -> None:
    say = tutor.wording(None)
    commands = [BotCommand(name, say(f"chat.menu.{name}")) for name in MENU]
    try:
        await persistently(partial(bot.set_my_commands, commands))
    except BadRequest as error:
        logger.warning("Telegram refused the command menu: %s", error.message)


class _Poller:
    def __init__(self, bot: Bot, tutor: Tutor, mailbox: Mailbox) -> None:
        self._bot, self._mailbox = bot, mailbox
        self._responder = Responder(bot, tutor, mailbox)
        self._lanes = Lanes()

    async def run(self) -> None:
        offset = None
        try:
            self._dispatch(await self._mailbox.waiting())
            while True:
                try:
                    offset = await self._receive(offset)
                except InvalidToken:
                    raise
                except Exception:
                    logger.exception("Could not receive updates. Telegram keeps them for a day.")
                    await asyncio.sleep(PAUSE_AFTER_FAILURE_SECONDS)
        finally:
            await self._lanes.close(SHUTDOWN_GRACE_SECONDS)

    async def _receive(self, offset: int | None) -> int | None:
        """Asking from `offset` confirms every update before it. Returns the next offset."""
        poll = partial(self._bot.get_updates, offset, timeout=POLL_SECONDS, allowed_updates=UPDATE_TYPES)
        updates = await persistently(poll)
        self._dispatch(await self._mailbox.receive([update.to_dict() for update in updates]))
        # After a quiet week Telegram numbers its updates afresh, so an old offset is not kept.
        return max(update.update_id for update in updates) + 1 if updates else None

    def _dispatch(self, payloads: list[Payload]) -> None:
        for payload in payloads:
            update = Update.de_json(payload, self._bot)
            self._lanes.add(update.effective_chat.id if update.effective_chat else 0, partial(self._handle, update))

    async def _handle(self, update: Update) -> None:
        try:
            await self._responder.respond(update)
        except BadRequest:
            logger.exception("Telegram refused the reply to update %d.", update.update_id)
        except Exception:
            logger.exception("Could not answer update %d. It is kept for the next start.", update.update_id)
            return
        try:
            await self._mailbox.finish(update.update_id)
        except Exception:
            logger.exception("Could not mark update %d as answered.", update.update_id)
