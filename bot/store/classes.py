"""Classes and their members."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import delete, func, select, update

from bot.store.database import Database
from bot.store.models.classes import Membership, SchoolClass
from bot.store.models.history import Message
from bot.store.models.learners import Learner


@dataclass(frozen=True)
class Classes:
    database: Database

    async def add(self, teacher_id: int, name: str, code: str, now: datetime) -> SchoolClass:
        school_class = SchoolClass(teacher_id=teacher_id, name=name, code=code, created_at=now, rules_version=0)
        async with self.database.transaction() as session:
            session.add(school_class)
        return school_class

    async def change(self, school_class: SchoolClass, **values: object) -> None:
        """Changes both the row and this copy of it."""
        async with self.database.transaction() as session:
            await session.execute(update(SchoolClass).filter_by(id=school_class.id).values(**values))
        for name, value in values.items():
            setattr(school_class, name, value)

    async def delete(self, class_id: int) -> None:
        async with self.database.transaction() as session:
            await session.execute(delete(SchoolClass).filter_by(id=class_id))

    async def owned(self, teacher_id: int, class_id: int) -> SchoolClass | None:
        async with self.database.transaction() as session:
            return await session.scalar(select(SchoolClass).filter_by(id=class_id, teacher_id=teacher_id))

    async def taught_by(self, teacher_id: int) -> Sequence[SchoolClass]:
        query = select(SchoolClass).filter_by(teacher_id=teacher_id).order_by(SchoolClass.id)
        async with self.database.transaction() as session:
            return (await session.scalars(query)).all()

    async def with_code(self, start: str) -> SchoolClass | None:
        query = select(SchoolClass).where(SchoolClass.code.startswith(start, autoescape=True))
        async with self.database.transaction() as session:
            return await session.scalar(query.limit(1))

    async def joined_by(self, learner_id: int) -> list[tuple[SchoolClass, Membership]]:
        query = select(SchoolClass, Membership).join(Membership).where(Membership.learner_id == learner_id)
        async with self.database.transaction() as session:
            return [(each, member) for each, member in await session.execute(query.order_by(Membership.joined_at))]

    async def members(self, class_id: int) -> list[tuple[Membership, Learner]]:
        """In the order of their names."""
        query = select(Membership, Learner).join(Learner).where(Membership.class_id == class_id)
        async with self.database.transaction() as session:
            rows = [(member, learner) for member, learner in await session.execute(query)]
        return sorted(rows, key=lambda row: (row[0].name.casefold(), row[0].learner_id))

    async def join(self, class_id: int, learner_id: int, name: str, now: datetime) -> None:
        """Joining again changes nothing."""
        last_message = select(func.coalesce(func.max(Message.id), 0)).filter_by(learner_id=learner_id)
        add = self.database.insert(Membership).values(
            class_id=class_id,
            learner_id=learner_id,
            name=name,
            joined_at=now,
            since_message_id=last_message.scalar_subquery(),
        )
        async with self.database.transaction() as session:
            await session.execute(add.on_conflict_do_nothing())

    async def rename_member(self, class_id: int, learner_id: int, name: str) -> None:
        rename = update(Membership).filter_by(class_id=class_id, learner_id=learner_id).values(name=name)
        async with self.database.transaction() as session:
            await session.execute(rename)

    async def leave(self, class_id: int, learner_id: int) -> None:
        async with self.database.transaction() as session:
            await session.execute(delete(Membership).filter_by(class_id=class_id, learner_id=learner_id))
