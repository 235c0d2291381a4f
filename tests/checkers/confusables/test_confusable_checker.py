import pytest

from bot.checkers.confusables.checker import ConfusableChecker
from bot.checkers.confusables.dictionary import Neighbour
from bot.checkers.confusables.likeness import Likeness
from bot.checkers.confusables.rivals import Rival
from bot.checkers.confusables.suspects import suspects
from bot.checkers.finding import UNDIAGNOSED, Context, Severity
from bot.language.edits import apply_edits


@pytest.fixture(scope="module")
def errors(nlp, language_model):
    checker = ConfusableChecker.load(language_model.masked)

    def errors(text):
        (findings,) = checker.check_many([nlp(text)], [Context()])
        return [finding for finding in findings if finding.severity is Severity.ERROR]

    return errors


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("If you have a compliant about a software product, call us.", "complaint"),
        ("Many farms were effected by the flood.", "affected"),
        ("My brother corrects old coins.", "collects"),
        ("It is the biggest lake in the word.", "world"),
        ("Wood you like some tea?", "Would"),
        ("I don’t think their coming by train.", "they’re"),
    ],
)
def test_the_meant_word_is_put_in_and_then_left_alone(errors, wrong, right):
    (finding,) = errors(wrong)
    assert finding.replacement == right
    assert all(name.startswith("confusable_") for name in finding.evidence)
    assert not errors(apply_edits(wrong, [finding]))


@pytest.mark.parametrize(
    "text",
    [
        "",
        "🙂",
        "We cant stay, because I want pay now.",
        "My favourite colour is grey, and I live in the city centre.",
        "I met Mr Peace at the Dairy Queen.",
        "Type `peace of cake` and press Enter.",
        "It's high time we left, so let's start.",
        "It's been a long day, and it's gonna rain.",
    ],
)
def test_names_code_and_right_words_are_left_alone(errors, text):
    assert not errors(text)


def test_grammar_pairs_are_left_for_the_diagnosis_to_teach(errors):
    assert [finding.rule for finding in errors("My parents sold there car.")] == [UNDIAGNOSED]
    assert [finding.rule for finding in errors("Can I have a peace of paper?")] == ["confused-word:sound-alike"]


def test_the_spotters_doubt_decides_a_borderline_question():
    rivals, weights = [Rival(0, Neighbour("piece", Likeness.SAME_SOUND), {})], {"bias": -4.5}
    assert suspects(rivals, weights) and suspects(rivals, weights, [0.5])
    assert not suspects(rivals, weights, [0.0])
