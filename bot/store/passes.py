"""Teachers' sign-in links and sessions."""

import hashlib
import secrets
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import ColumnElement, and_, delete, select

from bot.store.database import Database
from bot.store.models.classes import Pass
from bot.store.models.learners import Learner


def hashed(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


@dataclass(frozen=True)
class Passes:
    kind: str
    lifetime: timedelta

    async def issue(self, database: Database, learner_id: int, now: datetime) -> str:
        secret = secrets.token_urlsafe(32)
        async with database.transaction() as session:
            await session.execute(delete(Pass).where(Pass.learner_id == learner_id, Pass.expires_at <= now))
            session.add(
                Pass(secret_hash=hashed(secret), learner_id=learner_id, kind=self.kind, expires_at=now + self.lifetime)
            )
        return secret

    async def holder(self, database: Database, secret: str, now: datetime) -> Learner | None:
        async with database.transaction() as session:
            return await session.scalar(select(Learner).join(Pass).where(self._is_valid(secret, now)))

    async def use_up(self, database: Database, secret: str, now: datetime) -> int | None:
        """The holder's id. Of two who try at once, only one gets it."""
        async with database.transaction() as session:
            return await session.scalar(delete(Pass).where(self._is_valid(secret, now)).returning(Pass.learner_id))

    def _is_valid(self, secret: str, now: datetime) -> ColumnElement[bool]:
        return and_(Pass.secret_hash == hashed(secret), Pass.kind == self.kind, Pass.expires_at > now)


LINKS = Passes("link", timedelta(minutes=15))
SESSIONS = Passes("session", timedelta(days=30))


async def revoke_passes(database: Database, learner_id: int) -> None:
    async with database.transaction() as session:
        await session.execute(delete(Pass).filter_by(learner_id=learner_id))
