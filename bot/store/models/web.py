"""The web chat's transcripts."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column, relationship

from bot.store.models.base import NEVER_REUSE_IDS, Base


class WebTurn(Base):
    """A message of the tutor's in the web chat, which has no app to keep them. `text` is what it answers, if typed."""

    __tablename__ = "web_turns"
    __table_args__ = (Index(None, "learner_id", "id"), Index(None, "sent_at"))

    id: Mapped[int] = mapped_column(primary_key=True)
    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
    text: Mapped[str | None]
    reply: Mapped[dict[str, Any]] = mapped_column(JSON)
    sent_at: Mapped[datetime]
    language: Mapped[str | None]
    # The option that was chosen in the reply's quiz.
    chosen: Mapped[int | None]

    files: Mapped[list["WebFile"]] = relationship(
        order_by="WebFile.id", cascade="all, delete-orphan", passive_deletes=True, lazy="raise"
    )


class WebFile(Base):
    """It goes with its turn. It has no `learner_id`, or each /export would hold all of the earlier ones."""

    __tablename__ = "web_files"
    __table_args__ = (Index(None, "turn_id"), NEVER_REUSE_IDS)

    id: Mapped[int] = mapped_column(primary_key=True)
    turn_id: Mapped[int] = mapped_column(ForeignKey("web_turns.id", ondelete="CASCADE"))
    name: Mapped[str]
    media_type: Mapped[str]
    description: Mapped[str]
    content: Mapped[bytes] = mapped_column(deferred=True, deferred_raiseload=True)
