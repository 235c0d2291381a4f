"""What is on its way from and to Telegram. It is kept by chat, and `Outbox.forget` erases a person's part."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, Index, false
from sqlalchemy.orm import Mapped, mapped_column

from bot.store.models.base import NEVER_REUSE_IDS, Base


class TelegramUpdate(Base):
    """An update that has been received and not yet answered. The first release stored only its payload."""

    __tablename__ = "telegram_updates"
    __table_args__ = (Index(None, "bot_id", "chat_id", "update_id"),)

    bot_id: Mapped[int] = mapped_column(primary_key=True)
    update_id: Mapped[int] = mapped_column(primary_key=True)
    payload: Mapped[dict[str, Any]] = mapped_column(JSON)
    chat_id: Mapped[int | None]
    received_at: Mapped[datetime | None]
    # How many processes may have died while answering it.
    strikes: Mapped[int] = mapped_column(server_default="0")


class TelegramMark(Base):
    """Outlives its update, so that a repeat is known. It is a hash of ids, and holds no text."""

    __tablename__ = "telegram_marks"

    mark: Mapped[str] = mapped_column(primary_key=True)
    made_at: Mapped[datetime] = mapped_column(index=True)


class TelegramLetter(Base):
    """A reply that has yet to be sent, in whole or in part."""

    __tablename__ = "telegram_outbox"
    __table_args__ = (Index(None, "bot_id", "chat_id", "id"), NEVER_REUSE_IDS)

    id: Mapped[int] = mapped_column(primary_key=True)
    bot_id: Mapped[int]
    chat_id: Mapped[int]
    payload: Mapped[dict[str, Any]] = mapped_column(JSON)


class TelegramReply(Base):
    """The messages that hold the text with which the bot answered a message."""

    __tablename__ = "telegram_replies"

    bot_id: Mapped[int] = mapped_column(primary_key=True)
    chat_id: Mapped[int] = mapped_column(primary_key=True)
    message_id: Mapped[int] = mapped_column(primary_key=True)
    reply_ids: Mapped[list[int]] = mapped_column(JSON)
    # Files, a quiz or further replies went with it.
    had_extras: Mapped[bool] = mapped_column(server_default=false())
    made_at: Mapped[datetime | None] = mapped_column(index=True)


class TelegramPoll(Base):
    """A quiz that has been sent. Telegram's answer names only the poll."""

    __tablename__ = "telegram_polls"

    bot_id: Mapped[int] = mapped_column(primary_key=True)
    chat_id: Mapped[int] = mapped_column(primary_key=True)
    poll_id: Mapped[str] = mapped_column(primary_key=True)
    action: Mapped[str]
    made_at: Mapped[datetime] = mapped_column(index=True)
