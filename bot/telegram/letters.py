"""A reply with its address, as the outbox keeps it."""

from dataclasses import dataclass, field, fields

from bot.store.mailbox import Payload
from bot.tutor.replies import Reply
from bot.tutor.stored_replies import dump_reply, load_reply


@dataclass
class Letter:
    """Stored ones must keep opening, so a new field needs a default."""

    chat_id: int
    reply: Reply
    topic_id: int | None = None
    # The message that the reply goes under.
    under: int | None = None
    # Whether that is a learner's message, whose edit will rewrite the reply.
    is_answer: bool = False
    had_extras: bool = False
    # The bot's own messages, to rewrite with the reply's text.
    replacing: list[int] = field(default_factory=list)
    # The press to acknowledge, and what to show for it.
    query_id: str | None = None
    toast: str | None = None
    # When its update arrived, in Unix time.
    asked_at: float | None = None
    # How many of its parcels have gone, and the messages that now hold the reply's text.
    done: int = 0
    holders: list[int] = field(default_factory=list)

    def dump(self) -> Payload:
        return {each.name: getattr(self, each.name) for each in fields(self)} | {"reply": dump_reply(self.reply)}

    @classmethod
    def load(cls, payload: Payload) -> "Letter":
        values: Payload = {**payload, "reply": load_reply(payload["reply"])}
        return cls(**values)
