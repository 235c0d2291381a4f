"""When each learner's daily drill is due."""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import Select, select, update

from bot.store.database import Database
from bot.store.models.drills import DailyDrill
from bot.store.models.learners import Learner


async def daily_drill_of(database: Database, learner_id: int) -> DailyDrill:
    """One that is off, if the learner has never set it."""
    async with database.transaction() as session:
        known = await session.get(DailyDrill, learner_id)
    return known or DailyDrill(learner_id=learner_id, paused=False, unanswered=0)


async def save_daily_drill(database: Database, daily: DailyDrill) -> None:
    """Saves the learner's choices. What was last sent is the sweep's to write."""
    values = {name: getattr(daily, name) for name in ("hour", "paused", "next_at", "unanswered")}
    insert = database.insert(DailyDrill).values(learner_id=daily.learner_id, **values)
    async with database.transaction() as session:
        await session.execute(insert.on_conflict_do_update(index_elements=["learner_id"], set_=values))


def due_query(now: datetime, limit: int) -> Select[DailyDrill, Learner]:
    return select(DailyDrill, Learner).join(Learner).where(DailyDrill.next_at <= now).order_by("next_at").limit(limit)


async def due_daily_drills(database: Database, now: datetime, limit: int) -> Sequence[tuple[DailyDrill, Learner]]:
    async with database.transaction() as session:
        return [(daily, learner) for daily, learner in await session.execute(due_query(now, limit))]


async def claim_daily_drill(database: Database, daily: DailyDrill, was_due_at: datetime | None) -> bool:
    """Saves it, unless another process or the learner has moved it since it was read."""
    values = {name: getattr(daily, name) for name in ("next_at", "last_at", "last_on", "unanswered")}
    claim = update(DailyDrill).filter_by(learner_id=daily.learner_id, next_at=was_due_at).values(**values)
    async with database.transaction() as session:
        return await session.scalar(claim.returning(DailyDrill.learner_id)) is not None
