import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.checkers.articles.choice import FAMILY
from bot.checkers.finding import Context, Severity
from bot.feedback.messages import Messages
from bot.language.edits import apply_edits
from bot.training.learner import MARK

EXAMPLES = [
    ("implied", "I caught a taxi. [A>The] driver was tired."),
    ("renamed", "I caught a taxi. [A>The] car was red."),
    ("mentioned", "I caught a taxi. [A>The] taxi was red."),
    ("only-one", "I want to travel around [>the ]world."),
    ("superlative", "She is [>the ]most beautiful girl I know."),
    ("singled-out", "We are in [>the ]same class."),
    ("specified", "I forgot [>the ]name of the hotel."),
    ("name-with-the", "He lives in [>the ]United States."),
    ("there-is", "There is [>a ]big park near my house."),
    ("one-of-a-kind", "My sister is [>an ]engineer."),
    ("first-mention", "I have [the>a] terrible headache."),
    ("countable", "I have [>a ]big dog."),
    ("plural", "They are [a >]good friends."),
    ("general", "I am good at [the >]mathematics."),
    ("name", "I live in [the >]Japan."),
    ("fixed-phrase", "I went to [the >]bed early."),
    ("uncountable", "He gave me [an >]advice."),
    ("uncountable-plural", "I need some [informations>information]."),
    ("uncountable-plural", "He gave me two [advices>pieces of advice]."),
    ("uncountable-agreement", "[These>This] [informations>information] [are>is] useful."),
]


@pytest.fixture
def check(nlp, checker):
    return lambda text, before="": checker.check_many([nlp(text)], [Context(preceding_text=before)])[0]


@pytest.fixture(scope="module")
def messages():
    return Messages()


@pytest.mark.parametrize(("reason", "marked"), EXAMPLES)
def test_each_reason_is_found_and_explained(check, messages, reason, marked):
    wrong, right = MARK.sub(r"\1", marked), MARK.sub(r"\2", marked)
    findings = check(wrong)
    assert apply_edits(wrong, findings) == right
    assert findings[-1].rule == f"{FAMILY}:{reason}"
    for part in ("message", "why"):
        assert messages.render(f"{FAMILY}.{reason}.{part}", **findings[-1].facts)
    assert check(right) == []


def test_every_message_has_an_example(messages):
    assert {key.split(".")[1] for key in messages if key.startswith(f"{FAMILY}.")} == dict(EXAMPLES).keys()


@pytest.mark.parametrize("second", ["A driver was tired.", "A car was red."])
def test_an_earlier_message_is_context(check, second):
    [finding] = check(second, before="Hello!\ni caught a taxi")
    assert (finding.replacement, finding.severity, finding.facts["earlier"]) == ("The", Severity.ERROR, "taxi")
    assert all(alone.severity is Severity.HINT for alone in check(second))


@pytest.mark.parametrize(
    "text",
    [
        "I went to a party. A man was singing.",
        "I have a dog. A dog is a good friend.",
        "He has a red car. I have a blue car.",
        "Could you open a window?",
        "Could you open the window?",
        "I need a little advice.",
        "She has a good knowledge of French.",
        "Carrots contain vitamin A.",
        "I have few friends.",
        "Good idea!",
        "We ordered two teas and a water.",
        "He is a writer and teacher.",
        "I visited a school. A teacher showed me around.",
    ],
)
def test_says_nothing_where_the_choice_is_open(check, text):
    assert check(text) == []


def test_an_article_that_opens_a_sentence_takes_the_capital(check):
    text = "I caught a taxi. Driver was very tired."
    assert apply_edits(text, check(text)) == "I caught a taxi. The driver was very tired."


def test_opinion(nlp, checker):
    doc = nlp("My son is best student in an old school.")
    for start in (9, 10):
        written, probabilities = checker.opinion(doc, Context(), start)
        assert written == ""
        assert max(probabilities, key=probabilities.get) == "the"
        assert sum(probabilities.values()) == pytest.approx(1)
    assert checker.opinion(doc, Context(), doc.text.index("an old"))[0] == "a"
    assert checker.opinion(doc, Context(), 0) is None


PIECES = ["a", "An", "the", "taxi", "advices", "many", "best", "is", "of", "'s", "-", '"', ".", "\n", " ", "猫", "2"]


@given(st.lists(st.sampled_from(PIECES), max_size=12).map(" ".join), st.text(max_size=20))
def test_any_text_gives_findings_within_it(nlp, checker, text, before):
    [findings] = checker.check_many([nlp(text)], [Context(preceding_text=before)])
    assert all(0 <= finding.start <= finding.end <= len(text) and 0 < finding.confidence <= 1 for finding in findings)
