"""Where one feature meets another."""

from bot.store.models.classes import Submission
from bot.store.models.drills import DrillAnswer
from bot.store.models.history import Message
from bot.tutor.classes.assignments import set_assignment
from bot.tutor.drills.exercise import Form
from tests.support.students import Student
from tests.support.talk import action, edit, labels, rows

AFRAID = "I am afraid from dogs."


async def test_an_edited_drill_answer_is_not_new_writing(tutor, clock, database):
    yui = Student(tutor, clock)
    await yui.send("/practice")
    item = (await yui.reach(Form.FIX)).item
    await yui.answer(right=False)
    answers = len(await rows(database, DrillAnswer))
    assert (await edit(yui, 2, item.filled(item.answer))).fleeting
    assert not await rows(database, Message)
    assert len(await rows(database, DrillAnswer)) == answers


async def test_a_dispute_covers_the_same_alarm_in_earlier_messages_until_it_is_overruled(dashboard):
    yui = dashboard.members["Yui"]
    for text in (AFRAID, "Ken is afraid from cats.", AFRAID):
        await yui.send(text)
    await yui.tap("I was right")
    assert (await yui.send("/history")).text.count("•") == 1
    await dashboard.post("/reports", report=1, choice="overruled")
    assert (await yui.send("/history")).text.count("•") == 3


async def test_erased_text_is_never_quoted(tutor, person, clock):
    tutor.services.school.retention_days = 1
    yui = person()
    for _ in range(3):
        old = await yui.send(AFRAID)
    clock.advance(days=2)
    await tutor.sweep()
    assert (await yui.press(action(old, "I was right"))).fleeting
    assert "• Preposition: afraid of" in (await yui.send("/history")).text
    assert [file.name for file in (await yui.send("/export")).files] == ["akapen-data.json"]
    assert "…" not in (await yui.send(AFRAID)).text


async def test_a_command_does_not_end_the_writing_of_an_answer(dashboard, tutor):
    yui = dashboard.members["Yui"]
    await set_assignment(tutor.services, dashboard.school_class, None, "What frightens you?")
    await yui.tap("Write my answer", (await yui.notices())[0])
    await yui.send("/word afraid")
    assert "Your teacher has your answer" in (await yui.send(AFRAID)).text


async def test_an_answer_typed_straight_under_the_prompt_can_be_handed_in(dashboard, tutor, database):
    yui, ken = dashboard.members["Yui"], dashboard.members["Ken"]
    await set_assignment(tutor.services, dashboard.school_class, None, "What frightens you?")
    await yui.send("Good morning.")
    offer = action(await yui.send(AFRAID), "Hand this in")
    assert (await ken.press(offer)).fleeting
    assert not await rows(database, Submission)
    for _ in range(2):
        assert "Your teacher has your answer" in (await yui.press(offer)).text
    assert len(await rows(database, Submission)) == 1
    assert "Hand this in as my answer" not in labels(await yui.send("Thank you very much."))


async def test_learners_are_told_when_their_teacher_is_erased(dashboard):
    await dashboard.teacher.send("/forget")
    await dashboard.teacher.tap("Yes")
    assert "has closed" in (await dashboard.members["Yui"].notices())[0].text
