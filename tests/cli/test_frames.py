from xml.etree import ElementTree

import pytest
from typer.testing import CliRunner

from bot.cli.errors import UserError
from bot.cli.main import app

FRAME = "[knock *Prep_under:door -> Prep_on]\nmessage: Knock on it.\nwrong: I knocked under the door.\n"


@pytest.fixture
def run(tmp_path, monkeypatch, nlp):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("bot.language.parser.load_parser", lambda: nlp)
    monkeypatch.setattr("bot.cli.mining.load_parser", lambda: nlp)
    (tmp_path / "class.txt").write_text("He will go back Japan.\r\nI like tea.\r\n", encoding="utf-16")
    return lambda line: CliRunner().invoke(app, ["frames", *line.split()], catch_exceptions=False)


def test_mines_with_the_shipped_counts_a_file_that_validates(run, tmp_path):
    assert "Mined 1 frame." in run("mine --learner class.txt --l1 ja --output mined.txt").stderr
    assert "[go Subj:PERSON Prt:back *Prep_do:{PLACE," in (tmp_path / "mined.txt").read_text(encoding="utf-8")
    assert run("validate mined.txt").exit_code == 0


def test_mines_with_native_text_into_xml(run, tmp_path):
    (tmp_path / "native.txt").write_text("She went back to Paris.\nWe ate the cake.\n" * 30)
    result = run("mine --learner class.txt --native native.txt --format xml")
    assert [frame.get("id") for frame in ElementTree.fromstring(result.stdout_bytes)] == ["go-back.do.to"]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("mine --learner class.txt --l1 xx", "only for ar, de"),
        ("mine --learner absent.txt", "cannot read absent.txt"),
        ("mine --learner class.txt --output absent/out.txt", "no folder"),
        ("validate class.txt", "class.txt, line 1: a frame starts"),
    ],
)
def test_refuses_with_the_cause(run, line, cause):
    with pytest.raises(UserError, match=cause):
        run(line)


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [("Knock on", "{{ verb }} on", "is broken"), ("under the", "on the", "finds nothing")],
)
def test_validation_tries_messages_and_examples(run, tmp_path, old, new, fault):
    (tmp_path / "mine.txt").write_text(FRAME.replace(old, new))
    result = run("validate mine.txt")
    assert result.exit_code == 1
    assert "mine.txt, line 1: " in result.stderr and fault in result.stderr
