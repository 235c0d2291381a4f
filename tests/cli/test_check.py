import json
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from bot.checkers.frames.files import FrameFileError
from bot.cli.errors import UserError
from bot.cli.main import app
from bot.tutor.proofreader import Proofreader

JAPAN = "He will go back Japan."


@pytest.fixture
def check(scripted, monkeypatch):
    monkeypatch.setattr(Proofreader, "load", lambda only, model_folder: scripted)
    return lambda *arguments, text="": CliRunner().invoke(app, ["check", *arguments], text, catch_exceptions=False)


def test_a_json_line_follows_the_contract(check):
    finding = {
        "start": 15,
        "end": 15,
        "replacement": " to",
        "alternatives": [],
        "severity": "error",
        "kind": "preposition",
        "rule": "frame:go-to-place",
        "confidence": 0.9,
        "message": 'Put "to" before a place.',
    }
    record = json.loads(check("-", "--format", "jsonl", text=JAPAN).stdout)
    assert record == {"text": JAPAN, "corrected": "He will go back to Japan.", "findings": [finding]}


def test_each_input_line_gives_one_output_line(check):
    lines = ["", "  One\u2028two\x0cthree ", "", *[JAPAN] * 130]
    output = check("-", "--format", "jsonl", text="\r\n".join(lines).encode("utf-8-sig")).stdout
    assert [json.loads(line)["text"] for line in output.splitlines()] == lines


def test_people_get_line_numbers_explanations_and_a_total(check):
    output = check("-", text=f"Fine.\n\n[red]\x1b {JAPAN} We had big rain.\n").stdout
    assert output.startswith("Line 3\n[red]  He will go back to Japan. We had big rain.\n  1. Preposition: ")
    assert "Hint: big rain → heavy rain" in output
    assert output.endswith("1 error and 1 hint found in 11 words.\n")


def test_a_wrapped_paragraph_is_checked_whole_for_people(check):
    assert "1 error" in check("-", text="When the school year ends next spring, he will go\nback Japan.\n").stdout


def test_the_language_reaches_the_checkers(check, scripted):
    check("-", "--language", "pt-BR", text=JAPAN)
    assert scripted.calls[0][1].first_language == "pt"


def test_a_missing_language_model_is_reported_beside_the_output(check, scripted):
    scripted.limited = True
    result = check("-", "--format", "jsonl", text=JAPAN)
    assert "language model" in result.stderr
    assert json.loads(result.stdout)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["missing.txt"], "cannot read missing.txt: No such file"),
        (["."], "Is a directory"),
        (["-", "--only", "frames,nonsense"], 'no checker called "nonsense". Choose from: frames'),
        (["-", "--only", ""], "no checker"),
        (["-", "--language", "jp"], "not a language code"),
        (["-", "--encoding", "nonsense"], "not an encoding"),
        (["-", "--encoding", "rot13"], "not an encoding"),
        (["-"], "line 2 is longer than 100,000"),
    ],
)
def test_mistakes_are_explained(check, arguments, cause):
    with pytest.raises(UserError, match=cause):
        check(*arguments, text="Fine.\n" + "a" * 100_001)


def test_help_loads_nothing_heavy():
    code = "import sys, bot.cli.main; assert not {'spacy', 'sqlalchemy', 'aiohttp', 'numpy'} & sys.modules.keys()"
    subprocess.run([sys.executable, "-c", code], check=True)


def test_a_mistake_in_a_frame_file_is_explained(check, monkeypatch):
    def load(only, model_folder):
        raise FrameFileError("place.txt", 3, "a bracket is missing")

    monkeypatch.setattr(Proofreader, "load", load)
    with pytest.raises(UserError, match="line 3: a bracket is missing"):
        check("-", text=JAPAN)
