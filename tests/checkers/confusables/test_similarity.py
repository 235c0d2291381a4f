import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.checkers.confusables.dictionary import shipped_similar_words
from bot.checkers.confusables.hamming import are_similar, similarity
from bot.checkers.confusables.likeness import Likeness, likeness_of
from bot.checkers.confusables.sets import WellKnownSets, read_sets

words = st.text("abcde", min_size=1, max_size=9)


def neighbours(word):
    return [neighbour.word for neighbour in shipped_similar_words().neighbours(word)]


@pytest.mark.parametrize(
    ("first", "second", "expected"), [("adapt", "adopt", 0.8), ("continual", "continuous", 0.7), ("aural", "oral", 0.6)]
)
def test_the_papers_examples(first, second, expected):
    assert similarity(first, second) == pytest.approx(expected)


@given(words, words)
def test_similarity_is_symmetric_and_is_one_only_for_the_same_word(first, second):
    assert 0 <= similarity(first, second) == similarity(second, first) <= 1
    assert (similarity(first, second) == 1) == (first == second)


def test_short_words_must_share_their_start_or_both_ends():
    assert are_similar("bear", "beat") and are_similar("bald", "bold")
    assert not are_similar("bear", "year")


@pytest.mark.parametrize(
    ("written", "meant", "likeness"),
    [
        ("cite", "sight", Likeness.SAME_SOUND),
        ("correct", "collect", Likeness.ACCENT),
        ("berry", "very", Likeness.ACCENT),
        ("dairy", "diary", Likeness.SWAPPED_LETTERS),
        ("diner", "dinner", Likeness.DOUBLED_LETTER),
        ("though", "thought", Likeness.DROPPED_LETTER),
        ("continual", "continuous", Likeness.SPELLING),
        ("lend", "borrow", Likeness.NONE),
    ],
)
def test_likeness(written, meant, likeness):
    assert likeness_of(written, meant) is likeness


def test_a_set_covers_its_inflected_forms():
    sets = WellKnownSets([("affect", "effect"), ("lose", "loose")])
    assert sets.partners("effected") == ["affected"]
    assert sets.partners("loosing") == ["losing"]
    assert sets.partners("cat") == []


def test_sets_are_read_as_notepad_saves_them(tmp_path):
    path = tmp_path / "sets.txt"
    path.write_bytes("\ufeff# A comment\r\n\r\nIts,it’s  # grammar\r\n".encode())
    assert read_sets(path) == [("its", "it's")]


def test_the_dictionary_has_slips_that_no_set_lists():
    assert "years" in neighbours("hears") and "fried" in neighbours("flied")


@pytest.mark.parametrize(
    "pair", ["colour color", "grey gray", "centre center", "cat cats", "possible impossible", "in on", "he she"]
)
def test_variants_forms_and_opposites_are_not_neighbours(pair):
    first, second = pair.split()
    assert second not in neighbours(first) and first not in neighbours(second)
