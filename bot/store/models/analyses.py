"""The grammar dialogue's state."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column

from bot.store.models.base import NEVER_REUSE_IDS, Base


class AnalysisStep(Base):
    """The latest step of a learner's dialogue. Each step is a new row, so a button's id tells if it is stale."""

    __tablename__ = "analysis_steps"
    __table_args__ = (Index(None, "learner_id"), Index(None, "made_at"), NEVER_REUSE_IDS)

    id: Mapped[int] = mapped_column(primary_key=True)
    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
    state: Mapped[dict[str, Any]] = mapped_column(JSON)
    made_at: Mapped[datetime]
