"""The web chat's transcripts."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column

from bot.store.models.base import Base


class WebTurn(Base):
    """One exchange in the web chat, which has no app to keep its transcript. A button press has no `text`."""

    __tablename__ = "web_turns"
    __table_args__ = (Index(None, "learner_id", "id"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
    text: Mapped[str | None]
    reply: Mapped[dict[str, Any]] = mapped_column(JSON)
    sent_at: Mapped[datetime]
