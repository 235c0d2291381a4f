"""Six weeks in the life of the sample class. Its story is scripted; every correction is the tutor's own."""

import asyncio
from collections.abc import Callable
from datetime import timedelta

from bot.store.learners import learner_of
from bot.tutor.classes.assignments import set_assignment
from bot.tutor.classes.sample.learner import MovedClock, SampleLearner
from bot.tutor.classes.teachers import ADDED, open_class
from bot.tutor.conversation import Tutor

# No name that `akapen teacher add` takes gives this account.
SAMPLE_TEACHER = f"{ADDED} sample"
DAYS, LEARNERS = 42, 9
WRITES_A_DAY, DRILLS_A_DAY = 0.5, 0.04
DRILL_DAY, DRILLED_LESSON, DRILLED_POINT = 24, "places", "frame:go-to-place"
PROMPT_DAY = 38
# By a learner's number.
NO_HOMEWORK = frozenset({4, 9})
LAST_DAY = {9: 23}
OBJECTS_FROM_DAY = {2: 30, 4: 32, 5: 22, 7: 26}


async def live_the_term(tutor: Tutor, day_done: Callable[[], object]) -> None:
    """It ends today. The tutor's clock is left in the past."""
    services, say = tutor.services, tutor.wording(None)
    start = services.now() - timedelta(days=DAYS)
    services.school.clock = clock = MovedClock(start)
    teacher = await learner_of(services.database, SAMPLE_TEACHER, start)
    school_class, _ = await open_class(services, teacher, say("dashboard.sample.name"))
    learners = {number: SampleLearner(tutor, clock, number) for number in range(1, LEARNERS + 1)}
    for learner in learners.values():
        learner.error_rates[DRILLED_LESSON] = 0.4 + learner.weakness
        await learner.press((await learner.send(f"/join {school_class.code}")).buttons[0].action)
    objectors = dict(OBJECTS_FROM_DAY)

    async def live(number: int, day: int, homework: str | None) -> None:
        learner = learners[number]
        if homework and number not in NO_HOMEWORK and day == DRILL_DAY:
            await learner.drill(homework)
            learner.error_rates[DRILLED_LESSON] /= 6
        elif homework and number not in NO_HOMEWORK:
            await learner.press(homework)
            await learner.write("past")
        elif learner.chance.random() < WRITES_A_DAY:
            reply = await learner.write(DRILLED_LESSON if learner.chance.random() < 0.25 else None)
            if day >= objectors.get(number, DAYS) and await learner.object_to(reply):
                del objectors[number]
        if day and number not in NO_HOMEWORK and learner.chance.random() < DRILLS_A_DAY:
            await learner.drill("practice:")

    tasks = {DRILL_DAY: (DRILLED_POINT, None), PROMPT_DAY: (None, say("dashboard.sample.prompt"))}
    for day in range(DAYS):
        clock.now = start + timedelta(days=day, hours=20)
        homework = (
            f"assignment:{(await set_assignment(services, school_class, *tasks[day])).id}" if day in tasks else None
        )
        await asyncio.gather(*(live(n, day, homework) for n in learners if day <= LAST_DAY.get(n, DAYS)))
        day_done()
