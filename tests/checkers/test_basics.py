import pytest

from bot.checkers.basics import check_basics
from bot.checkers.finding import Context
from bot.language.edits import apply_edits


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("He don't have a car.", "He doesn't have a car."),
        ("it dont work", "it doesn't work"),
        ("She gave me many advices.", "She gave me a lot of advices."),
        ("How many money do you need?", "How much money do you need?"),
        ("I saw many peoples there.", "I saw many people there."),
        ("I think is a good idea.", "I think it is a good idea."),
        ("We left because was cold.", "We left because it was cold."),
    ],
)
def test_each_rule_mends_its_own_word(nlp, wrong, right):
    assert apply_edits(wrong, check_basics(nlp(wrong), Context())) == right


@pytest.mark.parametrize(
    "text",
    [
        "You and she don't agree.",
        "People who use it don't complain.",
        "There are many information desks.",
        "Many of the furniture makers left.",
        "They studied the many peoples of Asia.",
        "Take the one that you think is best.",
        "What I believe is simple.",
        "The film I think is best won.",
    ],
)
def test_words_that_could_be_right_are_left_alone(nlp, text):
    assert list(check_basics(nlp(text), Context())) == []
