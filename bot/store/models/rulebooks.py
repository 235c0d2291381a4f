"""What teachers have changed for their classes, and what the miner offers them."""

from datetime import datetime

from sqlalchemy import JSON, ForeignKey, ForeignKeyConstraint, Index, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column

from bot.store.models.base import NEVER_REUSE_IDS, Base


class RuleEntry(Base):
    """One thing that a class has of its own. bot/tutor/rulebook/entries.py lists the kinds."""

    __tablename__ = "rule_entries"

    class_id: Mapped[int] = mapped_column(ForeignKey("classes.id", ondelete="CASCADE"), primary_key=True)
    kind: Mapped[str] = mapped_column(primary_key=True)
    name: Mapped[str] = mapped_column(primary_key=True)
    value: Mapped[str]


class RuleChange(Base):
    """Each of `steps` is an entry's kind and name, and its value before and after. An empty value is no entry."""

    __tablename__ = "rule_changes"
    __table_args__ = (Index(None, "class_id"), NEVER_REUSE_IDS)

    id: Mapped[int] = mapped_column(primary_key=True)
    class_id: Mapped[int] = mapped_column(ForeignKey("classes.id", ondelete="CASCADE"))
    made_at: Mapped[datetime]
    # "edit", "import", "mine" or "undo".
    cause: Mapped[str]
    steps: Mapped[list[list[str]]] = mapped_column(JSON)


class MiningRun(Base):
    """A class's latest run of the miner. One that is "running" but has not moved for a while was cut off."""

    __tablename__ = "mining_runs"

    class_id: Mapped[int] = mapped_column(ForeignKey("classes.id", ondelete="CASCADE"), primary_key=True)
    # "running", "done" or "failed".
    state: Mapped[str]
    words: Mapped[int]
    words_read: Mapped[int]
    moved_at: Mapped[datetime]


class Candidate(Base):
    """A mined frame. `mistake` is the same at every run, and `known_rule` already corrects all its examples."""

    __tablename__ = "candidates"
    __table_args__ = (UniqueConstraint("class_id", "mistake"), NEVER_REUSE_IDS)

    id: Mapped[int] = mapped_column(primary_key=True)
    class_id: Mapped[int] = mapped_column(ForeignKey("classes.id", ondelete="CASCADE"))
    mistake: Mapped[str]
    pattern: Mapped[str]
    seen: Mapped[int]
    known_rule: Mapped[str | None]
    rejected: Mapped[bool]


class CandidateExample(Base):
    """A member's sentence goes with its message and with their membership. An uploaded one has neither."""

    __tablename__ = "candidate_examples"
    __table_args__ = (
        ForeignKeyConstraint(
            ["class_id", "learner_id"], ["memberships.class_id", "memberships.learner_id"], ondelete="CASCADE"
        ),
        Index(None, "candidate_id"),
        Index(None, "learner_id"),
        Index(None, "message_id"),
    )

    id: Mapped[int] = mapped_column(primary_key=True)
    candidate_id: Mapped[int] = mapped_column(ForeignKey("candidates.id", ondelete="CASCADE"))
    class_id: Mapped[int]
    learner_id: Mapped[int | None] = mapped_column(ForeignKey("learners.id", ondelete="CASCADE"))
    message_id: Mapped[int | None] = mapped_column(ForeignKey("messages.id", ondelete="CASCADE"))
    sentence: Mapped[str]
    start: Mapped[int]
    end: Mapped[int]
    replacement: Mapped[str]
