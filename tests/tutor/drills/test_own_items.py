from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.store.learners import learner_of
from bot.store.models.history import Correction, Message
from bot.tutor.drills import choosing
from bot.tutor.drills.deck import Deck
from bot.tutor.drills.exercise import Form, Step
from bot.tutor.drills.own_items import own_item
from bot.tutor.turn import Turn


def item_of(marked, replacement):
    before, _, rest = marked.partition("[")
    original, _, after = rest.partition("]")
    correction = Correction(
        id=1,
        start=len(before),
        end=len(before) + len(original),
        original=original,
        replacement=replacement,
        alternatives=[],
        kind="word-choice",
        point="p",
    )
    return own_item(correction, Message(text=before + original + after, corrections=[correction]))


@pytest.mark.parametrize(
    ("marked", "replacement", "gapped", "options"),
    [
        ("Hi. He will go back[] Japan. Bye.", " to", "He will go back ___ Japan.", ("to", "")),
        ("We discussed [about ]it\nAnd then", "", "We discussed ___ it", ("", "about")),
        ("[Cat] is on my bed.", "The cat", "___ is on my bed.", ("The cat", "Cat")),
        ("Dr. Sato walk[] to work.", "s", "Dr. Sato ___ to work.", ("walks", "walk")),
        ("What do you listen[]?", " to", "What do you listen ___?", ("to", "")),
        ("It costs 3.50 and I [dont] care.", "don't", "It costs 3.50 and I ___ care.", ("don't", "dont")),
    ],
)
def test_the_gap_is_whole_words_of_one_sentence(marked, replacement, gapped, options):
    item = item_of(marked, replacement)
    assert (item.filled("___"), item.answer, item.wrong[0]) == (gapped, *options)


@pytest.mark.parametrize("marked", ["[Teh] end.", "[Teh] " + "long " * 30, "See [teh] page at https://example.com now"])
def test_some_sentences_make_no_question(marked):
    assert item_of(marked, "the") is None


words = st.lists(st.sampled_from(["we", "to", "don't", "café", "well-known"]), max_size=3).map(" ".join)


@settings(max_examples=100, derandomize=True, deadline=None)
@given(words, words, words, words)
def test_filling_the_gap_gives_back_both_sentences(left, original, replacement, right):
    if item := item_of(f"So they {left} [{original}] {right} go.", replacement):
        assert item.filled(item.answer).split() == f"So they {left} {replacement} {right} go.".split()
        assert item.filled(item.wrong[0]).split() == f"So they {left} {original} {right} go.".split()


@pytest.mark.parametrize(("plausible", "expected"), [("at", {"of", "from", "to"}), ("from", None)])
async def test_an_option_that_the_model_finds_plausible_is_not_offered(yui, database, monkeypatch, plausible, expected):
    async def ask_leads(_turn, _item, options):
        return [20 if option in {"from", "to"} - {plausible} else 1 for option in options]

    monkeypatch.setattr(choosing, "ask_leads", ask_leads)
    await yui.send("I am afraid from dogs.")
    turn = await Turn.of(yui.tutor.services, await learner_of(database, yui.sender.account))
    chooser = choosing.Chooser(await Deck.open(turn), (), Random(0))
    exercise = await chooser.choose(Step("frame:afraid-of", "preposition", Form.QUIZ))
    assert (set(exercise.options) if exercise.correction_id else None) == expected
