"""The web chat's transcripts."""

from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import select

from bot.store.database import Database
from bot.store.learners import find_or_add_learner
from bot.store.models.learners import Learner
from bot.store.models.web import WebTurn


@dataclass(frozen=True)
class Transcripts:
    database: Database

    async def add(self, account: str, text: str | None, reply: dict[str, Any]) -> None:
        learner_id = await find_or_add_learner(self.database, account)
        async with self.database.transaction() as session:
            session.add(WebTurn(learner_id=learner_id, text=text, reply=reply, sent_at=datetime.now(UTC)))

    async def latest(self, account: str, limit: int) -> list[WebTurn]:
        """The oldest first."""
        query = select(WebTurn).join(Learner).where(Learner.account == account).order_by(WebTurn.id.desc())
        async with self.database.transaction() as session:
            return list(await session.scalars(query.limit(limit)))[::-1]
