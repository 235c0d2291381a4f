import io
import zipfile

import docx
import openpyxl
import pytest

from bot.tutor.rulebook.essays import MOST_WORDS, read_essays
from bot.tutor.rulebook.refusal import Refusal

ESSAYS = ["Last year, I went to Kyoto with my family; it was fun.", 'He said "come here" to me.']
TABLE = (
    '作文\r\n\r\n名前{0}Essay\r\nゆい{0}"Last year, I went to Kyoto with my family; it was fun."\r\n'
    'けん{0}"He said ""come here"" to me."\r\n'
)


def saved(document):
    document.save(stream := io.BytesIO())
    return stream.getvalue()


def word_file():
    document = docx.Document()
    for essay in ESSAYS:
        document.add_paragraph(essay)
    return saved(document)


def workbook():
    book = openpyxl.Workbook()
    book.active.append(["Yui Sato", 12, None, ESSAYS[0]])
    book.create_sheet().append([ESSAYS[1]])
    return saved(book)


def archive(name, content):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as packed:
        packed.writestr(name, content)
    return stream.getvalue()


@pytest.mark.parametrize(
    "make",
    [
        lambda: [("a.txt", ESSAYS[0].replace("family; ", "family;\r\n").encode("utf-16")), ("b", ESSAYS[1].encode())],
        lambda: [("a.docx", word_file())],
        lambda: [("a.xlsx", workbook())],
        lambda: [("misnamed.csv", workbook())],
        lambda: [("a.csv", TABLE.format(",").encode("cp932"))],
        lambda: [("a.CSV", TABLE.format(";").encode("utf-8-sig"))],
        lambda: [("a.csv", TABLE.format("\t").encode("utf-16"))],
        lambda: [("a.csv", "\n".join(ESSAYS).encode())],
    ],
)
def test_every_format_gives_the_same_paragraphs(make):
    assert read_essays(make()) == ESSAYS


@pytest.mark.parametrize(
    ("make", "cause", "detail"),
    [
        (lambda: b"", "no_english", ""),
        (lambda: b"%PDF-1.7", "unreadable", "is a PDF"),
        (lambda: word_file()[:500], "unreadable", "not a Word document"),
        (lambda: archive("xl/workbook.xml", "<"), "bad_workbook", ""),
        (lambda: archive("xl/workbook.xml", b" " * 21 * 2**20), "unreadable", "unpacks to more than 20 MB"),
        (lambda: b"a " * (MOST_WORDS + 1), "too_long", ""),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(make, cause, detail):
    with pytest.raises(Refusal) as refused:
        read_essays([("essay", make())])
    assert refused.value.cause == f"essays.{cause}"
    assert detail in refused.value.values.get("detail", "")
