"""Run with -s to read the transcript."""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

from bot.store.models.drills import DrillAnswer, DrillCard, DrillQuestion
from bot.tutor.drills.exercise import Form
from tests.support.students import Student, parts, said

PARIS = ZoneInfo("Europe/Paris")
# Its clocks go forward on day 21.
FIRST_DAY = datetime(2030, 3, 11, tzinfo=PARIS)
AWAY = range(9, 17)
DIARY = {
    1: "I am afraid from dogs. My sister has one, and she like it very much.",
    2: "My friend Ken will go back Japan in April.",
    3: "My mother is afraid from spiders, so I catch them for her.",
    4: "Today we discussed about our holidays in class.",
    5: "When I was small, I was afraid from the dark.",
    6: "I cooked dinner for my family, and everyone was happy.",
    8: "Ken is sad because he must go back Japan soon.",
    12: "Sorry, I am very busy with my exams this week.",
    18: "My exams are over. I was afraid of the last one, but it was easy.",
    20: "Ken will go back to Japan next week, so we had a party for him.",
    22: "My brother is afraid of flying, so we always take the train.",
    24: "I gave my sister a book, and she likes it a lot.",
    26: "We discussed our plans for the summer at dinner.",
    28: "I am not afraid of speaking English now.",
    29: "I want to go to Japan and visit Ken next year.",
}


class Diarist(Student):
    """Keeps a transcript."""

    def __init__(self, *arguments):
        super().__init__(*arguments)
        self.transcript, self.labels = [], {}

    async def send(self, text):
        self.transcript.append(f">>> {text}")
        return self.read(await super().send(text))

    async def press(self, action):
        self.transcript.append(f">>> [{self.labels.get(action, action)}]")
        return self.read(await super().press(action))

    def read(self, reply):
        for part in parts(reply):
            choices = {button.action: button.label for button in part.buttons}
            lines = [f"(picture: {file.description})" for file in part.files] + [part.text.replace("\n\n", "\n")]
            if quiz := part.quiz:
                choices |= {f"{quiz.action}:{index}": option for index, option in enumerate(quiz.options)}
                lines.append(quiz.question)
            self.labels |= choices
            self.transcript.append("\n".join([*lines, " ".join(f"[{label}]" for label in choices.values())]).strip())
        return reply


async def live_for_thirty_days(yui):
    """Gives the local times of the daily drills by day, and the reply to each day's writing."""
    yui.clock.now = FIRST_DAY.replace(hour=8).astimezone(UTC)
    await yui.send("/start")
    await yui.tap("English")
    await yui.tap("A2")
    await yui.press("start:daily:19")
    await yui.send("/time 8:00")
    drills, replies = {}, {}
    for day in range(1, 31):
        yui.transcript.append(f"\n===== Day {day} =====")
        for hour in (12, 18, 19, 20):
            yui.clock.now = (FIRST_DAY + timedelta(days=day - 1, hours=hour)).astimezone(UTC)
            if hour == 12 and day in DIARY:
                replies[day] = await yui.send(DIARY[day])
            await yui.tutor.sweep()
            for notice in await yui.notices():
                drills.setdefault(day, []).append(yui.clock().astimezone(PARIS).hour)
                yui.read(notice)
                if day not in AWAY:
                    await yui.answer(right=day > 2)
                    await yui.finish()
    return drills, replies


async def test_thirty_days(tutor, clock):
    yui = Diarist(tutor, clock)
    drills, replies = await live_for_thirty_days(yui)
    stats = await yui.send("/stats")
    print("\n\n".join(yui.transcript))

    # Four are ignored, and then they thin out until one is answered. The clock change moves none.
    assert drills == {day: [19] for day in (*range(1, 13), 14, *range(18, 31))}
    assert "Question" not in replies[12].text
    assert all("Practise" in [button.label for button in replies[day].buttons] for day in range(1, 6))
    assert "afraid of" in "".join(said(replies[day]).partition("\n")[2] for day in (18, 22, 28))
    assert stats.files
    assert "afraid of" in said(stats)

    answers = await yui.rows(DrillAnswer)
    assert len(answers) == 5 * 21
    on_point = [each.answered_at for each in answers if each.point == "frame:afraid-of"]
    middle = FIRST_DAY + timedelta(days=15)
    assert sum(each < middle for each in on_point) > sum(each > middle for each in on_point) > 0
    card = next(each for each in await yui.rows(DrillCard) if each.point == "frame:afraid-of")
    assert card.stability > 5
    exercises = [each.exercise for each in await yui.rows(DrillQuestion) if each.outcome]
    assert {each["form"] for each in exercises} == set(Form)
    fresh = [each["item"]["id"] for each in exercises if not each["correction_id"] and not each["phrase"]]
    assert len(set(fresh)) > 0.9 * len(fresh)
