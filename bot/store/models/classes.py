"""Classes, and who is in them."""

from datetime import datetime

from sqlalchemy import ForeignKey, Index, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column

from bot.store.models.base import NEVER_REUSE_IDS, Base


class SchoolClass(Base):
    __tablename__ = "classes"
    __table_args__ = (UniqueConstraint("code"), Index(None, "teacher_id"), NEVER_REUSE_IDS)

    id: Mapped[int] = mapped_column(primary_key=True)
    teacher_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
    name: Mapped[str]
    code: Mapped[str]
    created_at: Mapped[datetime]
    # Rises with each edit of the class's own rules, so that every process can tell that its copy is old.
    rules_version: Mapped[int] = mapped_column(server_default="0")


class Membership(Base):
    """The teacher sees the messages after `since_message_id`, and the drills from `joined_at`."""

    __tablename__ = "memberships"
    __table_args__ = (Index(None, "learner_id"),)

    class_id: Mapped[int] = mapped_column(ForeignKey("classes.id", ondelete="CASCADE"), primary_key=True)
    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"), primary_key=True)
    name: Mapped[str]
    joined_at: Mapped[datetime]
    since_message_id: Mapped[int]
