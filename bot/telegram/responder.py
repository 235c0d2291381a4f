"""Answers one update."""

from collections import deque
from contextlib import suppress

from telegram import Bot, CallbackQuery, MaybeInaccessibleMessage, Message, Update
from telegram.constants import CallbackQueryLimit
from telegram.error import Forbidden, TelegramError

from bot.store.mailbox import Mailbox
from bot.telegram.incoming import event_of, sender_of
from bot.telegram.outgoing import Destination
from bot.tutor.conversation import Tutor
from bot.tutor.events import Attachment, Press

UPDATE_TYPES = (Update.MESSAGE, Update.EDITED_MESSAGE, Update.CALLBACK_QUERY)
ALBUMS_REMEMBERED = 100


class Responder:
    def __init__(self, bot: Bot, tutor: Tutor, mailbox: Mailbox) -> None:
        self._bot, self._tutor, self._mailbox = bot, tutor, mailbox
        self._albums: deque[str] = deque(maxlen=ALBUMS_REMEMBERED)

    async def respond(self, update: Update) -> None:
        # Forbidden means that the learner has blocked the bot, and nobody is there to answer.
        with suppress(Forbidden):
            if update.callback_query:
                await self._answer_press(update.callback_query)
            elif message := update.message or update.edited_message:
                await self._answer_message(message, edited=update.edited_message is not None)

    async def _answer_message(self, message: Message, *, edited: bool) -> None:
        event = event_of(message, self._bot.bot, edited=edited)
        if event is None:
            return
        if album := message.media_group_id:
            # Each picture of an album is a message of its own, and one answer is enough.
            if album in self._albums and isinstance(event, Attachment):
                return
            self._albums.append(album)
        earlier = await self._mailbox.replies_to(message.chat_id, message.message_id)
        if earlier and not edited:
            return
        destination = self._under(message)
        async with destination.typing_if_slow():
            reply = await self._tutor.answer(event)
        sent = await destination.deliver(reply, replacing=earlier)
        await self._mailbox.note_replies(message.chat_id, message.message_id, sent)

    async def _answer_press(self, query: CallbackQuery) -> None:
        sender = sender_of(query.from_user, query.message.chat if query.message else None)
        reply = await self._tutor.answer(Press(sender, query.data or ""))
        toast = reply.text[: CallbackQueryLimit.ANSWER_CALLBACK_QUERY_TEXT_LENGTH] if reply.fleeting else None
        # After downtime the query is too old to acknowledge, but the learner still wants the answer.
        with suppress(TelegramError):
            await self._bot.answer_callback_query(query.id, toast)
        if query.message and not reply.fleeting:
            await self._under(query.message).deliver(reply)

    def _under(self, message: MaybeInaccessibleMessage) -> Destination:
        topic = message.message_thread_id if isinstance(message, Message) and message.is_topic_message else None
        return Destination(self._bot, message.chat.id, message.message_id, topic)
