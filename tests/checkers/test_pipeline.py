"""The whole of the checking, with the real models."""

import json
import subprocess
import sys
from itertools import pairwise
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.checkers.finding import UNDIAGNOSED, Context

pytestmark = pytest.mark.usefixtures("language_model")

CLEAN = Path(__file__).parents[1] / "data" / "clean_sentences.txt"
# What the checkers get wrong today. A change may shorten this list; it should not lengthen it.
KNOWN_FALSE_ALARMS = Path(__file__).parents[1] / "data" / "known_false_alarms.txt"


def lines_of(path):
    return [line for line in path.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]


@pytest.mark.parametrize(
    ("wrong", "right", "kind"),
    [
        ("She go to school yesterday.", "She went to school yesterday.", "tense"),
        ("My brother play tennis every day.", "My brother plays tennis every day.", "agreement"),
        ("I have three sister.", "I have three sisters.", "noun-number"),
        ("My father is doctor.", "My father is a doctor.", "article"),
        ("Teacher gave us homework.", "The teacher gave us homework.", "article"),
        ("We enjoyed to swim in the lake.", "We enjoyed swimming in the lake.", "verb-form"),
        ("I was very boring during the long lecture.", "I was very bored during the long lecture.", "word-form"),
        ("My bag is more bigger than yours.", "My bag is bigger than yours.", "word-form"),
        ("I think is a good idea.", "I think it is a good idea.", "sentence-structure"),
        ("I like it because is cheap.", "I like it because it is cheap.", "sentence-structure"),
        ("She is most famous singer in Peru.", "She is the most famous singer in Peru.", "article"),
        ("We must pay more atention.", "We must pay more attention.", "spelling"),
        ("I did a big mistake.", "I made a big mistake.", "collocation"),
        ("If you have a compliant, call us.", "If you have a complaint, call us.", "confused-word"),
        ("I caught a taxi. A driver was tired.", "I caught a taxi. The driver was tired.", "article"),
        ("Where you are going?", "Where are you going?", "word-order"),
        ("Please give it to she.", "Please give it to her.", "pronoun"),
        ("My freind is kind.", "My friend is kind.", "spelling"),
        ("He\xa0will\xa0go\xa0back\xa0Japan.", "He\xa0will\xa0go\xa0back to\xa0Japan.", "preposition"),
        ("Hi 🌞🌞 she don’t like it.", "Hi 🌞🌞 she doesn’t like it.", "agreement"),
    ],
)
def test_each_kind_of_error_is_mended_and_explained(proofreader, wrong, right, kind):
    report = proofreader.check(wrong)
    assert report.corrected == right
    assert [note.finding.kind for note in report.errors] == [kind]
    assert report.errors[0].message


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("He don't has a car.", "He doesn't have a car."),
        ("There is many peoples in the park.", "There are many people in the park."),
        ("My sister live in London since 2010.", "My sister has lived in London since 2010."),
        ("She gave me many advices.", "She gave me a lot of advice."),
    ],
)
def test_two_fixes_that_agree_are_both_kept(proofreader, wrong, right):
    assert proofreader.check(wrong).corrected == right


def test_several_errors_in_one_sentence_are_all_mended(proofreader):
    report = proofreader.check("Last week i go to the zoo with my two freinds and we see many animal.")
    assert report.corrected == "Last week I went to the zoo with my two friends and we saw many animals."


@pytest.mark.parametrize("text", ["You were most kind.", "These are most unusual ideas.", "Run `make` before you go."])
def test_no_article_is_forced_on_an_intensifier_or_on_code(proofreader, text):
    assert proofreader.check(text).errors == ()


def test_the_last_message_can_be_the_reason_for_the(proofreader):
    [note] = proofreader.check("A driver was tired.", Context(preceding_text="I caught a taxi.")).errors
    assert (note.finding.replacement, "taxi" in note.message) == ("The", True)


def test_clean_sentences_draw_no_new_false_alarm(proofreader):
    reports = proofreader.check_many([(line, Context()) for line in lines_of(CLEAN)])
    assert len(reports) > 300
    alarms = {report.text: report.corrected for report in reports if report.errors}
    known = lines_of(KNOWN_FALSE_ALARMS)
    assert {text: corrected for text, corrected in alarms.items() if text not in known} == {}


@pytest.mark.parametrize("cases", ["chat", "prepositions"])
def test_the_shared_cases_come_out_right(shared, cases):
    akapen = [Path(sys.executable).with_name("akapen"), "check", "--format", "jsonl", "-"]
    command = [
        sys.executable,
        "-B",
        shared / "bench" / "cases.py",
        shared / "cases" / f"{cases}.txt",
        "--json",
        "--",
        *akapen,
    ]
    result = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    assert (result["top 1"], result["false alarms"]) == (result["wrong"], 0)


PIECES = 'i I a The go he dont its freind school Japan were to 3 , . ? " ( ) - ’s 🌞 `x` @me é http://a.b/c'.split()


@given(
    st.lists(st.tuples(st.sampled_from(PIECES), st.sampled_from([" ", " ", " ", "", "\n", "  ", "\t"])), max_size=14)
)
def test_findings_of_any_text_are_sound(proofreader, pieces):
    text = "".join(piece + space for piece, space in pieces)
    report = proofreader.check(text)
    for note in report.notes:
        assert 0 <= note.finding.start <= note.finding.end <= len(text)
        assert 0 <= note.finding.confidence <= 1
        is_change = note.finding.replacement != text[note.finding.start : note.finding.end]
        assert is_change or (note in report.hints and note.finding.rule.startswith("grammar:"))
        assert note.finding.rule != UNDIAGNOSED
        assert note.message
    assert all(first.finding.end <= second.finding.start for first, second in pairwise(report.errors))
    assert [report.corrected.count(kept) for kept in ("🌞", "`x`", "\n")] == [
        text.count(kept) for kept in ("🌞", "`x`", "\n")
    ]
