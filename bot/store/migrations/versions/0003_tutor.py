"""Settings, drills, classes and the outbox."""

import sqlalchemy as sa
from alembic import op

from bot.store.models import Base

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    connection = op.get_bind()
    known = sa.inspect(connection)
    for table in Base.metadata.sorted_tables:
        if not known.has_table(table.name):
            table.create(connection)
            continue
        columns = {column["name"] for column in known.get_columns(table.name)}
        for column in table.columns:
            if column.name not in columns:
                op.add_column(table.name, column._copy())
        for index in table.indexes:
            index.create(connection, checkfirst=True)
