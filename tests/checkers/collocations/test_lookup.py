import pytest

from bot.checkers.collocations.lookup import Partners, partners_of


def test_a_noun_has_verbs_and_adjectives():
    partners = partners_of("Decisions")
    assert partners.verbs[0] == "make"
    assert "difficult" in partners.adjectives
    assert not partners.nouns


@pytest.mark.parametrize(("word", "noun"), [("made", "mistake"), ("turned on", "light"), ("heavy", "rain")])
def test_a_verb_or_an_adjective_has_nouns(word, noun):
    assert noun in partners_of(word).nouns


@pytest.mark.parametrize("word", ["", " ", "xyzzy", "決定", "make a big decision"])
def test_an_unknown_word_has_none(word):
    assert partners_of(word) == Partners()
