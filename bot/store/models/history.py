"""What learners wrote, and what was found in it."""

from datetime import datetime

from sqlalchemy import JSON, ForeignKey, Index, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from bot.store.models.base import NEVER_REUSE_IDS, Base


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
    __table_args__ = (Index(None, "learner_id"), Index(None, "correction_id"), NEVER_REUSE_IDS)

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
    # A teacher's: "upheld" or "overruled". The alarm stays off for the learner unless it is overruled.
    verdict: Mapped[str | None]
