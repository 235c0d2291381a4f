"""What a learner can do, in terms that no transport owns."""

import re
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from bot.tutor.replies import Style

MAX_CHARACTERS = 10_000
COMMAND = re.compile(r"\s*/([A-Za-z]\w*)(?:\s|\Z)")
UNSTORABLE = re.compile("[\0\ud800-\udfff]")


@dataclass(frozen=True)
class Sender:
    """`account` names a person for good, as "telegram:1234". `locale` is their app's language tag, as "pt-BR"."""

    account: str
    locale: str | None = None
    in_group: bool = False
    name: str = ""

    @property
    def language(self) -> str | None:
        """An app in English says nothing about a learner's first language."""
        code = re.match(r"[a-z]{2,3}(?![a-z])", (self.locale or "").lower())
        return code[0] if code and code[0] != "en" else None


@dataclass(frozen=True)
class Kept:
    """A part of a text that is never corrected, such as code or a link, and how to show it again."""

    start: int
    end: int
    style: Style | None = None
    url: str | None = None


@dataclass(frozen=True)
class Text:
    """A text to check, or a command. An edit has the `chat`, `key` and `sent_at` of the text that it replaces."""

    sender: Sender
    chat: str
    key: str
    text: str
    sent_at: datetime
    kept: tuple[Kept, ...] = ()
    edited: bool = False

    def __post_init__(self) -> None:
        object.__setattr__(self, "text", UNSTORABLE.sub("\ufffd", self.text))

    @property
    def command(self) -> str | None:
        match = COMMAND.match(self.text)
        return match[1].lower() if match else None

    @property
    def argument(self) -> str:
        """What follows the command."""
        match = COMMAND.match(self.text)
        return self.text[match.end() :].strip() if match else ""


@dataclass(frozen=True)
class Attachment:
    sender: Sender
    kind: Literal["sticker", "voice", "photo", "document", "other"]


@dataclass(frozen=True)
class Press:
    """`action` is that of a `Button`, unless the client has changed it."""

    sender: Sender
    action: str


@dataclass(frozen=True)
class Blocked:
    """The learner has blocked the bot. Anything that they send later lifts it."""

    sender: Sender


Event = Text | Attachment | Press | Blocked
