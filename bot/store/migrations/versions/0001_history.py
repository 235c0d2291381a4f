"""Learners, their messages and corrections, and what each transport keeps."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

INTEGER = sa.BigInteger().with_variant(sa.Integer, "sqlite")
TIME = sa.DateTime(timezone=True)


def upgrade() -> None:
    op.create_table(
        "learners",
        sa.Column("id", INTEGER),
        sa.Column("account", sa.Text, nullable=False),
        sa.Column("created_at", TIME, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_learners"),
        sa.UniqueConstraint("account", name="uq_learners_account"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "messages",
        sa.Column("id", INTEGER),
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("chat", sa.Text, nullable=False),
        sa.Column("key", sa.Text, nullable=False),
        sa.Column("text", sa.Text, nullable=False),
        sa.Column("word_count", INTEGER, nullable=False),
        sa.Column("first_language", sa.Text),
        sa.Column("sent_at", TIME, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_messages"),
        sa.ForeignKeyConstraint(["learner_id"], ["learners.id"], "fk_messages_learner_id", ondelete="CASCADE"),
        sa.UniqueConstraint("learner_id", "chat", "key", name="uq_messages_learner_id_chat_key"),
        sa.Index("ix_messages_learner_id_sent_at", "learner_id", "sent_at"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "corrections",
        sa.Column("id", INTEGER),
        sa.Column("message_id", INTEGER, nullable=False),
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("made_at", TIME, nullable=False),
        sa.Column("rank", INTEGER, nullable=False),
        sa.Column("counted", sa.Boolean, nullable=False),
        sa.Column("start", INTEGER, nullable=False),
        sa.Column("end", INTEGER, nullable=False),
        sa.Column("original", sa.Text, nullable=False),
        sa.Column("replacement", sa.Text, nullable=False),
        sa.Column("alternatives", sa.JSON, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("rule", sa.Text, nullable=False),
        sa.Column("severity", sa.Text, nullable=False),
        sa.Column("confidence", sa.Double, nullable=False),
        sa.Column("facts", sa.JSON, nullable=False),
        sa.Column("before", sa.Text, nullable=False),
        sa.Column("after", sa.Text, nullable=False),
        sa.Column("explanation", sa.Text, nullable=False),
        sa.Column("why", sa.Text, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_corrections"),
        sa.ForeignKeyConstraint(["message_id"], ["messages.id"], "fk_corrections_message_id", ondelete="CASCADE"),
        sa.ForeignKeyConstraint(["learner_id"], ["learners.id"], "fk_corrections_learner_id", ondelete="CASCADE"),
        sa.Index("ix_corrections_message_id", "message_id"),
        sa.Index("ix_corrections_learner_id_made_at", "learner_id", "made_at"),
        sa.Index("ix_corrections_learner_id_rule_made_at", "learner_id", "rule", "made_at"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "web_turns",
        sa.Column("id", INTEGER),
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("text", sa.Text),
        sa.Column("reply", sa.JSON, nullable=False),
        sa.Column("sent_at", TIME, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_web_turns"),
        sa.ForeignKeyConstraint(["learner_id"], ["learners.id"], "fk_web_turns_learner_id", ondelete="CASCADE"),
        sa.Index("ix_web_turns_learner_id_id", "learner_id", "id"),
    )
    op.create_table(
        "telegram_updates",
        sa.Column("bot_id", INTEGER),
        sa.Column("update_id", INTEGER),
        sa.Column("payload", sa.JSON, nullable=False),
        sa.PrimaryKeyConstraint("bot_id", "update_id", name="pk_telegram_updates"),
    )
    op.create_table(
        "telegram_replies",
        sa.Column("bot_id", INTEGER),
        sa.Column("chat_id", INTEGER),
        sa.Column("message_id", INTEGER),
        sa.Column("reply_ids", sa.JSON, nullable=False),
        sa.PrimaryKeyConstraint("bot_id", "chat_id", "message_id", name="pk_telegram_replies"),
    )
