from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.checkers.finding import Kind
from bot.feedback.drills import Item, bank
from bot.store.learners import learner_of
from bot.tutor.drills import grading
from bot.tutor.drills.exercise import Exercise, Form, Outcome
from bot.tutor.drills.grading import mark_text
from bot.tutor.drills.typed import can_be_typed, gives
from bot.tutor.turn import Turn

RIGHT, ALSO, NEARLY, WRONG = Outcome.RIGHT, Outcome.ALSO_RIGHT, Outcome.NEARLY, Outcome.WRONG
AFRAID = Item("1", "frame:afraid-of", Kind.PREPOSITION, "A1", "I am afraid ", "of", " the dog.", ("from", ""), ("for",))
DISCUSS = Item("2", "frame:discuss", Kind.PREPOSITION, "A1", "We discussed ", "", " the plan.", ("about",))
ITS = Item("3", "confused-word:its", Kind.CONFUSED_WORD, "A1", "I think ", "it's", " late.", ("its",))
CORRECTED_INSTEAD = "corrected instead"


@pytest.fixture
async def mark(tutor, database):
    turn = await Turn.of(tutor.services, await learner_of(database, "test:Yui"))

    async def outcome(form, item, text):
        result = await mark_text(turn, Exercise(form, item, phrase="afraid of"), text)
        return result.outcome if result else CORRECTED_INSTEAD

    return outcome


async def test_gaps(mark):
    cases = [
        *((AFRAID, text, RIGHT) for text in ("of", " OF ", "ｏｆ", "of.", "“of”", "'of'", "afraid of", "of。")),
        *((AFRAID, text, RIGHT) for text in ("I am afraid of the dog", "i’m  afraid of the dog!")),
        *((AFRAID, text, WRONG) for text in ("from", "-", "nothing", "I am afraid from the dog.")),
        (AFRAID, "for", ALSO),
        *((DISCUSS, text, RIGHT) for text in ("-", "—", "ー", "Nothing.", "(no word)", "we discussed the plan")),
        (DISCUSS, "about", WRONG),
        *((ITS, text, RIGHT) for text in ("It’s", "it´s", "it is", "ｉｔ＇ｓ")),
        (ITS, "its", WRONG),
        *((AFRAID, text, CORRECTED_INSTEAD) for text in ("I like cats.", "Good morning", "わかりません", "of " * 200)),
    ]
    assert [(text, await mark(Form.GAP, item, text)) for item, text, _ in cases] == [case[1:] for case in cases]


async def test_fixes(mark):
    cases = {
        "I'm afraid of the dog": RIGHT,
        "of": RIGHT,
        "I am frightened of the dog.": ALSO,
        "I am afraid of teh dog.": NEARLY,
        "I am afraid from the dog.": WRONG,
        "I am afraid from a dog.": WRONG,
        "My sister plays tennis on Sundays.": CORRECTED_INSTEAD,
    }
    assert {text: await mark(Form.FIX, AFRAID, text) for text in cases} == cases


async def test_a_fix_is_not_praised_for_an_error_that_the_checkers_cannot_see(mark):
    assert await mark(Form.FIX, replace(AFRAID, wrong=("at",)), "I am very afraid at the dog.") is Outcome.UNSURE


async def test_own_sentences(mark):
    cases = {
        "My cat is afraid of water.": RIGHT,
        "My freind is afraid of water.": NEARLY,
        "My cat is afraid from water.": WRONG,
        "afraid of": None,
        "afraid of afraid of": None,
        "I am afraid that I forgot the name of it.": CORRECTED_INSTEAD,
        "My cat likes water.": CORRECTED_INSTEAD,
    }
    assert {text: await mark(Form.WRITE, AFRAID, text) for text in cases} == cases


@pytest.mark.parametrize(("lead", "outcome"), [(-1, ALSO), (8, Outcome.UNSURE), (30, WRONG), (None, Outcome.UNSURE)])
async def test_an_unlisted_word_is_wrong_only_if_the_model_is_sure(mark, monkeypatch, lead, outcome):
    async def ask_leads(*_):
        return None if lead is None else [lead]

    monkeypatch.setattr(grading, "ask_leads", ask_leads)
    assert await mark(Form.GAP, AFRAID, "around") is outcome


async def test_forgiveness_never_confuses_the_banks_answers_with_its_wrong_options(mark):
    faults = []
    for item in filter(can_be_typed, bank()):
        expected = {item.answer or "-": RIGHT, item.filled(item.answer): RIGHT, item.filled(item.wrong[0]): WRONG}
        expected |= {option or "-": WRONG for option in item.wrong}
        faults += [(item.before, text) for text, due in expected.items() if await mark(Form.GAP, item, text) is not due]
    assert faults == []


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.sampled_from(bank().items), st.sampled_from([str.upper, str.lower, str.title]), st.sampled_from(" \t\u3000"))
def test_case_spacing_and_quotes_never_matter(item, recase, space):
    assert gives(recase(item.filled(item.answer)).replace(" ", space * 2).replace("'", "’"), item, item.answer)
