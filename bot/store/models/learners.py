"""People and their settings. A teacher is a learner who has a class."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey, Index, UniqueConstraint, false
from sqlalchemy.orm import Mapped, mapped_column

from bot.store.models.base import NEVER_REUSE_IDS, Base


class Learner(Base):
    __tablename__ = "learners"
    __table_args__ = (UniqueConstraint("account"), NEVER_REUSE_IDS)

    id: Mapped[int] = mapped_column(primary_key=True)
    account: Mapped[str]
    created_at: Mapped[datetime]
    level: Mapped[str | None]
    # The one that they chose, and the one that their app was last in.
    language: Mapped[str | None]
    app_language: Mapped[str | None]
    timezone: Mapped[str | None]
    strict: Mapped[bool] = mapped_column(server_default=false())
    hint_first: Mapped[bool] = mapped_column(server_default=false())
    # They have answered or skipped the first question of /start.
    welcomed: Mapped[bool] = mapped_column(server_default=false())
    blocked: Mapped[bool] = mapped_column(server_default=false())
    # The question that their next text answers, as "drill:12".
    awaiting: Mapped[str | None]
    awaiting_until: Mapped[datetime | None]


class OwnWord(Base):
    """An entry in a learner's own word list. `record` is in the format of bot/feedback/glosses/records.py."""

    __tablename__ = "own_words"

    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"), primary_key=True)
    headword: Mapped[str] = mapped_column(primary_key=True)
    record: Mapped[str]


class KnownWord(Base):
    """A word in a learner's personal dictionary, in lower case."""

    __tablename__ = "known_words"
    __table_args__ = (UniqueConstraint("learner_id", "word"), NEVER_REUSE_IDS)

    id: Mapped[int] = mapped_column(primary_key=True)
    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
    word: Mapped[str]


class Notice(Base):
    """A reply that nobody asked for, such as a daily drill, until the learner's transport takes it."""

    __tablename__ = "notices"
    __table_args__ = (Index(None, "learner_id"), NEVER_REUSE_IDS)

    id: Mapped[int] = mapped_column(primary_key=True)
    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
    reply: Mapped[dict[str, Any]] = mapped_column(JSON)
    created_at: Mapped[datetime]
