import pytest

from bot.checkers.points import shipped_frames
from bot.store.models.history import Correction
from bot.tutor.memory.evidence import SHAPES, WORD_POINTS, shape_for
from bot.tutor.memory.shapes import shape_of, vocabulary_of
from tests.support.databases import on_both_databases
from tests.support.talk import in_group

AFRAID = "I am afraid from dogs."
RIGHT = "Our little cousin was afraid of the dark."


def is_used(notation, sentence, nlp):
    shapes = map(shape_of, notation.split(";"))
    return any(shape.may_be_among(vocabulary_of(sentence)) and shape.find(nlp(sentence)) for shape in shapes)


@on_both_databases
async def test_a_point_used_rightly_is_praised_once(person, clock):
    yui = person()
    assert "★" not in (await yui.send(RIGHT)).text
    await yui.send(AFRAID)
    clock.advance(days=1)
    assert "Progress! This was hard for you before, and now it's right: afraid of." in (await yui.send(RIGHT)).text
    assert "★" not in (await yui.send("Nobody here is afraid of hard work.")).text


@pytest.mark.parametrize(
    "text",
    [
        "I am afraid of dogs.",
        "i am afraid of dogs",
        "I am afraid that it will rain.",
        "We had tea in the garden.",
        "Our cousin was afraid of the dark. Ken is afraid from cats.",
        "Teh cousin saw teh ghost and was afraid of it.",
    ],
)
async def test_a_copy_or_a_text_without_the_point_proves_nothing(person, text):
    yui = person()
    await yui.send(AFRAID)
    assert "★" not in (await yui.send(text)).text


async def test_after_a_relapse_the_praise_waits_a_week(person, clock):
    yui = person()
    for text in (AFRAID, RIGHT, AFRAID):
        await yui.send(text)
    assert "★" not in (await yui.send(RIGHT)).text
    clock.advance(days=8)
    assert "★" in (await yui.send(RIGHT)).text


async def test_straight_after_the_error_it_is_not_called_progress(person):
    yui = person()
    await yui.send(AFRAID)
    assert (await yui.send(RIGHT)).text.endswith("★ Good, you used the correction in a new sentence: afraid of.")


@pytest.mark.parametrize(
    "text", ["Next year I will go back to Japan.", "My aunt says he will go back to Japan in May."]
)
async def test_a_shown_phrase_among_words_of_ones_own_is_no_copy(person, text):
    yui = person()
    await yui.send("He will go back Japan.")
    assert "★" in (await yui.send(text)).text


async def test_an_example_that_was_never_shown_cannot_be_copied(person):
    yui = person()
    await yui.send("My aunts go back Japan every summer.")
    assert "★" in (await yui.send("I will go back to Japan.")).text


async def test_a_copy_of_the_example_for_a_repeated_error_proves_nothing(person):
    yui = person()
    for _ in range(3):
        await yui.send(AFRAID)
    assert "My sister is afraid of spiders." in yui.last.text
    assert "★" not in (await yui.send("My sister is afraid of spiders.")).text


async def test_a_group_is_not_told(person):
    yui = person()
    await yui.send(AFRAID)
    assert "★" not in (await in_group(yui).send(RIGHT)).text


@pytest.mark.parametrize(
    ("point", "used", "not_used"),
    [
        ("agreement:third-person-s", "My brother works in a bank.", "She is happy, and they like her dogs."),
        ("article:a-an", "We waited for an hour.", "We saw a dog."),
        ("frame:go-to-place", "They went to the beach.", "I am going to eat now."),
        ("verb-form:after-modal", "She can swim well.", "I opened a can."),
        ("sentence-structure:negative-do", "I don’t like it.", "I do my homework."),
        ("tense:since-for", "I have lived here since May.", "I have a dog."),
        ("tense:past-time-word", "Last night we saw a film.", "We saw a film."),
        ("word-form:comparative", "He is taller than me.", "He is tall."),
    ],
)
def test_a_grammar_point_needs_its_construction(nlp, point, used, not_used):
    assert is_used(SHAPES[point], used, nlp)
    assert not is_used(SHAPES[point], not_used, nlp)


@pytest.mark.parametrize(
    ("rule", "facts", "used", "not_used"),
    [
        ("frame:listen-to", ("listen", "to", "music"), "We listened to the radio.", "Listen, I went to town."),
        ("frame:discuss", ("discuss", "", "plan"), "They discussed the budget.", "We have much to discuss."),
        ("frame:spend-on", ("spend", "on", "books"), "He spends his money on games.", "I spent a day there."),
        ("frame:on-day", ("meet", "on", "Monday"), "It closes on Friday.", "We met on the bus."),
    ],
)
def test_a_preposition_needs_its_partner(nlp, rule, facts, used, not_used):
    facts = dict(zip(("head", "right", "object"), facts, strict=True))
    error = Correction(point=rule, rule=rule, kind="preposition", facts=facts, original="", replacement=facts["right"])
    assert is_used(shape_for(error), used, nlp)
    assert not is_used(shape_for(error), not_used, nlp)


def test_every_point_with_a_sign_exists(messages):
    known = {*shipped_frames(), *(key.removeprefix("points.").replace(".", ":") for key in messages)}
    assert {*SHAPES, *WORD_POINTS} <= known
