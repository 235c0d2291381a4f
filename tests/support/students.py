"""Someone who can answer a drill rightly or wrongly, by looking at the stored question."""

from sqlalchemy import select

from bot.store.models.drills import DrillQuestion
from bot.store.models.learners import Learner
from bot.tutor.drills.exercise import Exercise, Form
from tests.support.people import Person


def parts(reply):
    return [reply, *(part for each in reply.then for part in parts(each))]


def said(reply):
    return "\n\n".join(part.text + (f"\n{part.quiz.question}" if part.quiz else "") for part in parts(reply))


class Student(Person):
    async def rows(self, table):
        mine = table.learner_id == select(Learner.id).filter_by(account=self.sender.account).scalar_subquery()
        async with self.tutor.services.database.transaction() as session:
            return list(await session.scalars(select(table).where(mine).order_by(*table.__table__.primary_key)))

    async def question(self):
        return (await self.rows(DrillQuestion))[-1]

    async def exercise(self):
        return Exercise.load((await self.question()).exercise)

    async def answer(self, right=True):
        question, exercise = await self.question(), await self.exercise()
        item = exercise.item
        if exercise.form is Form.WRITE:
            return await self.send(self.sentence_with(exercise))
        option = item.answer if right else item.wrong[0]
        if exercise.form is Form.QUIZ:
            return await self.press(f"drill:{question.id}:{exercise.options.index(option)}")
        return await self.send(item.filled(option) if exercise.form is Form.FIX else option or "-")

    def sentence_with(self, exercise):
        return f"On some days we say {exercise.phrase} at home."

    async def finish(self, right=True):
        """Answers until the session ends, and gives the exercises."""
        exercises = []
        while (await self.question()).outcome is None:
            exercises.append(await self.exercise())
            assert len(exercises) <= 5
            await self.answer(right)
        return exercises

    async def reach(self, form):
        for _ in range(5):
            if (exercise := await self.exercise()).form is form:
                return exercise
            await self.answer()
        raise AssertionError(f"no {form} came")
