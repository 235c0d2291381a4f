"""What a class has been set, and who has done it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import case, delete, func, select
from sqlalchemy.orm import selectinload

from bot.store.class_scope import Scope
from bot.store.database import Database
from bot.store.models.classes import Assignment, Membership, SchoolClass, Submission
from bot.store.models.drills import DrillAnswer
from bot.store.models.history import Message


@dataclass(frozen=True)
class Work:
    """One learner's answers to an assignment: drill answers, of which some were `right`, or texts."""

    answers: int = 0
    right: int = 0


@dataclass(frozen=True)
class Assignments:
    database: Database

    async def add(self, assignment: Assignment) -> None:
        async with self.database.transaction() as session:
            session.add(assignment)

    async def delete(self, assignment_id: int) -> None:
        async with self.database.transaction() as session:
            await session.execute(delete(Assignment).filter_by(id=assignment_id))

    async def of_class(self, class_id: int) -> Sequence[Assignment]:
        """The newest first."""
        query = select(Assignment).filter_by(class_id=class_id).order_by(Assignment.id.desc())
        async with self.database.transaction() as session:
            return (await session.scalars(query)).all()

    async def in_class(self, class_id: int, assignment_id: int) -> Assignment | None:
        async with self.database.transaction() as session:
            return await session.scalar(select(Assignment).filter_by(id=assignment_id, class_id=class_id))

    async def set_for(self, learner_id: int, assignment_id: int) -> Assignment | None:
        query = select(Assignment).join(SchoolClass).join(Membership)
        async with self.database.transaction() as session:
            return await session.scalar(
                query.where(Assignment.id == assignment_id, Membership.learner_id == learner_id)
            )

    async def submit(self, assignment_id: int, message: Message) -> None:
        values = {"assignment_id": assignment_id, "message_id": message.id, "learner_id": message.learner_id}
        async with self.database.transaction() as session:
            await session.execute(self.database.insert(Submission).values(values).on_conflict_do_nothing())

    async def work(self, assignment: Assignment) -> dict[int, Work]:
        """By learner, for those who have begun. Any drill on the point counts, however the learner came to it."""
        scope = Scope(self.database, assignment.class_id, assignment.created_at)
        query = select(Membership.learner_id).where(scope.members).group_by(Membership.learner_id)
        if assignment.prompt:
            counts = query.add_columns(func.count(), func.count()).where(
                Submission.assignment_id == assignment.id,
                Submission.learner_id == Membership.learner_id,
                Submission.message_id > Membership.since_message_id,
            )
        else:
            counts = query.add_columns(func.count(), func.count(case((DrillAnswer.correct, 1)))).where(
                scope.answers, DrillAnswer.point == assignment.point
            )
        async with self.database.transaction() as session:
            return {learner_id: Work(answers, right) for learner_id, answers, right in await session.execute(counts)}

    async def texts(self, assignment: Assignment) -> dict[int, list[Message]]:
        """By learner, with their corrections."""
        query = select(Message).join(Submission).join(Membership, Membership.learner_id == Message.learner_id)
        query = query.where(
            Submission.assignment_id == assignment.id,
            Membership.class_id == assignment.class_id,
            Message.id > Membership.since_message_id,
        )
        texts = defaultdict(list)
        async with self.database.transaction() as session:
            for message in await session.scalars(query.order_by(Message.id).options(selectinload(Message.corrections))):
                texts[message.learner_id].append(message)
        return dict(texts)
