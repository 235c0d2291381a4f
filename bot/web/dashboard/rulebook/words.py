"""A class's accepted words and glosses."""

import asyncio
import re

from aiohttp import web

from bot.feedback.glosses.records import parse_record
from bot.store.rulebooks import Entries
from bot.tutor.rulebook.changing import save
from bot.tutor.rulebook.entries import GLOSS, MOST_ENTRIES, WORD
from bot.tutor.rulebook.refusal import Refusal
from bot.tutor.rulebook.words import accepted_entry, gloss_entry
from bot.web.dashboard.pages import ClassPage
from bot.web.dashboard.rulebook.common import done, lines, render, rulebook

SEPARATOR = re.compile("[,;\t、，；]")


async def show(page: ClassPage, refusal: Refusal | None = None) -> web.Response:
    entries = sorted((await rulebook(page).entries()).items())
    words = {name: phrase for (kind, name), phrase in entries if kind == WORD}
    glosses = [
        (name, name.partition(":")[0], parse_record(record)) for (kind, name), record in entries if kind == GLOSS
    ]
    return render(page, "words", refusal, words=words, glosses=glosses)


async def add(page: ClassPage) -> web.Response:
    try:
        new = await asyncio.to_thread(_entries, page)
        changed = await save(page.services, page.school_class.id, new)
    except Refusal as refusal:
        return await show(page, refusal)
    return done(page, "/rules/words", "saved" if changed else "unchanged")


async def remove(page: ClassPage) -> web.Response:
    gone = {(kind, page.field(kind)): "" for kind in (WORD, GLOSS)}
    await save(page.services, page.school_class.id, gone)
    return done(page, "/rules/words", "removed")


def _entries(page: ClassPage) -> Entries:
    phrases, records = lines(SEPARATOR.sub("\n", page.field("words"))), lines(page.field("glosses"))
    for kind, given in ((WORD, phrases), (GLOSS, records)):
        if len(given) > MOST_ENTRIES[kind]:
            raise Refusal("full", kind=kind, limit=MOST_ENTRIES[kind])
    made = [*map(accepted_entry, phrases), *(gloss_entry(record, page.field("language")) for record in records)]
    return {key: value for entry in made for key, value in entry.items()}
