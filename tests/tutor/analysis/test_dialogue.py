"""The typed dialogue, with the paper's figures 6, 7 and 8."""

import io
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.checkers.grammar.notation import GRAMMAR_PATH, read_grammar
from bot.checkers.grammar.parser import Parser, english
from bot.cli import analyse as command
from bot.cli.errors import UserError
from bot.tutor.analysis.commands import Refusal
from bot.tutor.analysis.dialogue import Dialogue
from bot.tutor.analysis.sentence import Sentence
from bot.tutor.analysis.telling import Teller
from bot.tutor.wording import Wording

CAMERA = "The television camera divides the image constituted by a system of lenses is many horizontal scan lines."
NUMBER = (
    "The number, besides being a rather uninformative string of digits, is the same as the number obtained from the "
    "numerical evaluation of 1973."
)
MEDICINE = "This medicine can cures your cough."
PARSES, FAILS = "The sentence parses, with no errors", "The sentence does not parse"


@pytest.fixture
def talk(nlp, messages, capsys):
    """What is printed at the start and after each command."""

    def talk(sentence, *lines, parser=None):
        printed = []

        def typed():
            for line in lines:
                printed.append(capsys.readouterr().out)
                yield line

        tell = Teller(Wording(messages, None), typed=True, width=200)
        command.converse(Dialogue(parser or english(), nlp, lambda: None), tell, sentence, typed())
        return [*printed, capsys.readouterr().out]

    return talk


@pytest.fixture(scope="module")
def without_gerunds_after_prepositions():
    text, rule = GRAMMAR_PATH.read_text(encoding="utf-8"), "PP -> P*[-to] Gerund\n"
    assert rule in text
    return Parser(read_grammar(text.replace(rule, "")))


@pytest.mark.parametrize("case", [str, str.upper])
def test_figure_6(talk, case):
    start, pieces, edited = talk(case(CAMERA), "B 1 17", f"ED R 13 {case('into')}")
    assert FAILS in start
    assert f"1. {case('the image constituted by a system of lenses is many horizontal scan lines')} (Clause" in pieces
    assert f"2. {case('The television camera divides the image constituted by a system of lenses')} (Clause" in pieces
    assert case(CAMERA.replace(" is ", " into ")) in edited
    assert PARSES in edited


@pytest.mark.parametrize("rule", ["MR PN -> *P VINGO", "mr 4 11 PN -> P 4 4 + VINGO 5 11", "MR PP 4 4 5 11"])
def test_figure_7(talk, without_gerunds_after_prepositions, rule):
    lines = "F 1 25 The number is the same.", "B 4 11", rule, "reset"
    start, skeleton, pieces, ruled, reset = talk(NUMBER, *lines, parser=without_gerunds_after_prepositions)
    assert FAILS in start
    assert "The number is the same as the number obtained from the numerical evaluation of 1973" in skeleton
    assert '(words 3-12): ", besides being a rather uninformative string of digits,"' in skeleton
    assert "1. being a rather uninformative string of digits (Gerund" in pieces
    assert "2. a rather uninformative string of digits (NP" in pieces
    assert "PP -> P Gerund" in ruled
    assert PARSES in ruled
    assert FAILS in reset
    assert PARSES in talk(NUMBER)[0]


@pytest.mark.parametrize("node", ["Subject 1 2", "(SUBJECT 1 2)", "node np 1 2", "NSTG 1 2"])
def test_figure_8(talk, node):
    start, exposed, fixed = talk(MEDICINE, node, "fix")
    assert f'{PARSES}, if its subject is "This medicine can"' in start
    assert 'use the base form of the verb: "cure", not "cures"' in exposed
    assert "This medicine can cure your cough." in fixed
    assert f"{PARSES}." in fixed


def test_the_other_reading_of_figure_8_has_no_error(talk):
    assert f"{PARSES}." in talk(MEDICINE, "Subject 1 3")[1]


def test_words_that_make_no_such_node_hold_the_trouble(talk):
    reply = talk(CAMERA, "Center 1 17")[1]
    assert "I can't read" in reply
    assert "longest pieces" in reply


def test_a_kept_piece_leaves_words_over_until_an_edit_joins_them(talk):
    *_, kept, edited = talk(CAMERA, "b", "keep 2", "ed r 13 into")
    assert 'left over: "is many horizontal scan lines"' in kept
    assert PARSES in edited


def test_g_forces_words_into_a_constituent_which_moves_with_an_edit(talk):
    start, forced, edited = talk("We watched to the of from yesterday.", "G NP 3 6", "ED I 2 all")
    assert FAILS in start
    assert PARSES in forced
    assert "NP: to the of from" in edited


def test_a_subject_may_end_inside_a_word(talk):
    assert 'I read "My sister" as Subject' in talk("My sister's coming home.", "Subject 1 2")[1]


def test_a_clause_with_no_main_clause_is_named(talk):
    assert "only a part of a sentence" in talk("Because I was tired.")[0]


@pytest.mark.parametrize("text", ["(My brother very tall.)", "(a) (b)", "xD", "xD !", "is"])
def test_a_text_with_little_to_read_still_gets_answers(talk, text):
    assert all(reply.strip() for reply in talk(text, "B", "NP 1 1", "G NP 1 1", "F is", "fix"))


def test_a_skeleton_that_fails_holds_the_trouble(talk):
    assert 'I can\'t read "My brother tall." either' in talk("My older brother very tall.", "F my brother tall")[1]


@pytest.mark.parametrize(
    ("line", "answer"),
    [
        ("dance", "don't know that command"),
        ("Banana 1 2", 'node called "Banana"'),
        ("Subject", "first word and its last"),
        ("Subject 0 2", "no word 0"),
        ("B 1 99", "from 1 to 7"),
        ("NP 3 1", "1 3"),
        ("B x y", "B 4 11"),
        ("keep 1", "Type B first"),
        ("F", "main words"),
        ("F cough this", "same order"),
        ("MR", "MR PP -> P Gerund"),
        ("MR NP -> Subject", "circle"),
        ("MR PP -> P 1 1 NP", 'can\'t read "This"'),
        ("G 1 2", "G NP 3 5"),
        ("ED R 3", "ED R 13 into"),
        ("ED D 1 7", "English words"),
        ("ED I 2 " + "very " * 70, "too long"),
        ("help", "ED D 4"),
    ],
)
def test_a_bad_command_is_explained_and_changes_nothing(talk, line, answer):
    start, reply, shown = talk(MEDICINE, line, "show")
    assert answer in reply
    assert shown == start


@pytest.mark.parametrize(
    ("text", "first", "last", "new", "edited"),
    [
        ("Dogs bark.", 1, 0, "my", "My dogs bark."),
        ("Tom left.", 1, 0, "then", "Then Tom left."),
        ("The the dog barks.", 1, 1, "", "The dog barks."),
        ("He left, sadly.", 3, 4, "", "He left."),
        ("It rained we left", 3, 2, ".", "It rained. We left"),
        ("It rained", 3, 2, "today", "It rained today"),
        ('She said "no way".', 5, 5, "thanks", 'She said "no thanks".'),
        ("I don't like well-known 3.5 stars", 5, 5, "five", "I don't like well-known five stars"),
    ],
)
def test_an_edit_is_well_spaced_and_cased(text, first, last, new, edited):
    assert Sentence(text).edited(first, last, new).text == edited


PARTS = "B F MR G ED R I D NP Subject Sentence Verb keep fix -> 0 1 2 3 5 9 -1 the is , . ( 🌞".split()


@settings(max_examples=40)
@given(st.lists(st.lists(st.sampled_from(PARTS), max_size=4).map(" ".join), max_size=4))
def test_any_line_gets_an_answer_or_a_refusal(nlp, messages, lines):
    dialogue, tell = Dialogue(english(), nlp, lambda: None), Teller(Wording(messages, None), typed=True)
    state = dialogue.open('The dog (mine) "isn\'t" is big 🌞.').analysis.state
    for line in lines:
        try:
            answer = dialogue.answer(state, dialogue.read(state, line))
        except Refusal as refusal:
            assert tell.refusal(refusal)
        else:
            assert list(tell(answer))
            state = answer.analysis.state


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_command_reads_a_script_to_its_end(nlp, monkeypatch, capsys, encoding):
    monkeypatch.setattr(command, "load_parser", lambda: nlp)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO("Subject 1 2\r\n\r\nfix".encode(encoding))))
    command.analyse(MEDICINE)
    printed = capsys.readouterr().out
    assert "1    2        3   4     5    6     7" in printed
    assert printed.endswith(f"{PARSES}.\n\n")


@pytest.mark.parametrize("sentence", ["", "?!", "word " * 100])
def test_the_command_refuses_what_it_cannot_analyse(sentence):
    with pytest.raises(UserError, match="sentence"):
        command.analyse(sentence)
