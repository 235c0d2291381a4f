from pathlib import Path

import pytest

from bot.checkers.collocations.checker import CollocationChecker
from bot.checkers.finding import Context, Severity
from bot.language.edits import apply_edits

CLEAN_SENTENCES = Path(__file__).parents[2] / "data" / "clean_sentences.txt"


@pytest.fixture(scope="module")
def checker(language_model):
    return CollocationChecker(language_model.masked)


def errors_in(checker, nlp, *texts, language=None):
    found = checker.check_many(list(nlp.pipe(texts)), [Context(first_language=language)] * len(texts))
    return [[finding for finding in findings if finding.severity is Severity.ERROR] for findings in found]


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("I did a mistake.", "I made a mistake."),
        ("It will go up the speed of the printing.", "It will increase the speed of the printing."),
        ("She opens the radio every morning.", "She turns on the radio every morning."),
        ("Make your homework now.", "Do your homework now."),
        ("We had strong rain last night.", "We had heavy rain last night."),
    ],
)
def test_the_wrong_partner_is_replaced_and_the_right_one_kept(checker, nlp, wrong, right):
    in_wrong, in_right = errors_in(checker, nlp, wrong, right)
    assert apply_edits(wrong, in_wrong) == right
    assert len(in_wrong[0].alternatives) <= 2
    assert all(key.startswith("collocation_") for key in in_wrong[0].evidence)
    assert not in_right


def test_a_pair_that_was_never_seen_is_not_thereby_wrong(checker, nlp):
    assert errors_in(checker, nlp, "The hamster nibbled my passport.", "She cut class.") == [[], []]


def test_the_counts_alone_find_a_plain_error(nlp):
    (errors,) = errors_in(CollocationChecker(None), nlp, "He did a mistake.")
    assert [error.replacement for error in errors] == ["made"]


def test_the_counts_alone_leave_clean_text_alone(nlp):
    sentences = [line for line in CLEAN_SENTENCES.read_text().splitlines() if not line.startswith("#")]
    assert not any(errors_in(CollocationChecker(None), nlp, *sentences))


@pytest.mark.parametrize("text", ["", "   ", "Close", "to", "Do 🙂 the", "做 a 错误"])
def test_scraps_draw_nothing(nlp, text):
    assert errors_in(CollocationChecker(None), nlp, text) == [[]]


def test_the_explanation_gives_the_counts_and_the_shared_translation(nlp, messages):
    ((error,),) = errors_in(CollocationChecker(None), nlp, "He did a mistake.", language="es")
    assert error.rule == "collocation:verb"
    for point in ("verb", "adjective"):
        assert '"make", not "do"' in messages.render(f"collocation.{point}.message", **error.facts)
        why = messages.render(f"collocation.{point}.why", **error.facts)
        assert f"{error.facts['right_count']} times" in why
        assert "One word in your language" in why
