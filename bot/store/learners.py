"""Finds a learner by account: a transport's name for a person, such as "telegram:1234"."""

from datetime import UTC, datetime

from sqlalchemy import select, update

from bot.store.database import Database
from bot.store.models.learners import Learner


async def learner_of(database: Database, account: str, now: datetime | None = None) -> Learner:
    """Adds the learner if they are new."""
    find = select(Learner).where(Learner.account == account)
    async with database.transaction() as session:
        if known := await session.scalar(find):
            return known
        add = database.insert(Learner).values(account=account, created_at=now or datetime.now(UTC))
        await session.execute(add.on_conflict_do_nothing())
        return (await session.scalars(find)).one()


async def find_or_add_learner(database: Database, account: str) -> int:
    return (await learner_of(database, account)).id


async def change_learner(database: Database, learner: Learner, **values: object) -> None:
    """Changes both the row and this copy of it."""
    async with database.transaction() as session:
        await session.execute(update(Learner).filter_by(id=learner.id).values(**values))
    for name, value in values.items():
        setattr(learner, name, value)
