import re

import pytest

from bot.web.dashboard.assignments.effect import Effect, Sample
from tests.support.databases import on_both_databases

POINT = "frame:go-to-place"
WRONG, RIGHT = "He will go back Japan. ", "He will go back to Japan. "


def words_of(html):
    return " ".join(re.sub("<[^>]+>", " ", html).split())


async def test_a_drill_reaches_every_member_and_the_page_shows_who_did_it(dashboard):
    assert f'<option value="{POINT}" selected>' in await dashboard.html("/assignments", point=POINT)
    await dashboard.post("/assignments", kind="drill", point=POINT)
    yui, ken = dashboard.members["Yui"], dashboard.members["Ken"]
    for learner in (yui, ken):
        (notice,) = await learner.notices()
        assert 'Your teacher in "Class 2B" has set a short drill' in notice.text
        first = await learner.tap("Start", notice)
        quiz = next(part.quiz for part in (first, *first.then) if part.quiz)
        await learner.press(f"{quiz.action}:{quiz.correct}")
    sentence_to_mend = yui.last.then[0].text.splitlines()[-1]
    await yui.send(sentence_to_mend)
    page = words_of(await dashboard.html("/assignments/1"))
    assert re.search(r"Ken Begun 1 of 1 right .* Mio Not yet .* Yui Done 1 of 2 right", page)
    assert "1 of 3 done" in await dashboard.html("/assignments")


@on_both_databases
async def test_only_the_text_after_the_button_answers_a_prompt(dashboard):
    for _click in range(2):
        await dashboard.post("/assignments", kind="writing", prompt="Where will he go?")
    yui = dashboard.members["Yui"]
    (notice,) = await yui.notices()
    await yui.send("This is about cats.")
    assert "Where will he go?" in (await yui.tap("Write my answer", notice)).text
    reply = await yui.send("He will go back Japan, <b>he</b> says.")
    assert reply.text.startswith("He will go back to Japan")
    assert "Your teacher has your answer" in reply.text
    await yui.send("This is about dogs.")
    html = await dashboard.html("/assignments/1")
    assert "He will go back<ins> to</ins> Japan, &lt;b&gt;he" in html
    assert "1 of 3 done" in html
    assert "This is about" not in html

    await yui.send("/leave")
    assert "0 of 2 done" in await dashboard.html("/assignments/1")
    assert (await yui.tap("Write my answer", notice)).fleeting
    await dashboard.enrol("Yui")
    assert "Japan" not in await dashboard.html("/assignments/1")


async def test_a_late_joiner_finds_what_is_waiting_until_it_is_done_or_deleted(dashboard):
    for prompt in ("Your town", "Your family"):
        await dashboard.post("/assignments", kind="writing", prompt=prompt)
    rin = await dashboard.enrol("Rin")
    family, town = (await rin.send("/class")).then
    await rin.tap("Write", family)
    await rin.send("I have a sister.")
    assert (await rin.send("/class")).then == (town,)
    await rin.tap("Write", town)
    await dashboard.post("/assignments/1/delete")
    assert "Your teacher" not in (await rin.send("My town is small.")).text
    assert not (await rin.send("/class")).then


@on_both_databases
async def test_errors_per_hundred_words_before_and_after(dashboard, person, clock):
    rin = person("Rin")
    await rin.send(WRONG * 9)
    await rin.press(f"join:{dashboard.school_class.code}")
    await dashboard.members["Yui"].send(WRONG * 16 + RIGHT * 20)
    clock.advance(days=1)
    await dashboard.post("/assignments", kind="writing", prompt="Plans", point=POINT)
    await rin.send(WRONG + "We discussed about it.")
    page = words_of(await dashboard.html("/assignments/1"))
    assert "Whole class 8.0 16 in 200 words 11.1 small sample 1 in 9 words" in page
    assert "Too little to tell" in page
    await dashboard.members["Ken"].send(RIGHT * 40)
    page = words_of(await dashboard.html("/assignments/1"))
    assert "Whole class 8.0 16 in 200 words 0.4 1 in 249 words" in page
    assert "It fell" in page


@pytest.mark.parametrize(
    ("before", "after", "verdict"),
    [
        ((20, 1000), (5, 1000), "fell"),
        ((5, 1000), (20, 1000), "rose"),
        ((12, 1000), (6, 1000), "unclear"),
        ((40, 4000), (5, 500), "unclear"),
        ((8, 1000), (0, 1000), "too_little"),
        ((30, 1000), (0, 0), "too_little"),
    ],
)
def test_a_change_is_claimed_only_when_chance_would_not_explain_it(before, after, verdict):
    assert Effect(Sample(*before), Sample(*after)).verdict == verdict


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"kind": "drill"}, "Choose a point to practise"),
        ({"kind": "writing", "point": POINT}, "Type what"),
        ({"kind": "writing", "prompt": "x" * 501}, "too long"),
        ({"kind": "writing", "prompt": "Keep me", "point": "no:such"}, "no such point"),
    ],
)
async def test_a_bad_assignment_names_its_fault_and_reaches_nobody(dashboard, fields, cause):
    response = await dashboard.post("/assignments", **fields)
    assert response.status == 422
    assert cause in await response.text()
    assert fields.get("prompt", "") in await response.text()
    assert not await dashboard.members["Yui"].notices()


async def test_a_point_that_the_bank_lacks_is_offered_with_a_warning(dashboard, clock):
    await dashboard.members["Yui"].send("I saw teh cat.")
    clock.advance(days=29)
    html = await dashboard.html("/assignments", point="spelling:typo")
    assert re.search(r'value="spelling:typo" selected>[^<]*only for those who made it', html)
