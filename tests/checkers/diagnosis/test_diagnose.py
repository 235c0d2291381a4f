from dataclasses import replace
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.checkers.diagnosis.diagnose import diagnose
from bot.checkers.finding import UNDIAGNOSED, Context, Kind, Severity
from bot.checkers.judge.settle import settle
from bot.language.edits import apply_edits, overlap
from tests.checkers.diagnosis.edits import read_marks, undiagnosed


@pytest.fixture
def diagnosed(nlp):
    def run(marked):
        text, findings = read_marks(marked)
        return text, diagnose(nlp, [nlp(text)], [findings])[0]

    return run


def changes(text, findings):
    return [(text[finding.start : finding.end], finding.replacement) for finding in findings]


@pytest.mark.parametrize(
    ("marked", "change", "rule"),
    [
        ("She [is >][work>works] in a bank.", ("is work", "works"), "verb-form:needless-be"),
        ("I enjoy [to >][swim>swimming].", ("to swim", "swimming"), "verb-form:ing-after-verb"),
        ("Mine is [more >][big>bigger] than yours.", ("more big", "bigger"), "word-form:short-adjective"),
        ("Yesterday I [don't>didn't] [went>go] out.", ("don't went", "didn't go"), "tense:past-time-word"),
        ("I[> have] [live>lived] here since May.", (" live", " have lived"), "tense:since-for"),
    ],
)
def test_one_point_becomes_one_finding(diagnosed, marked, change, rule):
    text, found = diagnosed(marked)
    assert changes(text, found) == [change]
    assert found[0].rule == rule


@pytest.mark.parametrize(
    "marked",
    [
        "We walked[> to] [>the ]station.",
        "I like [the >][dog>dogs].",
        "He [have>has] [went>gone] home.",
        "I enjoy [to >][swim>swimming?].",
    ],
)
def test_separate_points_stay_apart(diagnosed, marked):
    assert len(diagnosed(marked)[1]) == 2


def test_a_merged_finding_is_as_sure_as_its_weakest_part(diagnosed):
    _, [finding] = diagnosed("I enjoy [to >|0.6][swim>swimming|0.9].")
    assert finding.confidence == 0.6


@pytest.mark.parametrize(
    ("marked", "corrected"),
    [
        ("I bought [>a |0.9]new [book>books|0.6].", "I bought a new book."),
        ("I bought [>a |0.6]new [book>books|0.9].", "I bought new books."),
        ("My [friend>friends|0.6] [live>lives|0.9] here.", "My friend lives here."),
        ("The [shop>shops|0.9] [are>is|0.6] closed.", "The shops are closed."),
        ("I like [this>these|0.9] [shoes>shoe|0.6].", "I like these shoes."),
        ("Many [shop>shops|0.9] [is>are|0.6] closed.", "Many shops are closed."),
        ("I have [>a ]few [book>books].", "I have a few books."),
    ],
)
def test_of_two_findings_that_clash_the_surer_stays(diagnosed, marked, corrected):
    assert apply_edits(*diagnosed(marked)) == corrected


@pytest.mark.parametrize(
    ("marked", "corrected", "rules"),
    [
        ("It was a [nexpected>unexpected] gift.", "It was an unexpected gift.", ["spelling:word"]),
        ("A [nexpected>unexpected] gift came.", "An unexpected gift came.", ["spelling:word"]),
        ("It is a [more >]easier way.", "It is an easier way.", ["word-form:double-comparative"]),
        ("It is [a>an] [onderful>wonderful] day.", "It is a wonderful day.", ["spelling:word"]),
        ("Plan A [wos>is] good.", "Plan A is good.", None),
    ],
)
def test_the_article_follows_the_new_sound(diagnosed, marked, corrected, rules):
    text, found = diagnosed(marked)
    assert apply_edits(text, found) == corrected
    assert rules is None or [finding.rule for finding in found] == rules


def test_findings_with_a_reason_are_left_alone_and_need_no_parse(nlp):
    class NoParser:
        def pipe(self, texts):
            assert not list(texts)
            return []

    text, [finding] = read_marks("We went[> to] Rome.")
    frame = replace(finding, kind=Kind.PREPOSITION, rule="frame:go-to-place")
    assert diagnose(NoParser(), [nlp(text), nlp("Hello.")], [[frame], []]) == [[frame], []]


def test_an_error_is_explained_without_the_hints(diagnosed):
    _, [hint, error] = diagnosed("My [brother>sister?] [work>works] here.")
    assert hint.severity is Severity.HINT
    assert error.facts["subject"] == "My brother"


WORDS = (
    "a an the A The I i he she it they there is are was be been have has do does did don't can will not no to for of "
    "in if than more most go goes went going gone book books big bigger who what and 's ' - , . ? 3 é 🙂 http://a.b"
).split()
pieces = st.lists(st.sampled_from([*WORDS, "", "\n", " "]), max_size=3).map(" ".join) | st.text(max_size=4)


@st.composite
def marked_texts(draw):
    """Edits fall anywhere: inside words, on spaces, and over the whole text."""
    text, findings = "", []
    for kept, old, new in draw(st.lists(st.tuples(pieces, pieces, pieces), max_size=5)):
        text += kept + draw(st.sampled_from([" ", " ", ""]))
        severity = draw(st.sampled_from([Severity.ERROR, Severity.ERROR, Severity.HINT]))
        findings.append(undiagnosed(len(text), len(text) + len(old), new, draw(st.floats(0, 1)), severity))
        text += old + draw(st.sampled_from([" ", " ", ""]))
    return text, settle(findings)


@settings(max_examples=200)
@given(marked_texts())
def test_any_edits_get_messages_and_never_overlap(nlp, explain, marked):
    text, findings = marked
    [found] = diagnose(nlp, [nlp(text)], [findings])
    assert not any(overlap(*pair) for pair in combinations(found, 2))
    for finding in found:
        assert 0 <= finding.start <= finding.end <= len(text)
        assert finding.rule != UNDIAGNOSED
        assert all(explain(finding, Context()))
