"""Writes tables as CSV and XLSX, so that text stays text."""

import codecs
import csv
import io
import re
from collections.abc import AsyncIterator, Iterable, Sequence
from typing import IO, Any, NamedTuple

from bot.web.dashboard.statistics.tables import Cell, Table

UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
SIGNS = "=+\\-@＝＋－＠"
FORMULA = re.compile(rf"[\t\r]|\s*[{SIGNS}]")
# A program that expects another separator ignores the quotes, and starts a cell after each of its own.
AFTER_SEPARATOR = re.compile(rf'(?<=;)(?=[\s"]*[{SIGNS}])')
BREAKS = re.compile(r"[\t\r\n\x85\u2028\u2029]+")
MOST_SHEET_ROWS = 1_048_576


class Flavour(NamedTuple):
    encoding: str
    mark: bytes
    separator: str


PLAIN = Flavour("utf-8", codecs.BOM_UTF8, ",")
# Excel splits UTF-8 at the comma or the semicolon, by locale, and forgets the encoding if a "sep=" line names one.
# It splits UTF-16 at tabs in every locale.
FOR_EXCEL = Flavour("utf-16-le", codecs.BOM_UTF16_LE, "\t")


async def csv_chunks(table: Table, flavour: Flavour) -> AsyncIterator[bytes]:
    """Decimals are left out: where the comma is the decimal sign, Excel reads 4.5 as the fourth of May."""
    kept = [n for n, column in enumerate(table.columns) if not column.is_decimal]

    def encoded(rows: Iterable[Sequence[Cell]]) -> bytes:
        text = io.StringIO()
        csv.writer(text, delimiter=flavour.separator).writerows([_csv_cell(row[n]) for n in kept] for row in rows)
        return text.getvalue().encode(flavour.encoding)

    yield flavour.mark + encoded([[column.heading for column in table.columns]])
    async for rows in table.batches:
        yield encoded(rows)


def _csv_cell(value: Cell) -> Cell:
    if not isinstance(value, str):
        return value
    text = UNWRITABLE.sub("\ufffd", value)
    return ("'" if FORMULA.match(text) else "") + AFTER_SEPARATOR.sub("'", BREAKS.sub(" ", text))


class Workbook:
    """Rows go to temporary files as they come, which `save` removes. Call its methods in a thread."""

    def __init__(self) -> None:
        import openpyxl

        self._book = openpyxl.Workbook(write_only=True)
        self._sheet: Any = None
        self._rows = 0

    def add_sheet(self, table: Table) -> None:
        from openpyxl.styles import Font
        from openpyxl.utils import get_column_letter

        self._sheet, self._rows = self._book.create_sheet(table.title), 1
        self._sheet.freeze_panes = "B2"
        for number, column in enumerate(table.columns, 1):
            self._sheet.column_dimensions[get_column_letter(number)].width = column.width
        headings = [self._text(column.heading) for column in table.columns]
        for cell in headings:
            cell.font = Font(bold=True)
        self._sheet.append(headings)

    def add_rows(self, table: Table, rows: Iterable[Sequence[Cell]]) -> None:
        for row in rows:
            if self._rows == MOST_SHEET_ROWS:
                self.add_sheet(table)
            self._sheet.append([self._text(value) if isinstance(value, str) else value for value in row])
            self._rows += 1

    def save(self, file: IO[bytes]) -> None:
        self._book.save(file)

    def _text(self, value: str) -> Any:
        from openpyxl.cell import WriteOnlyCell

        cell = WriteOnlyCell(self._sheet, UNWRITABLE.sub("\ufffd", value))
        cell.data_type = "s"
        if FORMULA.match(value):
            # It then stays text even after the teacher has edited the cell.
            cell.quotePrefix = True
        return cell
