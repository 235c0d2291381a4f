"""The writing topics that a learner has been given."""

from sqlalchemy import select

from bot.store.database import Database
from bot.store.models.drills import GivenTopic


async def topics_given(database: Database, learner_id: int) -> dict[str, int]:
    """How often, by the topic's id."""
    async with database.transaction() as session:
        given = await session.scalars(select(GivenTopic).filter_by(learner_id=learner_id))
        return {each.topic: each.times for each in given}


async def note_topic(database: Database, learner_id: int, topic: str) -> None:
    insert = database.insert(GivenTopic).values(learner_id=learner_id, topic=topic, times=1)
    again = {"times": GivenTopic.times + 1}
    async with database.transaction() as session:
        await session.execute(insert.on_conflict_do_update(index_elements=["learner_id", "topic"], set_=again))
