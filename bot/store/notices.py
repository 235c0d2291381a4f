"""Replies that nobody asked for wait here until their learner's transport takes them."""

from datetime import datetime
from typing import Any

from sqlalchemy import delete, select

from bot.store.database import Database
from bot.store.models.learners import Notice


async def add_notice(database: Database, learner_id: int, reply: dict[str, Any], now: datetime) -> None:
    async with database.transaction() as session:
        session.add(Notice(learner_id=learner_id, reply=reply, created_at=now))


async def take_notices(database: Database, learner_id: int) -> list[Notice]:
    """The oldest first. Of two takers, only one gets each. With none waiting, nothing is written or locked."""
    async with database.transaction() as session:
        if not await session.scalar(select(Notice.id).filter_by(learner_id=learner_id).limit(1)):
            return []
        taken = await session.scalars(delete(Notice).filter_by(learner_id=learner_id).returning(Notice))
        return sorted(taken, key=lambda notice: notice.id)
