import io
import zipfile

import docx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.cli import files
from bot.cli.errors import UserError
from bot.cli.files import read_lines, read_text_file


class Trickle(io.BytesIO):
    def read1(self, size):
        return super().read1(5)


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        *((name, "I like 寿司.") for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        ("cp932", "I like 寿司 and おにぎり."),
        ("cp932", "I don’t live in 東京."),
        ("cp932", "I live in 東京."),
        ("cp1252", "I don’t know."),
        ("cp1252", "José’s café is “naïve”."),
        ("cp1251", "I said привет to my friend."),
        ("cp1251", "My teacher said привет и до свидания."),
    ],
)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, text, newline):
    (tmp_path / "essay").write_bytes(f"{text}{newline}{newline}Bye.".encode(encoding))
    assert read_text_file(tmp_path / "essay") == f"{text}\n\nBye.\n"


@given(st.lists(st.text("ab あ😀\u2028\x0c\x0b\x85")), st.sampled_from(["utf-8", "utf-16"]))
def test_only_line_feeds_end_lines_however_the_bytes_arrive(lines, encoding):
    stream = Trickle("".join(f"{line}\r\n" for line in lines).encode(encoding))
    assert [line for group in read_lines(stream, "input") for line in group] == lines


def test_one_bad_byte_does_not_garble_the_rest(tmp_path, capsys):
    (tmp_path / "essay").write_bytes("I like おにぎり".encode() + b"\xeb.")
    assert read_text_file(tmp_path / "essay") == "I like おにぎり\ufffd.\n"
    assert "not UTF-8" in capsys.readouterr().err


def test_a_named_encoding_is_used(tmp_path):
    (tmp_path / "essay").write_bytes("Łódź".encode("cp1250"))
    assert read_text_file(tmp_path / "essay", "cp1250") == "Łódź\n"


def test_a_document_is_read_in_order_with_its_tables(tmp_path):
    document = docx.Document()
    document.add_paragraph("Before ").add_run("it.").bold = True
    table = document.add_table(rows=2, cols=2)
    table.cell(0, 0).merge(table.cell(0, 1)).text = "Merged."
    table.cell(1, 0).text, table.cell(1, 1).text = "Left.", "Right."
    document.add_paragraph("After.")
    document.save(tmp_path / "essay.docx")
    assert read_text_file(tmp_path / "essay.docx") == "Before it.\nMerged.\nLeft.\nRight.\nAfter.\n"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"%PDF-1.7", "is a PDF"),
        (b"PK\x03\x04 broken", "not a Word document"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not"),
        (b"\xff\xfea", "not valid utf-16"),
    ],
)
def test_what_is_not_text_is_refused(tmp_path, data, cause):
    (tmp_path / "essay").write_bytes(data)
    with pytest.raises(UserError, match=cause):
        read_text_file(tmp_path / "essay")


def test_size_limits_hold_packed_and_unpacked(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "MAX_BYTES", 1000)
    (tmp_path / "long.txt").write_text("a" * 1001)
    with zipfile.ZipFile(tmp_path / "long.docx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", "a" * 1001)
    for name in ("long.txt", "long.docx"):
        with pytest.raises(UserError, match="Split it"):
            read_text_file(tmp_path / name)
