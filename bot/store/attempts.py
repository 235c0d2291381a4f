"""Counts wrong guesses in the database, so that every process sees the same count."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import delete, select

from bot.store.database import Database
from bot.store.models.classes import FailedAttempts
from bot.store.passes import hashed


@dataclass(frozen=True)
class Limit:
    """At most `failures` from one source, in a `window` that opens with the first."""

    name: str
    failures: int
    window: timedelta

    async def is_reached(self, database: Database, source: str, now: datetime) -> bool:
        count = select(FailedAttempts.failures).filter_by(source_hash=self._hash(source))
        async with database.transaction() as session:
            return (await session.scalar(count.where(FailedAttempts.expires_at > now)) or 0) >= self.failures

    async def count_failure(self, database: Database, source: str, now: datetime) -> None:
        first = {"source_hash": self._hash(source), "failures": 1, "expires_at": now + self.window}
        another = {"failures": FailedAttempts.failures + 1}
        count = database.insert(FailedAttempts).values(first)
        async with database.transaction() as session:
            await session.execute(delete(FailedAttempts).where(FailedAttempts.expires_at <= now))
            await session.execute(count.on_conflict_do_update(index_elements=["source_hash"], set_=another))

    def _hash(self, source: str) -> str:
        return hashed(f"{self.name}:{source}")
