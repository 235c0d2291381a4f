"""Finds a learner by account: a transport's name for a person, such as "telegram:1234"."""

from datetime import UTC, datetime

from sqlalchemy import select

from bot.store.database import Database
from bot.store.models import Learner


async def find_or_add_learner(database: Database, account: str) -> int:
    find = select(Learner.id).where(Learner.account == account)
    async with database.transaction() as session:
        if (known := await session.scalar(find)) is not None:
            return known
        add = database.insert(Learner).values(account=account, created_at=datetime.now(UTC))
        await session.execute(add.on_conflict_do_nothing())
        return (await session.scalars(find)).one()
