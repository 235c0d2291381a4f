"""Classes, who is in them, what they are set, and how their teachers sign in."""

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


class Digest(Base):
    """A teacher who has asked for the weekly digest."""

    __tablename__ = "digests"

    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"), primary_key=True)
    due_at: Mapped[datetime]


class Pass(Base):
    """A sign-in link or a dashboard session. Only a hash is kept, so a copy of the database signs nobody in."""

    __tablename__ = "passes"
    __table_args__ = (Index(None, "learner_id"),)

    secret_hash: Mapped[str] = mapped_column(primary_key=True)
    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
    kind: Mapped[str]
    expires_at: Mapped[datetime]


class FailedAttempts(Base):
    """Wrong codes or links from one source, which is kept as a hash until the count runs out."""

    __tablename__ = "failed_attempts"

    source_hash: Mapped[str] = mapped_column(primary_key=True)
    failures: Mapped[int]
    expires_at: Mapped[datetime]


class Assignment(Base):
    """A drill on `point`, or a `prompt` to write about, which may also watch a point."""

    __tablename__ = "assignments"
    __table_args__ = (Index(None, "class_id"), NEVER_REUSE_IDS)

    id: Mapped[int] = mapped_column(primary_key=True)
    class_id: Mapped[int] = mapped_column(ForeignKey("classes.id", ondelete="CASCADE"))
    point: Mapped[str | None]
    prompt: Mapped[str | None]
    created_at: Mapped[datetime]


class Submission(Base):
    """A message that answers a writing prompt."""

    __tablename__ = "submissions"
    __table_args__ = (Index(None, "learner_id"), Index(None, "message_id"))

    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id", ondelete="CASCADE"), primary_key=True)
    message_id: Mapped[int] = mapped_column(ForeignKey("messages.id", ondelete="CASCADE"), primary_key=True)
    learner_id: Mapped[int] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
