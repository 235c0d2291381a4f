"""All that is stored about one learner. It goes by the tables' foreign keys, so a new table needs no change here."""

import re
from typing import Any

from sqlalchemy import Column, delete, or_, select

from bot.store.database import Database
from bot.store.models import Base
from bot.store.models.learners import Learner

# A stored reply may hold a sign-in link, a class's figures or an earlier export, and a class's code admits anyone.
WITHHELD = re.compile(r"hash|secret|token|\A(reply|replies|code)\Z")
OWNER_COLUMNS = ("learner_id", "teacher_id")

Rows = list[dict[str, Any]]


async def rows_of(database: Database, learner_id: int) -> dict[str, Rows]:
    """By table, leaving out the empty ones."""
    found = {}
    async with database.transaction() as session:
        for table in Base.metadata.sorted_tables:
            if owners := [column == learner_id for column in table.columns if _names_owner(column)]:
                columns = [column for column in table.columns if not WITHHELD.search(column.name)]
                query = select(*columns).where(or_(*owners)).order_by(*table.primary_key.columns)
                found[table.name] = [dict(row) for row in (await session.execute(query)).mappings()]
    return {name: rows for name, rows in found.items() if rows}


async def erase(database: Database, learner_id: int) -> None:
    """The foreign keys take the rest, and any classes that they teach."""
    async with database.transaction() as session:
        await session.execute(delete(Learner).filter_by(id=learner_id))


def _names_owner(column: Column[Any]) -> bool:
    return column.name in OWNER_COLUMNS or (column.table.name, column.name) == (Learner.__tablename__, "id")
