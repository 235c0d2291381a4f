import pytest
import spacy
from spacy.tokens import Doc

from bot.checkers.collocations.pairs import pairs_in
from bot.checkers.collocations.rewriting import rewrite
from bot.checkers.collocations.scope import can_replace, pairs_to_check
from bot.language.inflection import lemma_of

VOCAB = spacy.blank("en").vocab


def parsed(notation):
    """Each word is text/tag/relation/index of its head."""
    words, tags, deps, heads = map(list, zip(*(word.split("/") for word in notation.split()), strict=True))
    lemmas = list(map(lemma_of, words, tags))
    return Doc(VOCAB, words, tags=tags, deps=deps, heads=list(map(int, heads)), lemmas=lemmas)


GO_UP = "It/PRP/nsubj/1 goes/VBZ/ROOT/1 up/IN/case/4 the/DT/det/4 speed/NN/obl/1"
SPLIT = "Turn/VB/ROOT/0 the/DT/det/2 light/NN/obj/0 on/RP/compound:prt/0"
PASSIVE = "Lights/NNS/nsubj:pass/2 were/VBD/aux:pass/2 opened/VBN/ROOT/2"
LISTEN = "Listen/VB/ROOT/0 to/IN/case/2 music/NN/obl/0"


@pytest.mark.parametrize(
    ("notation", "expected"),
    [
        (GO_UP, [("go up", "speed")]),
        (SPLIT, [("turn on", "light")]),
        (PASSIVE, [("open", "light")]),
        (LISTEN, [("listen to", "music")]),
        ("the/DT/det/1 mistake/NN/ROOT/1 I/PRP/nsubj/3 did/VBD/acl:relcl/1", [("do", "mistake")]),
        ("the/DT/det/1 man/NN/ROOT/1 who/WP/nsubj/3 left/VBD/acl:relcl/1", []),
        ("Do/VB/ROOT/0 a/DT/det/2 lot/NN/obj/0 of/IN/case/4 noise/NN/nmod/2", [("do", "noise")]),
        ("strong/JJ/amod/1 rain/NN/ROOT/1", [("strong", "rain")]),
        ("Visit/VB/ROOT/0 Japan/NNP/obj/0", []),
    ],
)
def test_pairs_are_read_from_the_parse(notation, expected):
    assert [(pair.partner, pair.noun.lemma_) for pair in pairs_in(parsed(notation)[:])] == expected


@pytest.mark.parametrize("notation", [SPLIT, LISTEN, "Great/JJ/amod/2 Big/JJ/amod/2 sea/NN/ROOT/2"])
def test_split_verbs_prepositions_and_names_are_not_checked(notation):
    assert pairs_to_check(parsed(notation)) == []


def test_a_verb_that_was_taken_for_a_name_is_found():
    (pair,) = pairs_to_check(parsed("Close/NNP/ROOT/0 the/DT/det/2 engine/NN/appos/0"))
    assert rewrite(pair, ["turn off"]) == (0, ["Turn off"])


def test_replacements_take_the_form_of_the_learners_verb():
    (pair,) = pairs_to_check(parsed(GO_UP))
    assert pair.span.text == "goes up"
    assert rewrite(pair, ["increase", "pick up"]) == (3, ["increases", "picks up"])


def test_the_article_follows_the_new_adjective():
    (pair,) = pairs_to_check(parsed("An/DT/det/2 expensive/JJ/amod/2 price/NN/ROOT/2"))
    assert rewrite(pair, ["high", "unfair"]) == (0, ["A high", "An unfair"])
    assert rewrite(pair, ["unfair"]) == (3, ["unfair"])


@pytest.mark.parametrize(
    ("british", "other"), [("realise", "realize"), ("practise", "practice"), ("fulfil", "fulfill")]
)
def test_another_spelling_is_not_another_verb(british, other):
    (pair,) = pairs_to_check(parsed(f"We/PRP/nsubj/1 {british}/VBP/ROOT/1 plans/NNS/obj/1"))
    assert not can_replace(pair, other)


def test_a_passive_is_offered_no_preposition():
    (pair,) = pairs_to_check(parsed(PASSIVE))
    assert can_replace(pair, "dim")
    assert not can_replace(pair, "look at")
