from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.language.parser import MAX_SENTENCE_TOKENS
from bot.language.passages import passages_of
from bot.language.resources import MODELS
from bot.language.words import split_words


def test_a_learners_sentence_parses_as_it_was_meant(nlp):
    doc = nlp("yesterday my sisters buyed new car")
    assert [(token.text, token.dep_) for token in doc[3].children][1:] == [("sisters", "nsubj"), ("car", "obj")]
    assert doc[2].lemma_ == "sister"
    assert doc[2].morph.get("Number") == ["Plur"]


@pytest.mark.parametrize(
    "sentences",
    [
        ["I met Mr. Sato.", "he is kind"],
        ['"Why?" she asked.', "Nobody knew! 🌞", "Then it rained."],
        ["i go school he like it... maybe"],
        ["first line\n", "second line"],
    ],
)
def test_sentences_end_at_stops_and_line_breaks_only(nlp, sentences):
    assert [sentence.text for sentence in nlp(" ".join(sentences).replace("\n ", "\n")).sents] == sentences


def test_a_run_on_text_is_cut(nlp):
    assert max(len(sentence) for sentence in nlp("and so " * 200).sents) == MAX_SENTENCE_TOKENS


@pytest.mark.parametrize("verbatim", ["`rm a b`", "https://example.com/a-b?c=d", "@mira_k", "me@example.org", "#study"])
def test_code_links_and_mentions_are_single_fixed_words(nlp, verbatim):
    text = f"See {verbatim}, please."
    assert nlp(text)[1].text == verbatim
    word = split_words(text)[1]
    assert (text[word.start : word.end], word.fixed) == (verbatim, True)


@given(st.text(st.sampled_from("ab I'’.!?\"`@/\n\t🌞é1-"), max_size=60))
def test_passages_hold_every_word_once_and_in_order(nlp, text):
    words = split_words(text)
    assert [word for passage in passages_of(nlp(text)) for word in passage] == words
    assert all(first.start < first.end <= second.start for first, second in pairwise(words))


def test_the_shipped_models_fit_their_limits():
    def megabytes(folder):
        return sum(path.stat().st_size for path in folder.rglob("*") if path.is_file()) / 1e6

    assert megabytes(MODELS / "parser") <= 20
    assert megabytes(MODELS) <= 60
