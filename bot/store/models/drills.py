"""Drills, and how they went."""

from datetime import datetime

from sqlalchemy import ForeignKey, Index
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
