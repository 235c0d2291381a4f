import gzip
from pathlib import Path

import pytest
from typer.testing import CliRunner

from bot.cli.dictionaries import language_of, read_dictionary
from bot.cli.errors import UserError
from bot.cli.main import app

EXPECTED = {"convene": "réunir, convoquer", "abide by": "respecter", "thaw": "dégeler"}
TSV = "convene\tréunir, convoquer\nabide by\trespecter\nthaw\tdégeler\n"
CSV = 'convene,"réunir, convoquer"\r\nabide by,respecter\r\nthaw,dégeler\r\n'
DICTD = Path("/usr/share/dictd")


def glosses(path, language="fr"):
    return {entry.headword: entry.gloss for entry in read_dictionary(path, language).entries}


@pytest.fixture
def akapen(tmp_path, monkeypatch):
    monkeypatch.setattr("bot.feedback.glosses.library.user_data_path", lambda *_, **__: tmp_path / "data")
    return lambda *words: CliRunner().invoke(app, ["glosses", *map(str, words)], catch_exceptions=False).output


@pytest.mark.parametrize(
    "content",
    [
        TSV.encode(),
        TSV.encode("utf-16"),
        TSV.replace("\t", "\tv\t").encode(),
        gzip.compress(TSV.encode()),
        CSV.encode("utf-8-sig"),
        CSV.encode("cp1252"),
        f"My words,\r\n\r\nWord,Meaning\r\n{CSV},\r\n".encode(),
        ("sep=;\n" + TSV.replace("\t", ";")).encode(),
        'fr,English\n"réunir, convoquer",Convene\nrespecter,abide by\ndégeler,thaw'.encode(),
        TSV.replace("\t", ":").encode(),
    ],
    ids=["tsv", "utf-16", "word class", "gzip", "bom", "cp1252", "title", "semicolons", "reordered", "records"],
)
def test_a_table_reads_the_same_however_it_is_saved(tmp_path, content):
    (path := tmp_path / "words.txt").write_bytes(content)
    assert glosses(path) == EXPECTED


def test_ejdict_loses_its_marks_and_follows_its_references(tmp_path):
    (path := tmp_path / "ejdict.txt").write_text("hue,hew\t〈C〉『色』 / 《文》色合い\ntint\t=hue\n", encoding="utf-8")
    assert language_of(path, None) == "ja"
    assert glosses(path, "ja") == dict.fromkeys(("hue", "hew", "tint"), "色; 色合い")


def test_freedict_keeps_translations_and_drops_definitions(tmp_path):
    article = "thaw //θɔ// <v>\n1. 解ける\nto melt\n2. 和らぐ\nto soften\n".encode().ljust(63)  # "/" in the index
    (tmp_path / "freedict-eng-jpn.dict.dz").write_bytes(gzip.compress(article))
    (index := tmp_path / "freedict-eng-jpn.index").write_text("thaw\tA\t/\n")
    assert (language_of(index, None), glosses(index)) == ("ja", {"thaw": "解ける; 和らぐ"})


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.csv", b"", "is empty"),
        ("a.csv", b"cat\ndog\n", "only one column"),
        ("a.csv", "猫,cat\n犬,dog\n".encode(), "English word first"),
        ("a.csv", b'cat,"chat\ndog,chien\n', "quotation mark"),
        ("a.txt", b"cat:chat\n\ndog:chien\nbird:\n", "line 4. The meaning after the colon is missing"),
        ("a.xlsx", b"PK\x03\x04", "Save the table as CSV"),
        ("a.tsv.gz", gzip.compress(TSV.encode())[:-9], "damaged archive"),
        ("a.index", b"cat\tA\tB\n", "a.dict.dz: No such file"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(tmp_path, name, content, cause):
    (path := tmp_path / name).write_bytes(content)
    with pytest.raises(UserError, match=cause):
        glosses(path)


def test_import_show_replace_and_remove(akapen, tmp_path):
    (path := tmp_path / "school.tsv").write_text(TSV, encoding="utf-8")
    with pytest.raises(UserError, match="--language"):
        akapen("import", path)
    assert "3 headwords" in akapen("import", path, "--language", "fr-CA")
    assert akapen("show", "thawed", "--language", "fr") == "thaw: dégeler\n"
    path.write_text("thaw\tfondre\n", encoding="utf-8")
    akapen("import", path, "--language", "fr")
    assert akapen("list").startswith("school\tfr\t1 ")
    akapen("remove", "school")
    with pytest.raises(UserError, match="no gloss"):
        akapen("show", "thaw", "--language", "fr")


@pytest.mark.parametrize(("code", "gloss"), [("fra", "désert"), ("spa", "desierto")])
def test_debians_freedict_packages(code, gloss):
    if not (index := DICTD / f"freedict-eng-{code}.index").exists():
        pytest.skip(f"dict-freedict-eng-{code} is not installed")
    assert glosses(index)["desert"].startswith(gloss)


def test_the_real_ejdict(shared):
    found = glosses(shared / "data" / "glosses" / "ejdict-en-ja.tsv.xz", "ja")
    assert len(found) > 40_000 and found["compliant"] == "従順な,素直な" and found["colour"].startswith("色")
