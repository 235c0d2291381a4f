"""A class's own entries, and the history of their changes."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import bindparam, delete, insert, select, update

from bot.store.database import Database
from bot.store.models.classes import Membership, SchoolClass
from bot.store.models.rulebooks import RuleChange, RuleEntry

# Values by kind and name. In a change, an empty value removes the entry.
Entries = Mapping[tuple[str, str], str]

_VERSIONS = (
    select(SchoolClass.id, SchoolClass.rules_version)
    .join(Membership)
    .where(Membership.learner_id == bindparam("learner_id"), SchoolClass.rules_version > 0)
    .order_by(Membership.joined_at, SchoolClass.id)
)


async def rule_versions(database: Database, learner_id: int) -> tuple[tuple[int, int], ...]:
    """The id and version of each of the learner's classes that has rules, the latest joined last."""
    async with database.transaction() as session:
        rows = await session.execute(_VERSIONS, {"learner_id": learner_id})
        return tuple((class_id, version) for class_id, version in rows)


@dataclass(frozen=True)
class Rulebook:
    database: Database
    class_id: int

    async def entries(self) -> Entries:
        query = select(RuleEntry.kind, RuleEntry.name, RuleEntry.value).filter_by(class_id=self.class_id)
        async with self.database.transaction() as session:
            return {(kind, name): value for kind, name, value in await session.execute(query)}

    async def change(self, decide: Callable[[Entries], Entries], cause: str, now: datetime) -> bool:
        """`decide` sees the entries while nobody else can change them, and may raise. False: nothing differed."""
        bump = update(SchoolClass).filter_by(id=self.class_id).values(rules_version=SchoolClass.rules_version + 1)
        async with self.database.atomic():
            async with self.database.transaction() as session:
                await session.execute(bump)
            old = await self.entries()
            new = {key: value for key, value in decide(old).items() if value != old.get(key, "")}
            if new:
                steps = [[*key, old.get(key, ""), value] for key, value in new.items()]
                await self._write(new, RuleChange(class_id=self.class_id, made_at=now, cause=cause, steps=steps))
        return bool(new)

    async def history(self, limit: int, before: int | None = None) -> Sequence[RuleChange]:
        """The newest first."""
        query = select(RuleChange).filter_by(class_id=self.class_id).order_by(RuleChange.id.desc()).limit(limit)
        async with self.database.transaction() as session:
            return (await session.scalars(query.where(RuleChange.id < before) if before else query)).all()

    async def past_change(self, change_id: int) -> RuleChange | None:
        async with self.database.transaction() as session:
            return await session.scalar(select(RuleChange).filter_by(class_id=self.class_id, id=change_id))

    async def _write(self, new: Entries, change: RuleChange) -> None:
        mine = delete(RuleEntry).filter_by(class_id=self.class_id)
        rows = [{"kind": kind, "name": name, "value": value} for (kind, name), value in new.items() if value]
        async with self.database.transaction() as session:
            for kind in {kind for kind, _ in new}:
                names = [name for each, name in new if each == kind]
                await session.execute(mine.filter_by(kind=kind).where(RuleEntry.name.in_(names)))
            if rows:
                await session.execute(insert(RuleEntry).values(class_id=self.class_id), rows)
            session.add(change)
