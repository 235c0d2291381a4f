"""What is on its way from and to Telegram."""

from typing import Any

from sqlalchemy import JSON
from sqlalchemy.orm import Mapped, mapped_column

from bot.store.models.base import Base


class TelegramUpdate(Base):
    """An update that has been received and not yet answered."""

    __tablename__ = "telegram_updates"

    bot_id: Mapped[int] = mapped_column(primary_key=True)
    update_id: Mapped[int] = mapped_column(primary_key=True)
    payload: Mapped[dict[str, Any]] = mapped_column(JSON)


class TelegramReply(Base):
    """The messages with which the bot answered a message."""

    __tablename__ = "telegram_replies"

    bot_id: Mapped[int] = mapped_column(primary_key=True)
    chat_id: Mapped[int] = mapped_column(primary_key=True)
    message_id: Mapped[int] = mapped_column(primary_key=True)
    reply_ids: Mapped[list[int]] = mapped_column(JSON)
