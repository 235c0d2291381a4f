"""Runs the examples that each constraint carries in the grammar's text."""

import pytest

from bot.checkers.finding import Context
from bot.checkers.grammar.checker import GrammarChecker
from bot.checkers.grammar.parser import english
from bot.language.edits import apply_edits

CONSTRAINTS = english().grammar.constraints.values()
EXAMPLES = [(constraint.name, *example) for constraint in CONSTRAINTS for example in constraint.examples]
RIGHT = [right for _, _, right in EXAMPLES] + [text for constraint in CONSTRAINTS for text in constraint.allowed]


def mended(nlp, text):
    return apply_edits(text, GrammarChecker()(nlp(text), Context()))


@pytest.mark.parametrize(("name", "wrong", "right"), EXAMPLES)
def test_a_wrong_example_breaks_its_constraint_and_is_mended(nlp, name, wrong, right):
    [finding] = GrammarChecker()(nlp(wrong), Context())
    assert apply_edits(wrong, [finding]) == right
    assert [constraint.name for constraint, _ in english()(nlp(wrong)[:]).tree.errors] == [name]
    assert bool(finding.evidence) != english().grammar.constraints[name].is_sure


@pytest.mark.parametrize("text", RIGHT)
def test_a_right_example_parses_with_no_error(nlp, text):
    assert english()(nlp(text)[:]).tree.errors == []


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("what means this word?", "what does this word mean?"),
        ('What means "cosy"?', 'What does "cosy" mean?'),
        ("Hi 🌞 she don’t like it.", "Hi 🌞 she doesn’t like it."),
        ("It is late. My sisters (both older) lives here.", "It is late. My sisters (both older) live here."),
        ("He have a alive fish.", "He has a live fish."),
        ("Me and my friend went out.", "My friend and I went out."),
    ],
)
def test_a_fix_keeps_the_text_round_it(nlp, wrong, right):
    assert mended(nlp, wrong) == right
