"""Takes updates in, from polling or the webhook. Telegram is told that they arrived only after this."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from telegram import Update

from bot.store.mailbox import Arrival, Payload
from bot.telegram.dispatching import Dispatcher
from bot.telegram.door import Door
from bot.telegram.line import Line

UPDATE_TYPES = (Update.MESSAGE, Update.EDITED_MESSAGE, Update.CALLBACK_QUERY, Update.POLL_ANSWER, Update.MY_CHAT_MEMBER)
NO_CHAT = 0


@dataclass(frozen=True)
class Intake:
    line: Line
    dispatcher: Dispatcher

    @cached_property
    def _door(self) -> Door:
        return Door(self.line)

    async def take(self, updates: Sequence[Payload]) -> None:
        arrivals = [Arrival(update, chat_of(update), _marks(self.line.bot.id, update)) for update in updates]
        if admitted := [arrival for arrival in arrivals if await self._door.lets_in(arrival)]:
            await self.line.mailbox.receive(admitted, self.line.now())
        # Repeats too, since the process that stored them may have died before this line.
        await self.dispatcher.wake(dict.fromkeys(arrival.chat_id for arrival in arrivals))


def is_id(value: object) -> bool:
    return type(value) is int and abs(value) < 2**63


def chat_of(update: Payload) -> int:
    """An answer to a poll names only its sender, whose private chat has the same id."""
    content = _content(update)
    chat = _part(content, "chat") or _part(_part(content, "message"), "chat") or _part(content, "user")
    return chat["id"] if is_id(chat.get("id")) else NO_CHAT


def _marks(bot_id: int, update: Payload) -> tuple[str, ...]:
    """More than the update's number goes in, since Telegram numbers its updates afresh after a quiet week."""
    content, chat_id = _content(update), chat_of(update)
    own = _hash(bot_id, chat_id, update["update_id"], *(content.get(name) for name in ("message_id", "id", "poll_id")))
    if not (album := _part(update, Update.MESSAGE).get("media_group_id")):
        return (own,)
    # Each picture of an album is a message of its own. Unless it has a caption, one answer is enough.
    shared = _hash(bot_id, chat_id, album)
    return (own, shared) if content.get("caption") else (shared,)


def _content(update: Payload) -> Payload:
    return next((part for kind in UPDATE_TYPES if (part := _part(update, kind))), {})


def _part(whole: Payload, name: str) -> Payload:
    return part if isinstance(part := whole.get(name), dict) else {}


def _hash(*ids: object) -> str:
    return hashlib.blake2s(ascii(ids).encode(), digest_size=12).hexdigest()
