"""A learner's level and own word list."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

INTEGER = sa.BigInteger().with_variant(sa.Integer, "sqlite")


def upgrade() -> None:
    op.add_column("learners", sa.Column("level", sa.Text))
    op.create_table(
        "own_words",
        sa.Column("learner_id", INTEGER),
        sa.Column("headword", sa.Text),
        sa.Column("record", sa.Text, nullable=False),
        sa.PrimaryKeyConstraint("learner_id", "headword", name="pk_own_words"),
        sa.ForeignKeyConstraint(["learner_id"], ["learners.id"], "fk_own_words_learner_id", ondelete="CASCADE"),
    )
