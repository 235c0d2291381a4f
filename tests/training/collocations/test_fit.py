import pytest

from bot.checkers.collocations.counts import FOLDER, load_counts
from bot.checkers.collocations.pairs import Relation
from bot.checkers.collocations.weights import chances
from bot.training.collocations.examples import label_pairs, versions_of
from bot.training.collocations.fit import held_out_choices
from bot.training.collocations.softmax import fit_softmax
from bot.training.learner import read_marked


@pytest.fixture
def label(nlp, tmp_path):
    def label(*lines):
        (tmp_path / "marked.txt").write_text("\n".join(lines))
        texts = [versions_of(text) for text in read_marked(tmp_path / "marked.txt")]
        return list(label_pairs(nlp, texts, {relation: load_counts(relation) for relation in Relation}))

    return label


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("She [opened>turned on|started] the computer.", [("turn on", "start")]),
        ("Yesterday I [make>made] a mistake.", [()]),
        ("I made a [cake>promise].", []),
    ],
)
def test_only_a_new_word_is_a_slip(label, line, expected):
    assert [example.fixes for example in label(line)] == expected


def test_an_example_sees_the_slips_of_others_only(label):
    examples = label("I [did>made] a mistake.", "He [did>made] a mistake.", "We [did>made] a decision.")
    choices = held_out_choices(examples, FOLDER)
    assert [choice.options["make"]["slip_with_noun"] for choice in choices] == [1, 1, 0]


def test_the_softmax_learns_how_often_an_option_is_right():
    options = {"do": {"own": 1.0}, "make": {}}
    weights = fit_softmax([(options, {"do"})] * 300 + [(options, {"make"})] * 100)
    assert chances(options, weights)["do"] == pytest.approx(0.75, abs=0.01)
