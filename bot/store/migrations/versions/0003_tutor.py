"""Settings, learning points, drills, classes and the outbox."""

import sqlalchemy as sa
from alembic import op

from bot.checkers.points import point_of

revision = "0003"
down_revision = "0002"

INTEGER = sa.BigInteger().with_variant(sa.Integer, "sqlite")
TIME = sa.DateTime(timezone=True)
ROWS_AT_A_TIME = 5_000


def upgrade() -> None:
    _change_tables()
    _fill_in_points()


def _fill_in_points() -> None:
    """So that an error made before the upgrade counts as a repeat, and is drilled."""
    names = ("id", "rule", "original", "replacement", "point")
    table = sa.table("corrections", *map(sa.column, names), sa.column("facts", sa.JSON))
    update = table.update().where(table.c.id == sa.bindparam("row")).values(point=sa.bindparam("found"))
    connection, last = op.get_bind(), 0
    while rows := connection.execute(
        table.select().where(table.c.id > last).order_by("id").limit(ROWS_AT_A_TIME)
    ).all():
        points = [
            {"row": row.id, "found": point_of(row.rule, row.original, row.replacement, row.facts)} for row in rows
        ]
        connection.execute(update, points)
        last = rows[-1].id


def _change_tables() -> None:
    op.create_table(
        "failed_attempts",
        sa.Column("source_hash", sa.Text, nullable=False),
        sa.Column("failures", INTEGER, nullable=False),
        sa.Column("expires_at", TIME, nullable=False),
        sa.PrimaryKeyConstraint("source_hash", name="pk_failed_attempts"),
    )
    op.create_table(
        "telegram_marks",
        sa.Column("mark", sa.Text, nullable=False),
        sa.Column("made_at", TIME, nullable=False),
        sa.PrimaryKeyConstraint("mark", name="pk_telegram_marks"),
    )
    op.create_index("ix_telegram_marks_made_at", "telegram_marks", ["made_at"])
    op.create_table(
        "telegram_outbox",
        sa.Column("id", INTEGER, nullable=False),
        sa.Column("bot_id", INTEGER, nullable=False),
        sa.Column("chat_id", INTEGER, nullable=False),
        sa.Column("payload", sa.JSON, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_telegram_outbox"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_telegram_outbox_bot_id_chat_id_id", "telegram_outbox", ["bot_id", "chat_id", "id"])
    op.create_table(
        "telegram_polls",
        sa.Column("bot_id", INTEGER, nullable=False),
        sa.Column("chat_id", INTEGER, nullable=False),
        sa.Column("poll_id", sa.Text, nullable=False),
        sa.Column("action", sa.Text, nullable=False),
        sa.Column("made_at", TIME, nullable=False),
        sa.PrimaryKeyConstraint("bot_id", "chat_id", "poll_id", name="pk_telegram_polls"),
    )
    op.create_index("ix_telegram_polls_made_at", "telegram_polls", ["made_at"])
    op.create_table(
        "analysis_steps",
        sa.Column("id", INTEGER, nullable=False),
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("state", sa.JSON, nullable=False),
        sa.Column("made_at", TIME, nullable=False),
        sa.ForeignKeyConstraint(
            ["learner_id"], ["learners.id"], name="fk_analysis_steps_learner_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_analysis_steps"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_analysis_steps_learner_id", "analysis_steps", ["learner_id"])
    op.create_index("ix_analysis_steps_made_at", "analysis_steps", ["made_at"])
    op.create_table(
        "classes",
        sa.Column("id", INTEGER, nullable=False),
        sa.Column("teacher_id", INTEGER, nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("code", sa.Text, nullable=False),
        sa.Column("created_at", TIME, nullable=False),
        sa.Column("rules_version", INTEGER, server_default="0", nullable=False),
        sa.ForeignKeyConstraint(["teacher_id"], ["learners.id"], name="fk_classes_teacher_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("id", name="pk_classes"),
        sa.UniqueConstraint("code", name="uq_classes_code"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_classes_teacher_id", "classes", ["teacher_id"])
    op.create_table(
        "daily_drills",
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("hour", INTEGER),
        sa.Column("paused", sa.Boolean, nullable=False),
        sa.Column("next_at", TIME),
        sa.Column("last_at", TIME),
        sa.Column("last_on", sa.Date),
        sa.Column("unanswered", INTEGER, nullable=False),
        sa.ForeignKeyConstraint(["learner_id"], ["learners.id"], name="fk_daily_drills_learner_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("learner_id", name="pk_daily_drills"),
    )
    op.create_index("ix_daily_drills_next_at", "daily_drills", ["next_at"])
    op.create_table(
        "digests",
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("due_at", TIME, nullable=False),
        sa.ForeignKeyConstraint(["learner_id"], ["learners.id"], name="fk_digests_learner_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("learner_id", name="pk_digests"),
    )
    op.create_table(
        "drill_answers",
        sa.Column("id", INTEGER, nullable=False),
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("point", sa.Text, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("correct", sa.Boolean, nullable=False),
        sa.Column("answered_at", TIME, nullable=False),
        sa.ForeignKeyConstraint(
            ["learner_id"], ["learners.id"], name="fk_drill_answers_learner_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_drill_answers"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_drill_answers_learner_id_answered_at", "drill_answers", ["learner_id", "answered_at"])
    op.create_index(
        "ix_drill_answers_learner_id_point_answered_at_correct",
        "drill_answers",
        ["learner_id", "point", "answered_at", "correct"],
    )
    op.create_table(
        "drill_cards",
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("point", sa.Text, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("stability", sa.Double),
        sa.Column("difficulty", sa.Double),
        sa.Column("reviewed_on", sa.Date),
        sa.Column("due_on", sa.Date, nullable=False),
        sa.Column("lapsed_message_id", INTEGER, nullable=False),
        sa.ForeignKeyConstraint(["learner_id"], ["learners.id"], name="fk_drill_cards_learner_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("learner_id", "point", name="pk_drill_cards"),
    )
    op.create_table(
        "drill_sessions",
        sa.Column("id", INTEGER, nullable=False),
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("started_at", TIME, nullable=False),
        sa.Column("plan", sa.JSON, nullable=False),
        sa.ForeignKeyConstraint(
            ["learner_id"], ["learners.id"], name="fk_drill_sessions_learner_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_drill_sessions"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_drill_sessions_learner_id_started_at", "drill_sessions", ["learner_id", "started_at"])
    op.create_table(
        "given_topics",
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("topic", sa.Text, nullable=False),
        sa.Column("times", INTEGER, nullable=False),
        sa.ForeignKeyConstraint(["learner_id"], ["learners.id"], name="fk_given_topics_learner_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("learner_id", "topic", name="pk_given_topics"),
    )
    op.create_table(
        "known_words",
        sa.Column("id", INTEGER, nullable=False),
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("word", sa.Text, nullable=False),
        sa.ForeignKeyConstraint(["learner_id"], ["learners.id"], name="fk_known_words_learner_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("id", name="pk_known_words"),
        sa.UniqueConstraint("learner_id", "word", name="uq_known_words_learner_id_word"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "notices",
        sa.Column("id", INTEGER, nullable=False),
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("reply", sa.JSON, nullable=False),
        sa.Column("created_at", TIME, nullable=False),
        sa.ForeignKeyConstraint(["learner_id"], ["learners.id"], name="fk_notices_learner_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("id", name="pk_notices"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_notices_learner_id", "notices", ["learner_id"])
    op.create_table(
        "passes",
        sa.Column("secret_hash", sa.Text, nullable=False),
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("expires_at", TIME, nullable=False),
        sa.ForeignKeyConstraint(["learner_id"], ["learners.id"], name="fk_passes_learner_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("secret_hash", name="pk_passes"),
    )
    op.create_index("ix_passes_learner_id", "passes", ["learner_id"])
    op.create_table(
        "assignments",
        sa.Column("id", INTEGER, nullable=False),
        sa.Column("class_id", INTEGER, nullable=False),
        sa.Column("point", sa.Text),
        sa.Column("prompt", sa.Text),
        sa.Column("created_at", TIME, nullable=False),
        sa.ForeignKeyConstraint(["class_id"], ["classes.id"], name="fk_assignments_class_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("id", name="pk_assignments"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_assignments_class_id", "assignments", ["class_id"])
    op.create_table(
        "candidates",
        sa.Column("id", INTEGER, nullable=False),
        sa.Column("class_id", INTEGER, nullable=False),
        sa.Column("mistake", sa.Text, nullable=False),
        sa.Column("pattern", sa.Text, nullable=False),
        sa.Column("seen", INTEGER, nullable=False),
        sa.Column("known_rule", sa.Text),
        sa.Column("rejected", sa.Boolean, nullable=False),
        sa.ForeignKeyConstraint(["class_id"], ["classes.id"], name="fk_candidates_class_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("id", name="pk_candidates"),
        sa.UniqueConstraint("class_id", "mistake", name="uq_candidates_class_id_mistake"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "memberships",
        sa.Column("class_id", INTEGER, nullable=False),
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("joined_at", TIME, nullable=False),
        sa.Column("since_message_id", INTEGER, nullable=False),
        sa.ForeignKeyConstraint(["class_id"], ["classes.id"], name="fk_memberships_class_id", ondelete="CASCADE"),
        sa.ForeignKeyConstraint(["learner_id"], ["learners.id"], name="fk_memberships_learner_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("class_id", "learner_id", name="pk_memberships"),
    )
    op.create_index("ix_memberships_learner_id", "memberships", ["learner_id"])
    op.create_table(
        "mining_runs",
        sa.Column("class_id", INTEGER, nullable=False),
        sa.Column("state", sa.Text, nullable=False),
        sa.Column("words", INTEGER, nullable=False),
        sa.Column("words_read", INTEGER, nullable=False),
        sa.Column("moved_at", TIME, nullable=False),
        sa.ForeignKeyConstraint(["class_id"], ["classes.id"], name="fk_mining_runs_class_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("class_id", name="pk_mining_runs"),
    )
    op.create_table(
        "rule_changes",
        sa.Column("id", INTEGER, nullable=False),
        sa.Column("class_id", INTEGER, nullable=False),
        sa.Column("made_at", TIME, nullable=False),
        sa.Column("cause", sa.Text, nullable=False),
        sa.Column("steps", sa.JSON, nullable=False),
        sa.ForeignKeyConstraint(["class_id"], ["classes.id"], name="fk_rule_changes_class_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("id", name="pk_rule_changes"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_rule_changes_class_id", "rule_changes", ["class_id"])
    op.create_table(
        "rule_entries",
        sa.Column("class_id", INTEGER, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("value", sa.Text, nullable=False),
        sa.ForeignKeyConstraint(["class_id"], ["classes.id"], name="fk_rule_entries_class_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("class_id", "kind", "name", name="pk_rule_entries"),
    )
    op.create_table(
        "successes",
        sa.Column("message_id", INTEGER, nullable=False),
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("point", sa.Text, nullable=False),
        sa.Column("made_at", TIME, nullable=False),
        sa.ForeignKeyConstraint(["learner_id"], ["learners.id"], name="fk_successes_learner_id", ondelete="CASCADE"),
        sa.ForeignKeyConstraint(["message_id"], ["messages.id"], name="fk_successes_message_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("message_id", name="pk_successes"),
    )
    op.create_index("ix_successes_learner_id_point", "successes", ["learner_id", "point"])
    op.create_table(
        "web_files",
        sa.Column("id", INTEGER, nullable=False),
        sa.Column("turn_id", INTEGER, nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("media_type", sa.Text, nullable=False),
        sa.Column("description", sa.Text, nullable=False),
        sa.Column("content", sa.LargeBinary, nullable=False),
        sa.ForeignKeyConstraint(["turn_id"], ["web_turns.id"], name="fk_web_files_turn_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("id", name="pk_web_files"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_web_files_turn_id", "web_files", ["turn_id"])
    op.create_table(
        "candidate_examples",
        sa.Column("id", INTEGER, nullable=False),
        sa.Column("candidate_id", INTEGER, nullable=False),
        sa.Column("class_id", INTEGER, nullable=False),
        sa.Column("learner_id", INTEGER),
        sa.Column("message_id", INTEGER),
        sa.Column("sentence", sa.Text, nullable=False),
        sa.Column("start", INTEGER, nullable=False),
        sa.Column("end", INTEGER, nullable=False),
        sa.Column("replacement", sa.Text, nullable=False),
        sa.ForeignKeyConstraint(
            ["candidate_id"], ["candidates.id"], name="fk_candidate_examples_candidate_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["class_id", "learner_id"],
            ["memberships.class_id", "memberships.learner_id"],
            name="fk_candidate_examples_class_id",
            ondelete="CASCADE",
        ),
        sa.ForeignKeyConstraint(
            ["learner_id"], ["learners.id"], name="fk_candidate_examples_learner_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["message_id"], ["messages.id"], name="fk_candidate_examples_message_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_candidate_examples"),
    )
    op.create_index("ix_candidate_examples_candidate_id", "candidate_examples", ["candidate_id"])
    op.create_index("ix_candidate_examples_learner_id", "candidate_examples", ["learner_id"])
    op.create_index("ix_candidate_examples_message_id", "candidate_examples", ["message_id"])
    op.create_table(
        "disputes",
        sa.Column("id", INTEGER, nullable=False),
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("correction_id", INTEGER),
        sa.Column("message_id", INTEGER, nullable=False),
        sa.Column("made_at", TIME, nullable=False),
        sa.Column("rule", sa.Text, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("original", sa.Text, nullable=False),
        sa.Column("replacement", sa.Text, nullable=False),
        sa.Column("sentence", sa.Text, nullable=False),
        sa.Column("before", sa.Text, nullable=False),
        sa.Column("after", sa.Text, nullable=False),
        sa.Column("explanation", sa.Text, nullable=False),
        sa.Column("alarm", sa.Text, server_default="", nullable=False),
        sa.Column("verdict", sa.Text),
        sa.ForeignKeyConstraint(
            ["correction_id"], ["corrections.id"], name="fk_disputes_correction_id", ondelete="SET NULL"
        ),
        sa.ForeignKeyConstraint(["learner_id"], ["learners.id"], name="fk_disputes_learner_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("id", name="pk_disputes"),
        sa.UniqueConstraint("correction_id", name="uq_disputes_correction_id"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_disputes_learner_id", "disputes", ["learner_id"])
    op.create_table(
        "drill_questions",
        sa.Column("id", INTEGER, nullable=False),
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.Column("session_id", INTEGER, nullable=False),
        sa.Column("correction_id", INTEGER),
        sa.Column("position", INTEGER, nullable=False),
        sa.Column("point", sa.Text, nullable=False),
        sa.Column("exercise", sa.JSON, nullable=False),
        sa.Column("outcome", sa.Text),
        sa.ForeignKeyConstraint(
            ["correction_id"], ["corrections.id"], name="fk_drill_questions_correction_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["learner_id"], ["learners.id"], name="fk_drill_questions_learner_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["session_id"], ["drill_sessions.id"], name="fk_drill_questions_session_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_drill_questions"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_drill_questions_correction_id", "drill_questions", ["correction_id"])
    op.create_index("ix_drill_questions_learner_id_id", "drill_questions", ["learner_id", "id"])
    op.create_index("ix_drill_questions_session_id", "drill_questions", ["session_id"])
    op.create_table(
        "submissions",
        sa.Column("assignment_id", INTEGER, nullable=False),
        sa.Column("message_id", INTEGER, nullable=False),
        sa.Column("learner_id", INTEGER, nullable=False),
        sa.ForeignKeyConstraint(
            ["assignment_id"], ["assignments.id"], name="fk_submissions_assignment_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(["learner_id"], ["learners.id"], name="fk_submissions_learner_id", ondelete="CASCADE"),
        sa.ForeignKeyConstraint(["message_id"], ["messages.id"], name="fk_submissions_message_id", ondelete="CASCADE"),
        sa.PrimaryKeyConstraint("assignment_id", "message_id", name="pk_submissions"),
    )
    op.create_index("ix_submissions_learner_id", "submissions", ["learner_id"])
    op.create_index("ix_submissions_message_id", "submissions", ["message_id"])
    op.add_column("corrections", sa.Column("point", sa.Text, server_default="", nullable=False))
    op.drop_index("ix_corrections_learner_id_rule_made_at", table_name="corrections")
    op.create_index(
        "ix_corrections_learner_id_kind_made_at_message_id",
        "corrections",
        ["learner_id", "kind", "made_at", "message_id"],
        sqlite_where=sa.text("counted = 1"),
        postgresql_where=sa.text("counted"),
    )
    op.create_index(
        "ix_corrections_learner_id_point_made_at_message_id",
        "corrections",
        ["learner_id", "point", "made_at", "message_id"],
        sqlite_where=sa.text("counted = 1"),
        postgresql_where=sa.text("counted"),
    )
    op.add_column("learners", sa.Column("language", sa.Text))
    op.add_column("learners", sa.Column("app_language", sa.Text))
    op.add_column("learners", sa.Column("timezone", sa.Text))
    op.add_column("learners", sa.Column("strict", sa.Boolean, server_default=sa.false(), nullable=False))
    op.add_column("learners", sa.Column("hint_first", sa.Boolean, server_default=sa.false(), nullable=False))
    op.add_column("learners", sa.Column("welcomed", sa.Boolean, server_default=sa.false(), nullable=False))
    op.add_column("learners", sa.Column("blocked", sa.Boolean, server_default=sa.false(), nullable=False))
    op.add_column("learners", sa.Column("awaiting", sa.Text))
    op.add_column("learners", sa.Column("awaiting_until", TIME))
    op.drop_index("ix_messages_learner_id_sent_at", table_name="messages")
    op.create_index(
        "ix_messages_learner_id_sent_at_id_word_count", "messages", ["learner_id", "sent_at", "id", "word_count"]
    )
    op.create_index(
        "ix_messages_with_text",
        "messages",
        ["sent_at"],
        sqlite_where=sa.text("text <> '…'"),
        postgresql_where=sa.text("text <> '…'"),
    )
    op.add_column("telegram_replies", sa.Column("had_extras", sa.Boolean, server_default=sa.false(), nullable=False))
    op.add_column("telegram_replies", sa.Column("made_at", TIME))
    op.create_index("ix_telegram_replies_made_at", "telegram_replies", ["made_at"])
    op.add_column("telegram_updates", sa.Column("chat_id", INTEGER))
    op.add_column("telegram_updates", sa.Column("received_at", TIME))
    op.add_column("telegram_updates", sa.Column("strikes", INTEGER, server_default="0", nullable=False))
    op.create_index(
        "ix_telegram_updates_bot_id_chat_id_update_id", "telegram_updates", ["bot_id", "chat_id", "update_id"]
    )
    op.add_column("web_turns", sa.Column("language", sa.Text))
    op.add_column("web_turns", sa.Column("chosen", INTEGER))
    op.create_index("ix_web_turns_sent_at", "web_turns", ["sent_at"])
