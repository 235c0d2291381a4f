"""A class's rules hold in its learners' drills too."""

import pytest

from bot.feedback.drills import bank
from bot.tutor.classes.assignments import set_assignment
from bot.tutor.rulebook.changing import save
from bot.tutor.rulebook.entries import OFF
from tests.support.students import Student, said

POINT = "frame:go-to-place"


@pytest.fixture
def yui(dashboard, tutor, clock):
    return Student(tutor, clock, "Yui")


@pytest.fixture
def switch_off(dashboard, tutor):
    return lambda *rules: save(tutor.services, dashboard.school_class.id, {(OFF, rule): "yes" for rule in rules})


async def test_a_rule_that_is_off_is_not_drilled_set_or_praised(dashboard, tutor, yui, switch_off):
    await yui.send("He will go back Japan.")
    practise = yui.last
    assignment = await set_assignment(tutor.services, dashboard.school_class, POINT, None)
    await yui.send("/practice")
    assert (await yui.question()).point == POINT
    await switch_off(POINT)
    await yui.answer()
    asked = await yui.finish()
    await yui.tap("Practise", practise)
    asked += await yui.finish()
    assert len(asked) == 9
    assert POINT not in {each.item.point for each in asked}
    assert (await yui.press(f"assignment:{assignment.id}")).fleeting
    assert f'value="{POINT}"' not in await dashboard.html("/assignments")
    assert "★" not in (await yui.send("Last week they went to the beach.")).text


async def test_with_every_rule_off_there_is_nothing_to_ask(yui, switch_off):
    await switch_off(*{item.point for item in bank()})
    assert "That's all for now" in (await yui.send("/practice")).text


@pytest.mark.parametrize(
    ("rule", "message"), [(POINT, "Arrow: {{ right }}"), ("agreement:third-person-s", "Snake: {{ right }}")]
)
async def test_a_drill_from_the_bank_is_explained_in_the_teachers_words(dashboard, reword, read, yui, rule, message):
    await read(await reword(dashboard, rule, message=message))
    await yui.press(f"practice:{rule}")
    answer = (await yui.exercise()).item.answer
    assert message.replace("{{ right }}", answer).strip() in said(await yui.answer(right=False))
