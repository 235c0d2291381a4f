import pytest

from bot.checkers.finding import Context, Severity
from bot.checkers.spelling.checker import SpellingChecker
from bot.language.edits import apply_edits


@pytest.fixture(scope="module")
def check(nlp, language_model):
    return lambda text: SpellingChecker(language_model.masked).check_many([nlp(text)], [Context()])[0]


def errors(findings):
    return [finding for finding in findings if finding.severity is Severity.ERROR]


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("I vahe two cats.", "I have two cats."),
        ("I tought about it.", "I thought about it."),
        ("She tought us maths.", "She taught us maths."),
        ("He goed home with the childs.", "He went home with the children."),
        ("I dont think its a problem.", "I don't think it's a problem."),
        ("She dosen't know.", "She doesn't know."),
        ("Yes, im sure i cant.", "Yes, I'm sure I can't."),
        ("Thanks alot.", "Thanks a lot."),
        ("We waited a hour at an university.", "We waited an hour at a university."),
        ("We study english on monday.", "We study English on Monday."),
        ("Tomorow I will recieve it.", "Tomorrow I will receive it."),
        ("I fed the the cat.", "I fed the cat."),
    ],
)
def test_slips_are_mended(check, wrong, right):
    assert apply_edits(wrong, errors(check(wrong))) == right


@pytest.mark.parametrize(
    "text",
    [
        "My neighbour's favorite colour is gray.",
        "Haruto and Oyelaran ate onigiri and pierogi in Shimokitazawa.",
        "I sweeten my matcha with stevia.",
        "lol that was sooo good, gonna rewatch it hahaha",
        "Run `pytset -k spelng` or see https://exmaple.com/tpyo, @frend.",
        "She got an A, an MBA and a NASA badge.",
        "The dog wagged its tail, as is its wont.",
        "Choose plan a or plan b, i.e. either.",
        "He had had enough.",
    ],
)
def test_right_words_are_left_alone(check, text):
    assert errors(check(text)) == []


@pytest.mark.parametrize(
    ("text", "mended"), [("she likes green tea", "She likes green tea."), ("do you like tea", "Do you like tea?")]
)
def test_a_first_capital_and_a_final_stop_are_only_hints(check, text, mended):
    findings = check(text)
    assert errors(findings) == []
    assert apply_edits(text, findings) == mended
