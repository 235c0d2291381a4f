"""Turns Telegram's messages into the tutor's events."""

import re
from dataclasses import replace

from telegram import Chat, Message, MessageEntity, User

from bot.tutor.events import UNSTORABLE, Attachment, Kept, Sender, Text
from bot.tutor.features import COMMANDS
from bot.tutor.replies import Style

ACCOUNT_PREFIX = "telegram:"
KEPT_ENTITIES: dict[str, Style | None] = {
    MessageEntity.CODE: Style.CODE,
    MessageEntity.PRE: Style.CODE_BLOCK,
    MessageEntity.URL: None,
    MessageEntity.TEXT_LINK: None,
    MessageEntity.EMAIL: None,
    MessageEntity.PHONE_NUMBER: None,
    MessageEntity.MENTION: None,
    MessageEntity.TEXT_MENTION: None,
    MessageEntity.HASHTAG: None,
    MessageEntity.CASHTAG: None,
    MessageEntity.BOT_COMMAND: None,
    MessageEntity.CUSTOM_EMOJI: None,
}
COMMAND_FOR_A_BOT = re.compile(r"(/\w+)@(\w+)")


def sender_of(user: User, *, in_group: bool) -> Sender:
    return Sender(f"{ACCOUNT_PREFIX}{user.id}", user.language_code, in_group, UNSTORABLE.sub("", user.full_name))


def event_of(message: Message, me: User, *, edited: bool) -> Text | Attachment | None:
    """None when the message calls for no answer."""
    if message.from_user is None:
        return None
    sender = sender_of(message.from_user, in_group=message.chat.type != Chat.PRIVATE)
    text = message.text or message.caption
    if not text:
        # A live location edits itself every few seconds.
        return None if edited or (sender.in_group and not _replies_to(message, me)) else _attachment(message, sender)
    chat = f"{me.id}:{message.chat_id}"
    event = Text(sender, chat, str(message.message_id), text, message.date, _kept_parts(message, text), edited)
    if command := COMMAND_FOR_A_BOT.match(text):
        is_mine = command[2].lower() == (me.username or "").lower()
        return replace(event, text=command[1] + text[command.end() :], kept=()) if is_mine else None
    if not sender.in_group or event.command in COMMANDS:
        return event
    mention = rf"(?<!\w)@{me.username}\b"
    if re.search(mention, text, re.IGNORECASE) or (_replies_to(message, me) and not event.command):
        return _without_address(event, mention)
    return None


def _replies_to(message: Message, me: User) -> bool:
    quoted = message.reply_to_message
    return quoted is not None and quoted.from_user is not None and quoted.from_user.id == me.id


def _without_address(event: Text, mention: str) -> Text:
    """A mention at either end is an address. One in the middle is part of the sentence."""
    opening = re.match(rf"\s*{mention}[\s,:]*", event.text, re.IGNORECASE)
    closing = re.search(rf"{mention}\s*\Z", event.text, re.IGNORECASE)
    start = opening.end() if opening else 0
    text = event.text[start : closing.start() if closing else None].rstrip()
    moved = (
        replace(part, start=max(0, part.start - start), end=min(len(text), part.end - start)) for part in event.kept
    )
    return replace(event, text=text, kept=tuple(part for part in moved if part.start < part.end))


def _kept_parts(message: Message, text: str) -> tuple[Kept, ...]:
    units = text.encode("utf-16-le", "surrogatepass")

    def index(offset: int) -> int:
        return len(units[: 2 * offset].decode("utf-16-le", "surrogatepass"))

    parts: list[Kept] = []
    for entity in sorted(message.entities or message.caption_entities, key=lambda e: (e.offset, -e.length)):
        start, end = index(entity.offset), index(entity.offset + entity.length)
        if entity.type in KEPT_ENTITIES and (not parts or parts[-1].end <= start):
            parts.append(Kept(start, end, KEPT_ENTITIES[entity.type], entity.url))
    return tuple(parts)


def _attachment(message: Message, sender: Sender) -> Attachment | None:
    if message.sticker or message.animation:
        return Attachment(sender, "sticker")
    if message.voice or message.audio or message.video_note:
        return Attachment(sender, "voice")
    if message.photo:
        return Attachment(sender, "photo")
    if message.document:
        return Attachment(sender, "document")
    # What has no attachment either is a notice, such as "pinned a message".
    return Attachment(sender, "other") if message.effective_attachment else None
