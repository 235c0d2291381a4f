"""Sends the tutor's replies."""

import asyncio
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass
from functools import partial

from telegram import Bot, InlineKeyboardButton, InlineKeyboardMarkup, LinkPreviewOptions, ReplyParameters
from telegram.constants import ChatAction
from telegram.error import BadRequest, TelegramError

from bot.telegram.retrying import persistently
from bot.telegram.splitting import Part, split_message
from bot.tutor.replies import Reply

# A typing action counts against the rate limit, so a quick reply goes without one.
SLOW_REPLY_SECONDS = 0.5
TYPING_LASTS_SECONDS = 4.5
NO_PREVIEW = LinkPreviewOptions(is_disabled=True)


@dataclass(frozen=True)
class Destination:
    """The place under one message of a chat."""

    bot: Bot
    chat_id: int
    message_id: int
    topic_id: int | None = None

    async def deliver(self, reply: Reply, replacing: Sequence[int] = ()) -> list[int]:
        """Rewrites the messages in `replacing` as far as they go, and returns those that now hold the reply."""
        parts = list(split_message(reply.spans))
        row = [InlineKeyboardButton(button.label, callback_data=button.action) for button in reply.buttons]
        sent = []
        for index, part in enumerate(parts):
            keyboard = InlineKeyboardMarkup([row]) if row and index == len(parts) - 1 else None
            if index < len(replacing) and await self._rewrite(replacing[index], part, keyboard):
                sent.append(replacing[index])
            else:
                sent.append(await self._send(part, keyboard, quoting=index == 0))
        for surplus in replacing[len(parts) :]:
            with suppress(BadRequest):
                await persistently(partial(self.bot.delete_message, self.chat_id, surplus))
        return sent

    @asynccontextmanager
    async def typing_if_slow(self) -> AsyncIterator[None]:
        typing = asyncio.create_task(self._keep_typing())
        try:
            yield
        finally:
            typing.cancel()

    async def _keep_typing(self) -> None:
        await asyncio.sleep(SLOW_REPLY_SECONDS)
        with suppress(TelegramError):
            while True:
                await self.bot.send_chat_action(self.chat_id, ChatAction.TYPING, message_thread_id=self.topic_id)
                await asyncio.sleep(TYPING_LASTS_SECONDS)

    async def _send(self, part: Part, keyboard: InlineKeyboardMarkup | None, *, quoting: bool) -> int:
        send = partial(
            self.bot.send_message,
            self.chat_id,
            part.text,
            entities=part.entities or None,
            reply_markup=keyboard,
            link_preview_options=NO_PREVIEW,
            message_thread_id=self.topic_id,
            reply_parameters=ReplyParameters(self.message_id, allow_sending_without_reply=True) if quoting else None,
        )
        return (await persistently(send)).message_id

    async def _rewrite(self, reply_id: int, part: Part, keyboard: InlineKeyboardMarkup | None) -> bool:
        """False when the message is gone or can no longer be edited."""
        edit = partial(
            self.bot.edit_message_text,
            part.text,
            self.chat_id,
            reply_id,
            entities=part.entities or None,
            reply_markup=keyboard,
            link_preview_options=NO_PREVIEW,
        )
        try:
            await persistently(edit)
        except BadRequest as error:
            return "not modified" in error.message
        return True
