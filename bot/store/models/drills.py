"""Drills, and how they went."""

from datetime import date, datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column

from bot.store.models.base import NEVER_REUSE_IDS, Base


class DrillAnswer(Base):
    __tablename__ = "drill_answers"
    __table_args__ = (Index(None, "learner_id", "answered_at"), NEVER_REUSE_IDS)

    id: Mapped[int] = mapped_column(primary_key=True)
    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
    point: Mapped[str]
    kind: Mapped[str]
    correct: Mapped[bool]
    answered_at: Mapped[datetime]


class DrillCard(Base):
    """How well a learner remembers one learning point, as FSRS models it. Days are the learner's own."""

    __tablename__ = "drill_cards"

    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"), primary_key=True)
    point: Mapped[str] = mapped_column(primary_key=True)
    kind: Mapped[str]
    stability: Mapped[float | None]
    difficulty: Mapped[float | None]
    reviewed_on: Mapped[date | None]
    due_on: Mapped[date]
    # The last message whose error counted as a lapse, or 0 if the point has come only from the bank.
    lapsed_message_id: Mapped[int]


class DrillSession(Base):
    __tablename__ = "drill_sessions"
    __table_args__ = (Index(None, "learner_id", "started_at"), NEVER_REUSE_IDS)

    id: Mapped[int] = mapped_column(primary_key=True)
    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
    started_at: Mapped[datetime]
    # A `Step` of bot/tutor/drills/exercise.py for each question.
    plan: Mapped[list[list[Any]]] = mapped_column(JSON)


class DrillQuestion(Base):
    """It is open until it has an `outcome`. One made from a learner's sentence is deleted with that sentence."""

    __tablename__ = "drill_questions"
    __table_args__ = (
        Index(None, "learner_id", "id"),
        Index(None, "session_id"),
        Index(None, "correction_id"),
        NEVER_REUSE_IDS,
    )

    id: Mapped[int] = mapped_column(primary_key=True)
    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
    session_id: Mapped[int] = mapped_column(ForeignKey("drill_sessions.id", ondelete="CASCADE"))
    correction_id: Mapped[int | None] = mapped_column(ForeignKey("corrections.id", ondelete="CASCADE"))
    position: Mapped[int]
    # The point under review. Where the bank has nothing on it, the exercise is on a neighbouring one.
    point: Mapped[str]
    exercise: Mapped[dict[str, Any]] = mapped_column(JSON)
    outcome: Mapped[str | None]


class DailyDrill(Base):
    """`next_at` is empty while the drill is off or paused, so that the sweep's index holds only what can fall due."""

    __tablename__ = "daily_drills"
    __table_args__ = (Index(None, "next_at"),)

    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"), primary_key=True)
    hour: Mapped[int | None]
    paused: Mapped[bool]
    next_at: Mapped[datetime | None]
    # When the last one was due, and on which day of the zone that the learner then had.
    last_at: Mapped[datetime | None]
    last_on: Mapped[date | None]
    # How many have been sent since the learner last answered a question.
    unanswered: Mapped[int]


class GivenTopic(Base):
    __tablename__ = "given_topics"

    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"), primary_key=True)
    topic: Mapped[str] = mapped_column(primary_key=True)
    times: Mapped[int]
