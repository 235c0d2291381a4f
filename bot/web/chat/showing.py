"""Renders the chat page, or only what has changed on it."""

from collections.abc import Sequence
from dataclasses import dataclass

from aiohttp import hdrs, web
from aiohttp.helpers import content_disposition_header
from aiohttp_jinja2 import render_template

from bot.store.models.web import WebFile, WebTurn
from bot.tutor.replies import Button
from bot.tutor.services import Services
from bot.tutor.stored_replies import load_reply

SHORTCUTS = ("start", "practice", "topic", "stats", "history", "settings", "help")
# Not SVG, which can hold a script.
PICTURES = frozenset({"image/png", "image/jpeg", "image/gif", "image/webp"})
# A row with more buttons than this, such as the words of a sentence, has small ones.
MOST_LARGE_BUTTONS = 5


@dataclass(frozen=True)
class View:
    """`passing` is shown for a moment. With `afresh`, `turns` take the place of all that the page shows."""

    language: str
    turns: Sequence[WebTurn]
    passing: str = ""
    afresh: bool = False
    invitation: str = ""

    def page(self, request: web.Request, services: Services) -> web.Response:
        return self._render("chat.html", request, services)

    def changes(self, request: web.Request, services: Services) -> web.Response:
        return self._render("changes.html", request, services)

    def _render(self, template: str, request: web.Request, services: Services) -> web.Response:
        values = {
            "view": self,
            "say": services.wording(self.language),
            "turns": [(turn, load_reply(turn.reply)) for turn in self.turns],
            "rows_of": _rows_of,
            "shortcuts": SHORTCUTS,
            "pictures": PICTURES,
            "most_large_buttons": MOST_LARGE_BUTTONS,
        }
        response = render_template(template, request, values)
        response.headers[hdrs.CACHE_CONTROL] = "no-store"
        return response


def _rows_of(buttons: Sequence[Button]) -> list[list[Button]]:
    rows: list[list[Button]] = []
    for button in buttons:
        if button.new_row or not rows:
            rows.append([])
        rows[-1].append(button)
    return rows


def file_response(file: WebFile) -> web.Response:
    disposition = "inline" if file.media_type in PICTURES else "attachment"
    headers = {
        "Content-Type": file.media_type,
        "Content-Disposition": content_disposition_header(disposition, filename=file.name),
        "Cache-Control": "no-store",
    }
    return web.Response(body=file.content, headers=headers)
