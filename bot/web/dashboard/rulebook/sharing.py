"""Gives a class's rules to a colleague, and takes theirs."""

import asyncio
from collections import Counter
from functools import partial

from aiohttp import web

from bot.tutor.rulebook.changing import save
from bot.tutor.rulebook.editing import check_examples
from bot.tutor.rulebook.entries import OFF, RULE, OwnRule
from bot.tutor.rulebook.exporting import export_rules
from bot.tutor.rulebook.importing import MOST_FILE_MEGABYTES, read_rules
from bot.tutor.rulebook.refusal import Refusal
from bot.web.dashboard.pages import ClassPage
from bot.web.dashboard.rulebook.common import catalogue, done, render, rulebook, uploads


async def show(page: ClassPage, refusal: Refusal | None = None) -> web.Response:
    counts = Counter(kind for kind, _ in await rulebook(page).entries())
    return render(page, "share", refusal, counts=counts, megabytes=MOST_FILE_MEGABYTES)


async def download(page: ClassPage) -> web.Response:
    entries, rules = await catalogue(page)
    # A switch outlasts a frame whose adding is undone, and no import would take it.
    live = {(kind, name): value for (kind, name), value in entries.items() if kind not in (RULE, OFF) or name in rules}
    text = await asyncio.to_thread(export_rules, live, page.say("dashboard-rules.share.heading"))
    attachment = f'attachment; filename="akapen-rules-{page.services.now().astimezone(page.zone):%Y-%m-%d}.yaml"'
    return web.Response(text=text, content_type="application/yaml", headers={"Content-Disposition": attachment})


async def upload(page: ClassPage) -> web.Response:
    try:
        changed = await _import(page)
    except Refusal as refusal:
        return await show(page, refusal)
    return done(page, "/rules/history", "imported") if changed else done(page, "/rules/share", "nothing_new")


async def _import(page: ClassPage) -> bool:
    if len(files := await uploads(page, "file")) != 1:
        raise Refusal("import.no_file", "file")
    entries, lines = await asyncio.to_thread(read_rules, files[0][1], page.services.messages)
    for rule, line in lines.items():
        own = OwnRule.load(entries.get((RULE, rule), ""))
        try:
            if own.wrong or own.right:
                await page.services.checking.run(partial(check_examples, rule, own))
        except Refusal as refusal:
            refusal.file_line = line
            raise
    return await save(page.services, page.school_class.id, entries, "import")
