"""A made-up learner, who uses the tutor as anyone would."""

import itertools
from dataclasses import dataclass
from datetime import datetime, timedelta
from random import Random

from bot.store.drill_sessions import Sessions
from bot.store.learners import learner_of
from bot.tutor.classes.sample.writing import lessons, write
from bot.tutor.conversation import Tutor
from bot.tutor.drills.exercise import Exercise, Form
from bot.tutor.events import Press, Sender, Text
from bot.tutor.replies import Reply

MOST_QUESTIONS = 6


@dataclass
class MovedClock:
    now: datetime

    def __call__(self) -> datetime:
        return self.now

    def tick(self) -> datetime:
        self.now += timedelta(seconds=20)
        return self.now


class SampleLearner:
    def __init__(self, tutor: Tutor, clock: MovedClock, number: int) -> None:
        self._tutor, self._clock, self._keys = tutor, clock, itertools.count()
        self._sender = Sender(f"sample:{number}", "en", name=tutor.wording(None)("dashboard.sample.learner", n=number))
        self.chance = Random(number)
        self.weakness = self.chance.uniform(0.25, 0.6)
        self.error_rates = {lesson: self.weakness * self.chance.uniform(0.4, 1.4) for lesson in lessons()}

    async def send(self, text: str) -> Reply:
        return await self._tutor.answer(Text(self._sender, "sample", str(next(self._keys)), text, self._clock.tick()))

    async def press(self, action: str) -> Reply:
        self._clock.tick()
        return await self._tutor.answer(Press(self._sender, action))

    async def write(self, lesson: str | None = None) -> Reply:
        return await self.send(write(self.chance, self.error_rates, lesson))

    async def object_to(self, reply: Reply) -> bool:
        """Presses "I was right", and then the first correction if there is a choice. False if there is none."""
        actions = [button.action for button in reply.buttons if button.action.startswith(("right:", "dispute:"))]
        if not actions:
            return False
        answer = await self.press(actions[0])
        return actions[0].startswith("dispute:") or await self.object_to(answer)

    async def drill(self, action: str) -> None:
        await self.press(action)
        database = self._tutor.services.database
        sessions = Sessions(database, (await learner_of(database, self._sender.account)).id)
        for _ in range(MOST_QUESTIONS):
            asked = await sessions.questions()
            if not asked or asked[0].outcome:
                return
            await self._answer(asked[0].id, Exercise.load(asked[0].exercise))

    async def _answer(self, question_id: int, exercise: Exercise) -> None:
        item = exercise.item
        mistakes = [each for each in item.wrong if each in exercise.options or not exercise.options]
        answer = mistakes[0] if mistakes and self.chance.random() < self.weakness / 2 else item.answer
        if exercise.form is Form.WRITE:
            await self.press(f"drillskip:{question_id}")
        elif exercise.form is Form.QUIZ:
            await self.press(f"drill:{question_id}:{exercise.options.index(answer)}")
        else:
            await self.send(item.filled(answer))
