import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.language.changes import WordChange, word_change
from bot.language.edits import Edit, apply_edits, delete_words, insert_words, overlap, replace_words

words = st.lists(st.sampled_from(["we", "saw", "dogs", "in", "town", "🌞", "café"]), min_size=2, max_size=8)


@pytest.mark.parametrize(
    ("text", "index", "expected"),
    [
        ("Dog barked.", 0, "The dog barked."),
        ("I saw dog.", 2, "I saw the dog."),
        ('She said "dog is here".', 3, 'She said "the dog is here".'),
        ("Look.\nDog barked.", 3, "Look.\nThe dog barked."),
    ],
)
def test_an_insertion_is_well_spaced_and_cased(nlp, text, index, expected):
    assert apply_edits(text, [insert_words(nlp(text), index, "the")]) == expected


@pytest.mark.parametrize(
    ("text", "index", "expected"),
    [
        ("The life is short.", 0, "Life is short."),
        ("I went to home.", 2, "I went home."),
        ("Where are you at?", 3, "Where are you?"),
        ("I like (the dogs).", 3, "I like (dogs)."),
    ],
)
def test_a_deletion_is_well_spaced_and_cased(nlp, text, index, expected):
    assert apply_edits(text, [delete_words(nlp(text)[index : index + 1])]) == expected


@pytest.mark.parametrize(
    ("text", "index", "new", "expected"),
    [
        ("Is they in?", 0, "are", "Are they in?"),
        ("HE GO HOME", 1, "goes", "HE GOES HOME"),
        ("Tell I why", 1, "me", "Tell me why"),
    ],
)
def test_a_replacement_keeps_the_case(nlp, text, index, new, expected):
    assert apply_edits(text, [replace_words(nlp(text)[index : index + 1], new)]) == expected


@given(words, st.data())
def test_edits_change_exactly_one_word(nlp, sentence, data):
    text = " ".join(sentence)
    doc, index = nlp(text), data.draw(st.integers(0, len(sentence) - 1))
    before, after = sentence[:index], sentence[index + 1 :]
    assert apply_edits(text, [insert_words(doc, index, "x")]) == " ".join([*before, "x", sentence[index], *after])
    assert apply_edits(text, [delete_words(doc[index : index + 1])]) == " ".join(before + after)
    assert apply_edits(text, [replace_words(doc[index : index + 1], "x")]) == " ".join([*before, "x", *after])


def test_an_insertion_overlaps_only_at_its_own_place_or_inside_an_edit():
    assert overlap(Edit(2, 2, "a"), Edit(2, 2, "b"))
    assert overlap(Edit(2, 2, "a"), Edit(1, 3, "b"))
    assert not overlap(Edit(2, 2, "a"), Edit(2, 4, "b"))


def test_edits_that_give_the_same_text_are_the_same_change(nlp):
    doc = nlp("I saw dog.")
    edits = [Edit(5, 5, " the"), Edit(6, 6, "the "), Edit(6, 9, "the dog")]
    assert {word_change(doc, edit) for edit in edits} == {WordChange(2, (), ("the",))}


def test_a_capital_that_moves_is_not_part_of_the_change(nlp):
    assert word_change(nlp("The life is short."), Edit(0, 8, "Life")) == WordChange(0, ("The",), ())
    assert word_change(nlp("Then i left."), Edit(5, 6, "I")) == WordChange(1, ("i",), ("I",))
