"""The words that are never marked as misspelt for one learner. No query here can reach another learner's."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from sqlalchemy import delete, select

from bot.store.database import Database
from bot.store.models.learners import KnownWord, OwnWord


@dataclass(frozen=True)
class Dictionary:
    database: Database
    learner_id: int

    async def entries(self) -> Sequence[KnownWord]:
        """The newest first."""
        query = select(KnownWord).filter_by(learner_id=self.learner_id).order_by(KnownWord.id.desc())
        async with self.database.transaction() as session:
            return (await session.scalars(query)).all()

    async def known_among(self, words: Collection[str]) -> set[str]:
        """Those on the learner's own word list count too."""
        added = select(KnownWord.word).filter_by(learner_id=self.learner_id).where(KnownWord.word.in_(words))
        listed = select(OwnWord.headword).filter_by(learner_id=self.learner_id).where(OwnWord.headword.in_(words))
        async with self.database.transaction() as session:
            return set(await session.scalars(added.union(listed)))

    async def add(self, words: Collection[str]) -> None:
        rows = [{"learner_id": self.learner_id, "word": word} for word in words]
        async with self.database.transaction() as session:
            await session.execute(self.database.insert(KnownWord).values(rows).on_conflict_do_nothing())

    async def remove(self, words: Collection[str]) -> list[str]:
        """Returns those that were there."""
        query = delete(KnownWord).filter_by(learner_id=self.learner_id).where(KnownWord.word.in_(words))
        async with self.database.transaction() as session:
            return sorted(await session.scalars(query.returning(KnownWord.word)))
