import pytest

from bot.language.families import family_of
from bot.language.inflection import intended_lemmas, lemma_of, regular_form
from bot.language.lexicon import lexicon
from bot.language.sounds import indefinite_article


@pytest.mark.parametrize(
    ("word", "tag", "lemma"),
    [
        ("saw", "VBD", "see"),
        ("saw", "NN", "saw"),
        ("found", "VB", "found"),
        ("’m", "VBP", "be"),
        ("mice", "NNS", "mouse"),
    ],
)
def test_the_tag_picks_the_lemma(word, tag, lemma):
    assert lemma_of(word, tag) == lemma


@pytest.mark.parametrize(
    ("lemma", "tag", "word_class"), [("go", "VBD", "VERB"), ("fly", "VBD", "VERB"), ("child", "NNS", "NOUN")]
)
def test_a_regular_ending_on_an_irregular_word_is_understood(lemma, tag, word_class):
    assert lemma in intended_lemmas(regular_form(lemma, tag))[word_class]


@pytest.mark.parametrize(
    ("word", "relative"), [("bored", "boring"), ("success", "succeed"), ("happy", "happiness"), ("safety", "safe")]
)
def test_word_families(word, relative):
    assert relative in family_of(word)
    assert word in family_of(relative)


@pytest.mark.parametrize(
    ("article", "words"),
    [
        ("a", "eulogy university European one-way useful UFO_ year 7 100 house"),
        ("an", "hour honest apple MP FBI_ 8 11 80 umbrella onigiri heir"),
    ],
)
def test_a_or_an_goes_by_sound(article, words):
    for word in words.split():
        may_be_read_as_a_word = word.endswith("_")
        allowed = {article, None} if may_be_read_as_a_word else {article}
        assert indefinite_article(word.rstrip("_").partition("-")[0]) in allowed, word


@pytest.mark.parametrize("word", ["herb", "historic", "LED", "NASA", "1800"])
def test_where_speakers_differ_neither_article_is_wrong(word):
    assert indefinite_article(word) is None


def test_british_and_american_spellings_are_both_known():
    assert all(word in lexicon() for word in "colour color organise organize travelled traveled teacher's".split())
    assert not any(word in lexicon() for word in "recieve alot informations".split())
