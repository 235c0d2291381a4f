"""One learner's own word list. No query here can reach another learner's."""

from collections.abc import Mapping
from dataclasses import dataclass

from sqlalchemy import delete, select

from bot.store.database import Database
from bot.store.models.learners import OwnWord


@dataclass(frozen=True)
class Notebook:
    database: Database
    learner_id: int

    async def records(self) -> dict[str, str]:
        """By headword."""
        query = select(OwnWord.headword, OwnWord.record).filter_by(learner_id=self.learner_id)
        async with self.database.transaction() as session:
            return dict((await session.execute(query)).all())

    async def put(self, records: Mapping[str, str]) -> None:
        rows = [{"learner_id": self.learner_id, "headword": word, "record": text} for word, text in records.items()]
        add = self.database.insert(OwnWord).values(rows)
        async with self.database.transaction() as session:
            await session.execute(
                add.on_conflict_do_update(
                    index_elements=["learner_id", "headword"], set_={"record": add.excluded.record}
                )
            )

    async def remove(self, headword: str) -> bool:
        query = delete(OwnWord).filter_by(learner_id=self.learner_id, headword=headword).returning(OwnWord.headword)
        async with self.database.transaction() as session:
            return await session.scalar(query) is not None
