"""What the rulebook's pages share."""

import asyncio
from collections.abc import Iterable
from typing import Any

from aiohttp import web

from bot.feedback.locales import locale_of
from bot.store.rulebooks import Entries, Rulebook
from bot.tutor.correction.marking import mark_change
from bot.tutor.events import UNSTORABLE
from bot.tutor.feature import numbers
from bot.tutor.rulebook.catalogue import Rule, class_catalogue
from bot.tutor.rulebook.refusal import Refusal
from bot.web.dashboard.pages import ClassPage

# A teacher may write for these languages, besides those that Akapen is translated into.
LANGUAGES = tuple("ar bn de es fa fr hi id it ja ko nl pl pt ru th tr uk vi zh".split())
REFUSED = 422


def rulebook(page: ClassPage) -> Rulebook:
    return Rulebook(page.services.database, page.school_class.id)


async def catalogue(page: ClassPage) -> tuple[Entries, dict[str, Rule]]:
    entries = await rulebook(page).entries()
    return entries, await asyncio.to_thread(class_catalogue, entries, page.services.messages)


def render(page: ClassPage, name: str, refusal: Refusal | None = None, **values: Any) -> web.Response:
    """In these templates `t("x")` is the text "x" in dashboard-rules.yaml."""

    def text(key: str, /, **facts: object) -> str:
        return page.say(f"dashboard-rules.{key}", **facts)

    return page.render(
        f"dashboard/rulebook/{name}.html",
        REFUSED if refusal else 200,
        t=text,
        fault=refusal and _explain(page, refusal),
        faulty_field=refusal and refusal.field,
        languages=language_names([*LANGUAGES, *page.services.messages.languages]),
        language_name=language_name,
        mark_change=mark_change,
        **values,
    )


def done(page: ClassPage, path: str, notice: str, **query: object) -> web.Response:
    return page.see_other(page.url(path, **query), f"dashboard-rules.done.{notice}")


def language_name(code: str) -> str:
    return locale_of(code).english_name or code


def language_names(codes: Iterable[str]) -> dict[str, str]:
    return {code: language_name(code) for code in sorted({*codes} - {"en"}, key=language_name)}


def asked(page: ClassPage, name: str) -> str:
    """A value in the page's address."""
    return UNSTORABLE.sub("", page.request.query.get(name, "")).strip()[:200]


def number(text: str) -> int:
    """Zero, which is no row's id, unless the text is a number."""
    return (numbers(text, 1) or [0])[0]


def lines(text: str) -> tuple[str, ...]:
    return tuple(line.strip() for line in text.split("\n") if line.strip())


async def uploads(page: ClassPage, name: str) -> list[tuple[str, bytes]]:
    fields = [each for each in page.form.getall(name, ()) if isinstance(each, web.FileField)]
    return [(UNSTORABLE.sub("", each.filename)[:100], await asyncio.to_thread(each.file.read)) for each in fields]


def _explain(page: ClassPage, refusal: Refusal) -> str:
    say, values = page.say, refusal.values
    if refusal.cause == "gloss":
        limits: Any = values["limits"]
        values = values | {"detail": say(f"glosses.faults.{values['fault']}", **limits)}
    text = say(f"dashboard-rules.faults.{refusal.cause}", **values)
    if refusal.cause.startswith("template."):
        text = say("dashboard-rules.faults.in_template", cause=text, **values)
    return say("dashboard-rules.faults.in_file", line=refusal.file_line, cause=text) if refusal.file_line else text
