"""Replies that nobody asked for wait here until their learner's transport takes them."""

from datetime import datetime
from typing import Any

from bot.store.database import Database
from bot.store.models.learners import Notice


async def add_notice(database: Database, learner_id: int, reply: dict[str, Any], now: datetime) -> None:
    async with database.transaction() as session:
        session.add(Notice(learner_id=learner_id, reply=reply, created_at=now))
