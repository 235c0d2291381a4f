"""What learners wrote, and what was found in it."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey, Index, UniqueConstraint, text
from sqlalchemy.orm import Mapped, mapped_column, relationship

from bot.store.models.base import NEVER_REUSE_IDS, Base

# SQLite uses a partial index only if the query spells the condition in the same way.
ONLY_COUNTED: dict[str, Any] = {"sqlite_where": text("counted = 1"), "postgresql_where": text("counted")}


class Message(Base):
    """A checked text. `chat` and `key` are the transport's own names for it, by which an edit finds it."""

    __tablename__ = "messages"
    __table_args__ = (
        UniqueConstraint("learner_id", "chat", "key"),
        Index(None, "learner_id", "sent_at", "id", "word_count"),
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
        # The dashboard counts from these two alone.
        Index(None, "learner_id", "kind", "made_at", "message_id", **ONLY_COUNTED),
        Index(None, "learner_id", "point", "made_at", "message_id", **ONLY_COUNTED),
        Index(None, "learner_id", "made_at"),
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
    # What there is to learn. See bot/checkers/points.py.
    point: Mapped[str] = mapped_column(server_default="")
    severity: Mapped[str]
    confidence: Mapped[float]
    facts: Mapped[dict[str, str]] = mapped_column(JSON)
    before: Mapped[str]
    after: Mapped[str]
    explanation: Mapped[str]
    why: Mapped[str]


class Dispute(Base):
    """A learner's "I was right". It keeps its own copy of the finding, since an edit replaces the corrections."""

    __tablename__ = "disputes"
    __table_args__ = (Index(None, "learner_id"), UniqueConstraint("correction_id"), NEVER_REUSE_IDS)

    id: Mapped[int] = mapped_column(primary_key=True)
    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
    correction_id: Mapped[int | None] = mapped_column(ForeignKey("corrections.id", ondelete="SET NULL"))
    # Not a foreign key: it only tells whether the text was written after joining a class.
    message_id: Mapped[int]
    made_at: Mapped[datetime]
    rule: Mapped[str]
    kind: Mapped[str]
    original: Mapped[str]
    replacement: Mapped[str]
    sentence: Mapped[str]
    before: Mapped[str]
    after: Mapped[str]
    explanation: Mapped[str]
    # What a later finding must share to be the same alarm. See bot/tutor/memory/alarms.py.
    alarm: Mapped[str] = mapped_column(server_default="")
    # A teacher's: "upheld" or "overruled". The alarm stays off for the learner unless it is overruled.
    verdict: Mapped[str | None]


class Success(Base):
    """The learner was told that this message uses a point rightly which they had got wrong."""

    __tablename__ = "successes"
    __table_args__ = (Index(None, "learner_id", "point"),)

    message_id: Mapped[int] = mapped_column(ForeignKey("messages.id", ondelete="CASCADE"), primary_key=True)
    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
    point: Mapped[str]
    made_at: Mapped[datetime]
