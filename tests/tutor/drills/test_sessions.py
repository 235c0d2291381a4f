from dataclasses import replace

import pytest
from sqlalchemy import update

from bot.feedback.drills import bank
from bot.store.learners import learner_of
from bot.store.models.drills import DrillAnswer, DrillCard
from bot.store.models.history import Correction
from bot.tutor.drills.exercise import Form
from bot.tutor.drills.explaining import explanation
from bot.tutor.drills.showing import GAP
from bot.tutor.events import Text
from bot.tutor.turn import Turn
from tests.support.databases import on_both_databases
from tests.support.students import Student, parts, said

AFRAID = "I am afraid from dogs."


async def change_corrections(database, **values):
    async with database.transaction() as session:
        await session.execute(update(Correction).values(**values))


async def edit(student, key, text):
    return await student.tutor.answer(
        Text(student.sender, student.sender.account, key, text, student.clock(), edited=True)
    )


@on_both_databases
async def test_a_new_learner_has_five_questions_at_their_level_and_a_summary(yui):
    await yui.send("/level B2")
    reply = await yui.send("/practise")
    assert "Question 1 of 5" in reply.text
    assert reply.quiz.options[reply.quiz.correct] in ((await yui.exercise()).item.answer, "(no word)")
    exercises = await yui.finish()
    assert [each.item.level for each in exercises] == ["B2"] * 5
    assert len({each.item.kind for each in exercises}) == 5
    assert "5 of 5 right" in said(yui.last)
    assert [answer.correct for answer in await yui.rows(DrillAnswer)] == [True] * 5


async def test_an_own_sentence_comes_alone_with_its_other_errors_mended_and_then_a_fresh_one(yui):
    await yui.send("Hello, Mr. Ito! Mr. Ito is afraid from teh dog. It is big.")
    await yui.send("/practice")
    exercises = await yui.finish()
    own, fresh = [each for each in exercises if each.item.point == "frame:afraid-of"]
    assert own.item.filled(GAP) == "Mr. Ito is afraid ___ the dog."
    assert (own.item.answer, own.item.wrong) == ("of", ("from",))
    assert fresh.item in bank().items


async def test_a_wrong_answer_is_explained_and_named_in_the_summary(yui):
    await yui.send(AFRAID)
    await yui.send("/practice")
    reply = await yui.answer(right=False)
    assert "Not quite" in reply.text
    assert "I am afraid of dogs." in reply.text
    assert len(reply.blocks) == 3
    assert "Question 2 of 5" in reply.then[0].text
    summary = await yui.tap("Stop")
    assert "0 of 1 right" in summary.text
    assert "afraid of" in summary.text


async def test_the_button_under_a_correction_practises_its_point_in_three_ways(yui):
    await yui.send(AFRAID)
    await yui.tap("Practise")
    exercises = await yui.finish()
    assert [each.form for each in exercises] == [Form.QUIZ, Form.FIX, Form.WRITE]
    assert {each.item.point for each in exercises} == {"frame:afraid-of"}
    assert [each.correction_id is not None for each in exercises] == [False, True, False]


async def test_no_button_in_a_group_or_under_a_correct_sentence(yui):
    assert "Practise" not in [button.label for button in (await yui.send("I like dogs.")).buttons]
    yui.sender = replace(yui.sender, in_group=True)
    assert "Practise" not in [button.label for button in (await yui.send(AFRAID)).buttons]


@on_both_databases
async def test_a_double_tap_counts_once(yui):
    first = await yui.send("/practice")
    await yui.press(f"{first.quiz.action}:0")
    for action in (f"{first.quiz.action}:0", f"{first.quiz.action}:1", *(button.action for button in first.buttons)):
        reply = await yui.press(action)
        assert (reply.text, reply.fleeting) == ("That question is already finished.", True)
    assert len(await yui.rows(DrillAnswer)) == 1
    assert (await yui.question()).position == 1


async def test_forged_buttons_and_other_learners_buttons_lead_nowhere(yui, tutor, clock):
    action = (await yui.send("/practice")).quiz.action
    assert (await Student(tutor, clock, "Ken").press(f"{action}:0")).fleeting
    for forged in (f"{action}:9", "drill:x", "drillskip:", "drillback:99", "practise:7", "daily:at:24", "daily:zone:?"):
        assert (await yui.press(forged)).fleeting
    assert (await yui.question()).outcome is None


@pytest.mark.parametrize("typed", [None, "skip", "I don’t know.", "?"])
async def test_skipping_shows_the_answer_and_counts_for_nothing(yui, typed):
    await yui.send("/practice")
    item = (await yui.exercise()).item
    reply = await (yui.send(typed) if typed else yui.tap("Skip"))
    assert item.filled(item.answer) in reply.text
    assert "Question 2" in said(reply)
    assert not await yui.rows(DrillAnswer)


async def test_an_unrelated_sentence_is_corrected_and_the_question_waits(yui):
    await yui.send(AFRAID)
    await yui.tap("Practise")
    await yui.reach(Form.FIX)
    reply = await yui.send("He will go back Japan next year.")
    assert reply.text.startswith("He will go back to Japan next year.")
    assert "still open" in reply.text
    assert len(await yui.rows(DrillAnswer)) == 1
    assert "Right!" in (await yui.send("i'm afraid of dogs")).text


async def test_a_question_that_is_ignored_twice_stops_waiting_but_can_be_taken_up_again(yui):
    await yui.send(AFRAID)
    await yui.tap("Practise")
    await yui.reach(Form.FIX)
    reminder = await yui.send("The weather was lovely today.")
    assert "still open" not in (await yui.send("We went to the sea.")).text
    assert "Right!" not in (await yui.send("I am afraid of dogs.")).text
    assert AFRAID in (await yui.tap("Back to the question", reminder)).text
    assert "Right!" in (await yui.answer()).text


@pytest.mark.parametrize("change", [{"counted": False}, {"confidence": 0.4}])
async def test_a_disputed_or_doubtful_finding_is_never_drilled(yui, database, change):
    correction = await yui.send(AFRAID)
    await yui.send("/practice")
    await change_corrections(database, **change)
    assert "won't count" in (await yui.answer(right=False)).text
    exercises = await yui.finish()
    assert not any(each.correction_id for each in exercises)
    assert (await yui.tap("Practise", correction)).fleeting
    assert "frame:afraid-of" not in {each.item.point for each in exercises}
    assert "frame:afraid-of" not in {card.point for card in await yui.rows(DrillCard)}


async def test_an_error_that_is_edited_away_takes_its_question_with_it(yui):
    await yui.send(AFRAID)
    action = (await yui.send("/practice")).quiz.action
    await edit(yui, "0", "I am afraid of dogs.")
    assert (await yui.press(f"{action}:0")).fleeting
    await yui.send("/practice")
    assert not await yui.rows(DrillCard)


async def test_right_answers_push_a_point_away_and_writing_the_error_again_is_one_lapse(yui, clock):
    async def card():
        return next(each for each in await yui.rows(DrillCard) if each.point == "frame:afraid-of")

    await yui.send(AFRAID)
    waits = []
    for _ in range(4):
        await yui.press("practice:frame:afraid-of")
        await yui.answer()
        waits.append(((await card()).due_on - clock().date()).days)
        clock.advance(days=waits[-1])
    assert waits == sorted(waits)
    assert waits[-1] > 3
    before = await card()
    await yui.send("/help")
    key = str(next(yui._keys))
    await edit(yui, key, "We are afraid from bees and afraid from ants.")
    await yui.send("/practice")
    lapsed = await card()
    assert lapsed.stability < before.stability
    assert lapsed.due_on == clock().date()
    await edit(yui, key, "We are afraid from bees.")
    await yui.send("/practice")
    assert (await card()).stability == lapsed.stability


@pytest.mark.parametrize("language", ["en", "ja"])
async def test_every_item_has_an_explanation(tutor, database, language):
    turn = await Turn.of(tutor.services, await learner_of(database, "test:Yui"))
    await turn.change(language=language)
    texts = {item: await explanation(turn, item, None) for item in bank()}
    assert [item.filled(GAP) for item, text in texts.items() if len(text) < 10 or '""' in text] == []
    assert ("の" in "".join(texts.values())) is (language == "ja")


async def test_a_class_wording_explains_the_answer(tutor, database):
    turn = await Turn.of(tutor.services, await learner_of(database, "test:Yui"))
    turn = replace(turn, rules=replace(turn.rules, messages={("en", "article.a-an.why"): "Listen for a vowel."}))
    assert await explanation(turn, bank().find(point="article:a-an")[0], None) == "Listen for a vowel."


async def test_topics_lean_toward_weak_points_and_do_not_repeat(yui):
    await yui.send("He will go back Japan.")
    replies = [await yui.send("/topic"), *[await yui.tap("Another") for _ in range(9)]]
    assert "Take care with: go to" in replies[0].text
    assert len({parts(reply)[0].blocks[0] for reply in replies}) == 10
