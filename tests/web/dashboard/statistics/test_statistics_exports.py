import csv
import io
from datetime import datetime

import openpyxl
from hypothesis import given
from hypothesis import strategies as st

from bot.store import class_examples
from bot.store.classes import Classes
from bot.web.dashboard.statistics import spreadsheets
from bot.web.dashboard.statistics.spreadsheets import FOR_EXCEL, PLAIN, csv_chunks
from bot.web.dashboard.statistics.tables import Column, Table
from tests.support.databases import on_both_databases

FORMULAS = ("=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "#N/A")


async def download(dashboard, name, **query):
    response = await dashboard.get(f"/export/{name}", **query)
    assert response.status == 200 and response.headers["Cache-Control"] == "no-store"
    return await response.read()


async def workbook(dashboard):
    return openpyxl.load_workbook(io.BytesIO(await download(dashboard, "workbook.xlsx")))


def rows_of(text, separator=","):
    return list(csv.reader(io.StringIO(text, newline=""), delimiter=separator))


async def test_both_kinds_of_csv_declare_their_encoding_and_agree(dashboard):
    hanako = await dashboard.enrol('佐藤, "花子"')
    await hanako.send("Hello there. I am afraid from dogs, José.")
    plain, excel = [await download(dashboard, "errors.csv", **query) for query in ({}, {"for": "excel"})]
    assert plain.startswith(b"\xef\xbb\xbf") and excel.startswith(b"\xff\xfe")
    rows = rows_of(plain.decode("utf-8-sig"))
    assert rows == rows_of(excel.decode("utf-16"), "\t")
    assert rows[1][:6] == ['佐藤, "花子"', "2030-01-07 09:00:05", "Preposition", "Afraid of", "from", "of"]
    assert rows[1][6:8] == ["I am afraid from dogs, José.", "I am afraid of dogs, José."]
    learners = rows_of((await download(dashboard, "learners.csv", learner=hanako.id)).decode("utf-8-sig"))
    assert [row[3:8] for row in learners[1:]] == [["8", "1", "0", "0", "1"]]


@given(st.text(st.sampled_from("=+-@;,\"' \t\r\n\0\x1b\ud800a花"), max_size=8), st.sampled_from([PLAIN, FOR_EXCEL]))
async def test_no_csv_cell_is_a_formula_whichever_separator_the_reader_expects(cell, flavour):
    async def batches():
        yield [("x", cell, cell)]

    table = Table("", [Column("x", 1)] * 3, batches())
    text = b"".join([chunk async for chunk in csv_chunks(table, flavour)]).decode(flavour.encoding)
    assert [len(row) for row in rows_of(text, flavour.separator)] == [3, 3]
    for separator in ",;" if flavour is PLAIN else "\t":
        cells = [each for row in rows_of(text, separator) for each in row]
        assert not any(each.lstrip(" ").startswith(tuple("=+-@\t\r")) for each in cells)


async def test_a_workbook_keeps_text_as_text_and_numbers_as_numbers(dashboard):
    for name in (*FORMULAS, "Bell\x07\uffff"):
        await dashboard.enrol(name)
    await dashboard.members["Yui"].send("=I am afraid from dogs.")
    book = await workbook(dashboard)
    names = {cell.value: cell.data_type for cell in book["Learners"]["A"]}
    assert names.keys() >= {*FORMULAS, "Bell\ufffd\ufffd"} and set(names.values()) == {"s"}
    yui = next(row for row in book["Learners"].values if row[0] == "Yui")
    assert yui[1:6] == (datetime(2030, 1, 7, 9), datetime(2030, 1, 7, 9, 0, 5), 5, 1, 20)
    sentence = book["Errors"]["G2"]
    assert (sentence.value, sentence.data_type, sentence.quotePrefix) == ("=I am afraid from dogs.", "s", True)


@on_both_databases
async def test_no_row_is_lost_between_batches_or_sheets(dashboard, monkeypatch):
    monkeypatch.setattr(class_examples, "BATCH", 2)
    monkeypatch.setattr(spreadsheets, "MOST_SHEET_ROWS", 5)
    sentences = [f"I am afraid from {count} dogs." for count in range(2, 8)]
    for some in (sentences[:3], sentences[3:]):
        await dashboard.members["Yui"].send(" ".join(some))
    sheets = [list(sheet.values) for sheet in await workbook(dashboard) if sheet.title.startswith("Errors")]
    assert [len(rows) for rows in sheets] == [5, 3]
    assert sorted(row[6] for rows in sheets for row in rows[1:]) == sentences


async def test_a_class_name_cannot_break_the_file_name(dashboard, database):
    await Classes(database).change(dashboard.school_class, name='../2年 "B"\r\nX: y')
    response = await dashboard.get("/export/points.csv", days="7")
    assert response.headers["Content-Disposition"] == (
        'attachment; filename="akapen-B-X-y-2030-01-01-2030-01-07-points.csv"; '
        "filename*=UTF-8''akapen-2%E5%B9%B4-B-X-y-2030-01-01-2030-01-07-points.csv"
    )
