"""Works out what an update asks of the tutor, and where the reply belongs."""

from dataclasses import dataclass, replace

from telegram import CallbackQuery, Chat, MaybeInaccessibleMessage, Message, PollAnswer, Update
from telegram.constants import CallbackQueryLimit

from bot.telegram.incoming import event_of, sender_of
from bot.telegram.letters import Letter
from bot.telegram.line import Line
from bot.telegram.splitting import clipped
from bot.tutor.conversation import SILENCE
from bot.tutor.events import Event, Press, Text
from bot.tutor.replies import Reply


@dataclass(frozen=True)
class Question:
    event: Event
    envelope: Letter

    def letter_for(self, reply: Reply) -> Letter | None:
        """None when there is nothing to send."""
        letter = self.envelope
        if reply.fleeting and letter.query_id:
            toast = clipped(reply.text, CallbackQueryLimit.ANSWER_CALLBACK_QUERY_TEXT_LENGTH)
            return replace(letter, toast=toast, reply=replace(reply, blocks=(), buttons=()))
        # Only a button can show a toast. An answer to a poll gets a message instead, and a text gets nothing.
        if reply.fleeting and letter.is_answer:
            return None
        if letter.had_extras:
            reply = replace(reply, files=(), quiz=None, then=())
        has_extras = bool(reply.files or reply.quiz or reply.then)
        if not (reply.blocks or reply.buttons or has_extras or letter.query_id or letter.replacing):
            return None
        replacing = [letter.under] if reply.in_place and letter.query_id and letter.under else letter.replacing
        return replace(letter, reply=reply, had_extras=letter.had_extras or has_extras, replacing=replacing, holders=[])


async def question_in(line: Line, update: Update) -> Question | None:
    if message := update.message or update.edited_message:
        return await _in_message(line, message, edited=update.edited_message is not None)
    if update.callback_query:
        return _in_press(update.callback_query)
    return await _in_poll_answer(line, update.poll_answer) if update.poll_answer else None


async def _in_message(line: Line, message: Message, *, edited: bool) -> Question | None:
    if (event := event_of(message, line.bot.bot, edited=edited)) is None:
        return None
    envelope = replace(_under(message), is_answer=True)
    if earlier := await line.outbox.answer_to(message.chat_id, message.message_id):
        # A command that has started a quiz or sent files isn't run again.
        if not edited or (earlier.had_extras and isinstance(event, Text) and event.command):
            return None
        envelope = replace(envelope, replacing=earlier.reply_ids, had_extras=earlier.had_extras)
    return Question(event, envelope)


def _in_press(query: CallbackQuery) -> Question | None:
    if query.message is None:
        return None
    sender = sender_of(query.from_user, in_group=query.message.chat.type != Chat.PRIVATE)
    return Question(Press(sender, query.data or ""), replace(_under(query.message), query_id=query.id))


async def _in_poll_answer(line: Line, answer: PollAnswer) -> Question | None:
    """A quiz that was forwarded to someone else is unknown in that person's chat."""
    if answer.user and answer.option_ids and (action := await line.outbox.poll_action(answer.user.id, answer.poll_id)):
        press = Press(sender_of(answer.user, in_group=False), f"{action}:{answer.option_ids[0]}")
        return Question(press, Letter(answer.user.id, SILENCE))
    return None


def _under(message: MaybeInaccessibleMessage) -> Letter:
    topic = message.message_thread_id if isinstance(message, Message) and message.is_topic_message else None
    return Letter(message.chat.id, SILENCE, topic, message.message_id)
