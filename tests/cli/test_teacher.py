import asyncio
import re
import sqlite3
from contextlib import closing
from random import Random

import pytest
from aiohttp.test_utils import TestClient, TestServer
from typer.testing import CliRunner

from bot.cli import demo
from bot.cli.errors import UserError
from bot.cli.main import app
from bot.tutor.classes.sample import learner, term
from bot.tutor.classes.sample.writing import CHOICE, PLAIN, lessons, sentences, write
from bot.tutor.services import School
from bot.web.app import create_app


@pytest.fixture
def akapen(tmp_path, monkeypatch, database_url):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("AKAPEN_DATABASE_URL", database_url)
    return lambda *arguments: CliRunner().invoke(app, arguments, catch_exceptions=False).stdout


def rows(path, query):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute(query).fetchall()


async def test_an_added_teacher_signs_in_and_opens_a_class_though_nobody_is_listed(
    akapen, tutor, database, monkeypatch
):
    tutor.services.school.clock, tutor.services.school.teachers = School().clock, frozenset()
    monkeypatch.setenv("AKAPEN_PUBLIC_URL", "https://school.example")

    async def sign_in(*name):
        printed = await asyncio.to_thread(akapen, "teacher", "add", *name)
        return await (await client.post(re.search(r"https://school\.example(\S+)", printed)[1])).text()

    async with TestClient(TestServer(create_app(tutor, database))) as client:
        token = re.search(r'name="csrf" value="(\w+)"', await sign_in("Ms", "Sato"))[1]
        assert (await client.post("/dashboard", data={"csrf": token, "name": "Club"})).status == 200
        assert "Club" in await sign_in("ms sato")
        assert "Club" not in await sign_in()


@pytest.mark.parametrize("name", [" ", "x" * 61])
def test_a_teacher_needs_a_usable_name(akapen, name):
    with pytest.raises(UserError, match="1 to 60 characters"):
        akapen("teacher", "add", name)


def test_the_demo_tells_its_story_in_a_database_of_its_own(akapen, tmp_path, monkeypatch, scripted, caplog):
    short_term = {"DAYS": 5, "LEARNERS": 3, "WRITES_A_DAY": 1, "DRILL_DAY": 1, "PROMPT_DAY": 3, "LAST_DAY": {3: 0}}
    for name, value in short_term.items():
        monkeypatch.setattr(term, name, value)
    monkeypatch.setattr(term, "OBJECTS_FROM_DAY", {1: 0})
    monkeypatch.setattr(learner, "write", lambda *_: "She like cats, and he will go back Japan.")
    monkeypatch.setattr(demo, "load_proofreader", lambda: scripted)
    printed, sample = akapen("demo"), tmp_path / "akapen-demo.db"
    assert f"AKAPEN_DATABASE_URL=sqlite:///{sample} akapen serve" in printed
    assert "http://127.0.0.1:8080/sign-in/" in printed
    assert [path.name for path in tmp_path.iterdir()] == [sample.name]
    assert not [record for record in caplog.records if record.levelname == "ERROR"]
    assert rows(sample, "SELECT name FROM memberships ORDER BY 1") == [(f"Sample learner {n}",) for n in (1, 2, 3)]
    assert rows(sample, "SELECT count(*) FROM messages GROUP BY learner_id ORDER BY learner_id") == [(4,), (4,), (1,)]
    assert rows(sample, "SELECT count(*) FROM submissions") == [(2,)]
    assert rows(sample, "SELECT count(*) FROM disputes") == [(1,)]
    assert rows(sample, "SELECT count(DISTINCT learner_id) FROM drill_answers") == [(2,)]

    monkeypatch.setenv("AKAPEN_TELEGRAM_TOKEN", "1:real")
    assert "akapen demo --serve" in akapen("demo")
    monkeypatch.setattr(demo, "serve", (served := []).append)
    akapen("demo", "--serve")
    assert served[0].database_url.get_secret_value() == f"sqlite:///{sample}"
    assert not served[0].telegram_token.get_secret_value()


def test_the_demo_overwrites_neither_the_real_database_nor_any_other_file(akapen, tmp_path):
    with pytest.raises(UserError, match="is the real database"):
        akapen("demo", "--file", "akapen.db")
    akapen("teacher", "add", " sample")
    (tmp_path / "notes.txt").write_text("Keep me")
    for name in ("akapen.db", "notes.txt", "."):
        with pytest.raises(UserError, match="isn't a sample"):
            akapen("demo", "--fresh", "--file", name)
    assert (tmp_path / "notes.txt").read_text() == "Keep me"
    with pytest.raises(UserError, match=r"cannot write no/such\.db"):
        akapen("demo", "--file", "no/such.db")


def test_each_sample_sentence_has_one_choice_or_is_plain():
    assert all(len(CHOICE.findall(text)) == 1 for lesson in lessons() for text in sentences()[lesson])
    assert not [text for text in sentences()[PLAIN] if "[" in text]


def test_a_sample_text_is_all_wrong_or_all_right_at_the_extremes():
    wrong, right = (write(Random(1), dict.fromkeys(lessons(), rate), "discussing") for rate in (1, 0))
    assert re.search("discuss(ed)? about", wrong)
    assert not re.search("discuss(ed)? about", right)
    assert not set("[|]") & set(wrong + right)
