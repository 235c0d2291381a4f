"""Sends a class's tables as files."""

import asyncio
import re
from collections.abc import AsyncIterator, Sequence
from contextlib import suppress
from tempfile import TemporaryFile
from urllib.parse import quote

from aiohttp import web

from bot.web.dashboard.statistics.spreadsheets import FOR_EXCEL, PLAIN, Workbook, csv_chunks
from bot.web.dashboard.statistics.tables import TABLES, Table
from bot.web.dashboard.statistics.view import View

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
CHUNK_BYTES, LONGEST_NAME = 256 * 1024, 40


async def send_csv(view: View, name: str) -> web.StreamResponse:
    if name not in TABLES:
        raise web.HTTPNotFound
    is_for_excel = view.page.request.query.get("for") == "excel"
    chunks = csv_chunks(TABLES[name](view), FOR_EXCEL if is_for_excel else PLAIN)
    return await _send(view, chunks, f"text/csv; charset={'utf-16' if is_for_excel else 'utf-8'}", f"-{name}.csv")


async def send_workbook(view: View) -> web.StreamResponse:
    return await _send(view, _workbook_chunks(view, [table(view) for table in TABLES.values()]), XLSX, ".xlsx")


async def _workbook_chunks(view: View, tables: Sequence[Table]) -> AsyncIterator[bytes]:
    book = await asyncio.to_thread(Workbook)
    with TemporaryFile() as file:
        try:
            for table in tables:
                await asyncio.to_thread(book.add_sheet, table)
                async for rows in table.batches:
                    if view.page.request.transport is None:
                        raise ConnectionResetError
                    await asyncio.to_thread(book.add_rows, table, rows)
        finally:
            await asyncio.to_thread(book.save, file)
        file.seek(0)
        while chunk := await asyncio.to_thread(file.read, CHUNK_BYTES):
            yield chunk


async def _send(view: View, chunks: AsyncIterator[bytes], content_type: str, ending: str) -> web.StreamResponse:
    headers = {"Content-Type": content_type, "Content-Disposition": _attachment(view, ending)}
    response = web.StreamResponse(headers=headers | {"Cache-Control": "no-store"})
    await response.prepare(view.page.request)
    # The teacher may cancel the download.
    with suppress(ConnectionError):
        if view.page.request.method != "HEAD":
            async for chunk in chunks:
                await response.write(chunk)
    return response


def _attachment(view: View, ending: str) -> str:
    """Of the names, only letters and digits reach the header."""
    period, learner_id = view.period, view.scope.learner_id
    names = [view.page.school_class.name, *([view.members[learner_id].name] if learner_id else [])]
    words = [word for name in names for word in re.findall(r"\w+", name[:LONGEST_NAME])]
    days = [str(day) for day in (period.first, period.last or period.today) if day]
    whole, plain = ("-".join(["akapen", *chosen, *days]) + ending for chosen in (words, filter(str.isascii, words)))
    return f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(whole)}"
