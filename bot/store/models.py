"""The tables. A change here needs a migration in migrations/versions/."""

from datetime import UTC, datetime
from typing import Any

from sqlalchemy import (
    JSON,
    BigInteger,
    DateTime,
    Dialect,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    Text,
    TypeDecorator,
    UniqueConstraint,
)
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column, relationship

# Buttons carry row ids, so SQLite must not give a deleted row's id to a new one.
NEVER_REUSE_IDS = {"sqlite_autoincrement": True}


class UtcDateTime(TypeDecorator[datetime]):
    """SQLite drops time zones, so every time goes in and comes out as UTC."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and (value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC))


class Base(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
        }
    )
    type_annotation_map = {  # noqa: RUF012
        int: BigInteger().with_variant(Integer, "sqlite"),
        str: Text,
        datetime: UtcDateTime,
    }


class Learner(Base):
    __tablename__ = "learners"
    __table_args__ = (UniqueConstraint("account"), NEVER_REUSE_IDS)

    id: Mapped[int] = mapped_column(primary_key=True)
    account: Mapped[str]
    created_at: Mapped[datetime]
    level: Mapped[str | None]


class OwnWord(Base):
    """An entry in a learner's own word list. `record` is in the format of bot/feedback/glosses/records.py."""

    __tablename__ = "own_words"

    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"), primary_key=True)
    headword: Mapped[str] = mapped_column(primary_key=True)
    record: Mapped[str]


class Message(Base):
    """A checked text. `chat` and `key` are the transport's own names for it, by which an edit finds it."""

    __tablename__ = "messages"
    __table_args__ = (
        UniqueConstraint("learner_id", "chat", "key"),
        Index(None, "learner_id", "sent_at"),
        NEVER_REUSE_IDS,
    )

    id: Mapped[int] = mapped_column(primary_key=True)
    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
    chat: Mapped[str]
    key: Mapped[str]
    text: Mapped[str]
    word_count: Mapped[int]
    first_language: Mapped[str | None]
    sent_at: Mapped[datetime]

    corrections: Mapped[list["Correction"]] = relationship(
        order_by="Correction.rank", cascade="all, delete-orphan", passive_deletes=True, lazy="raise"
    )


class Correction(Base):
    """A finding, with the explanation that the learner was given. Only `counted` ones make up the history."""

    __tablename__ = "corrections"
    __table_args__ = (
        Index(None, "message_id"),
        Index(None, "learner_id", "made_at"),
        Index(None, "learner_id", "rule", "made_at"),
        NEVER_REUSE_IDS,
    )

    id: Mapped[int] = mapped_column(primary_key=True)
    message_id: Mapped[int] = mapped_column(ForeignKey("messages.id", ondelete="CASCADE"))
    # These two repeat the message's, so that statistics need no join.
    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
    made_at: Mapped[datetime]
    rank: Mapped[int]
    counted: Mapped[bool]
    start: Mapped[int]
    end: Mapped[int]
    original: Mapped[str]
    replacement: Mapped[str]
    alternatives: Mapped[list[str]] = mapped_column(JSON)
    kind: Mapped[str]
    rule: Mapped[str]
    severity: Mapped[str]
    confidence: Mapped[float]
    facts: Mapped[dict[str, str]] = mapped_column(JSON)
    before: Mapped[str]
    after: Mapped[str]
    explanation: Mapped[str]
    why: Mapped[str]


class WebTurn(Base):
    """One exchange in the web chat, which has no app to keep its transcript. A button press has no `text`."""

    __tablename__ = "web_turns"
    __table_args__ = (Index(None, "learner_id", "id"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
    text: Mapped[str | None]
    reply: Mapped[dict[str, Any]] = mapped_column(JSON)
    sent_at: Mapped[datetime]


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
