"""Makes the call to Telegram that each parcel stands for."""

import re
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar

from telegram import LinkPreviewOptions, Message, Poll, ReplyParameters
from telegram.error import BadRequest

from bot.telegram.keyboards import keyboard_of
from bot.telegram.letters import Letter
from bot.telegram.line import Line
from bot.telegram.parcels import NewButtons, Parcel, Removal, Writing
from bot.tutor.replies import File, Quiz

NO_PREVIEW = LinkPreviewOptions(is_disabled=True)
PHOTO_TYPES = ("image/png", "image/jpeg")
ABOUT_THE_MARKUP = re.compile("entit|url|button|markup", re.IGNORECASE)

Result = TypeVar("Result")


@dataclass(frozen=True)
class Destination:
    line: Line
    letter: Letter

    async def send(self, parcel: Parcel) -> Message | None:
        """Notes in the letter which messages hold its text."""
        bot, chat_id = self.line.bot, self.letter.chat_id
        match parcel:
            case Writing():
                holder = await self._rewrite(parcel) or (await self._write(parcel)).message_id
                if parcel.is_main:
                    self.letter.holders.append(holder)
            case File():
                return await self._upload(parcel)
            case Quiz():
                return await self._ask(parcel)
            case NewButtons(message_id, buttons):
                with suppress(BadRequest):
                    keyboard = keyboard_of(buttons)
                    await self._call(partial(bot.edit_message_reply_markup, chat_id, message_id, reply_markup=keyboard))
            case Removal(message_id):
                with suppress(BadRequest):
                    await self._call(partial(bot.delete_message, chat_id, message_id))
        return None

    async def _write(self, writing: Writing) -> Message:
        text, entities = writing.part
        send = partial(self.line.bot.send_message, text=text, link_preview_options=NO_PREVIEW, **self._address())
        try:
            return await self._call(partial(send, entities=entities or None, reply_markup=keyboard_of(writing.buttons)))
        except BadRequest as error:
            # Telegram refuses a link to localhost, for one. The bare words are better than no reply.
            if ABOUT_THE_MARKUP.search(error.message):
                return await self._call(send)
            raise

    async def _rewrite(self, writing: Writing) -> int | None:
        """None when there is no message to rewrite, or it is gone, or can no longer be edited."""
        if writing.replacing is None:
            return None
        edit = partial(
            self.line.bot.edit_message_text,
            writing.part.text,
            self.letter.chat_id,
            writing.replacing,
            entities=writing.part.entities or None,
            reply_markup=keyboard_of(writing.buttons),
            link_preview_options=NO_PREVIEW,
        )
        try:
            await self._call(edit)
        except BadRequest as error:
            return writing.replacing if "not modified" in error.message else None
        return writing.replacing

    async def _upload(self, file: File) -> Message:
        bot, address = self.line.bot, self._address()
        if file.media_type in PHOTO_TYPES:
            # A picture that is too large or too narrow for a photo can still go as a file.
            with suppress(BadRequest):
                return await self._call(partial(bot.send_photo, photo=file.content, filename=file.name, **address))
        return await self._call(partial(bot.send_document, document=file.content, filename=file.name, **address))

    async def _ask(self, quiz: Quiz) -> Message:
        ask = partial(
            self.line.bot.send_poll,
            question=quiz.question,
            options=quiz.options,
            type=Poll.QUIZ,
            is_anonymous=False,  # or the answers never reach the bot
            correct_option_ids=[quiz.correct],  # type: ignore[list-item]
            explanation=quiz.explanation or None,
            **self._address(),
        )
        return await self._call(ask)

    def _address(self) -> dict[str, Any]:
        letter = self.letter
        quoted = None if letter.done else letter.under
        quote = ReplyParameters(quoted, allow_sending_without_reply=True) if quoted else None
        return {"chat_id": letter.chat_id, "message_thread_id": letter.topic_id, "reply_parameters": quote}

    async def _call(self, call: Callable[[], Awaitable[Result]]) -> Result:
        async def in_its_turn() -> Result:
            await self.line.with_database(partial(self.line.pace.wait, self.letter.chat_id))
            return await call()

        return await self.line.with_telegram(in_its_turn)
