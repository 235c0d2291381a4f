import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.checkers.finding import Context, Finding, Kind, Severity
from bot.checkers.grammar.checker import GrammarChecker
from bot.checkers.grammar.failures import NO_PARSE, explain_failures
from bot.checkers.grammar.parser import english
from bot.language.edits import apply_edits


def hints(nlp, text, findings=(), masked=None):
    [found] = explain_failures(nlp, [nlp(text)], [findings], masked)
    return [finding for finding in found if finding not in findings]


@pytest.mark.parametrize(
    "text",
    [
        "How many of the people you invited do you think will come?",
        "The longer we waited, the colder it got.",
        "On the far side of the square, next to the old market, stands a small white church.",
        '"I can\'t stay," she said, "because my train leaves at ten."',
        "Had I known about the well-hidden entrance (behind the café), I'd have used it.",
        "It's been raining for two days, hasn't it?",
        "(The museum is closed on Mondays.)",
    ],
)
def test_right_sentences_parse(nlp, text):
    assert english()(nlp(text)[:]).tree.errors == []


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("The man in the blue coat my new teacher.", "coat my"),
        ("My sister wants goes to study art in Paris.", "goes"),
        ("We stayed at home the weather was very bad.", "home the"),
        ("She put the on book the table near the window.", "on"),
    ],
)
def test_a_failure_is_a_hint_that_points_to_a_few_words(nlp, text, place):
    [hint] = hints(nlp, text)
    assert (hint.rule, hint.severity, hint.replacement) == (NO_PARSE, Severity.HINT, text[hint.start : hint.end])
    assert place in hint.replacement
    assert len(hint.replacement.split()) <= len(text.split()) / 3


@pytest.mark.parametrize(
    "text",
    [
        "Yes, of course.",
        "ok thanks",
        "See you!",
        "Not bad, and you?",
        "sounds good to me",
        "A day at the beach",
        "Because I was tired.",
        "Ten Things Teachers Say Matter Most",
        "Watashi wa gakusei desu.",
    ],
)
def test_what_was_not_meant_as_a_sentence_draws_no_hint(nlp, text):
    assert hints(nlp, text) == []


def test_a_finding_that_explains_the_failure_is_enough(nlp):
    mend = Finding(11, 11, "is ", Kind.SENTENCE_STRUCTURE, "sentence-structure:missing-be", 0.9)
    assert hints(nlp, "My brother very tall.", [mend]) == []


def test_a_finding_that_does_not_explain_it_leaves_the_hint_in_its_place(nlp):
    text = "Hello. The mann in the blue coat my new teacher."
    [hint] = hints(nlp, text, [Finding(11, 15, "man", Kind.SPELLING, "spelling:typo", 0.9)])
    assert text[hint.start : hint.end] == hint.replacement
    assert "coat my" in hint.replacement


@pytest.mark.parametrize(
    ("wrong", "right", "rule"),
    [
        ("The man in the blue coat my teacher.", "The man in the blue coat is my teacher.", "missing-verb"),
        ("I went home I was tired.", "I went home. I was tired.", "run-on"),
        ("We walked to the seems station.", "We walked to the station.", "extra-word"),
        ("She put the on book the table.", "She put the book on the table.", "word-order"),
        ("We divided it is three parts.", "We divided it into three parts.", "second-verb"),
    ],
)
def test_one_edit_is_proposed_where_the_model_agrees(nlp, language_model, messages, wrong, right, rule):
    [hint] = hints(nlp, wrong, masked=language_model.masked)
    assert (apply_edits(wrong, [hint]), hint.rule, hint.severity) == (right, f"grammar:{rule}", Severity.HINT)
    assert messages.render(f"grammar.{rule}.message", **hint.facts)


def test_no_edit_is_proposed_where_several_are_as_good(nlp, language_model):
    [hint] = hints(nlp, "She cut the cake is eight equal pieces.", masked=language_model.masked)
    assert hint.rule == NO_PARSE


@pytest.mark.parametrize("text", ["that " * 69, "in " * 250, "( " * 150])
def test_no_input_outlasts_the_limit_on_work(nlp, text):
    assert all(hint.severity is Severity.HINT for hint in hints(nlp, text))


PIECES = 'I me he a an the is go goes dont ’s what who alive this two fish to can , . ? " ( ) - 🌞 `x` I. \n'.split(" ")


@given(st.lists(st.tuples(st.sampled_from(PIECES), st.sampled_from([" ", " ", " ", ""])), max_size=10))
def test_findings_of_any_text_lie_within_it(nlp, pieces):
    text = "".join(piece + space for piece, space in pieces)
    for finding in [*GrammarChecker()(nlp(text), Context()), *hints(nlp, text)]:
        assert 0 <= finding.start <= finding.end <= len(text)
        assert apply_edits(text, [finding]).count("🌞") == text.count("🌞")
