"""The changes to a class's rules, each of which can be undone."""

from aiohttp import web

from bot.feedback.points import point_title
from bot.tutor.rulebook.changing import can_undo, is_undone, undo
from bot.tutor.rulebook.entries import OwnRule
from bot.tutor.rulebook.refusal import Refusal
from bot.web.dashboard.pages import ClassPage
from bot.web.dashboard.rulebook.common import asked, catalogue, done, number, render, rulebook

PAGE_SIZE = 25


async def show(page: ClassPage, refusal: Refusal | None = None) -> web.Response:
    entries, rules = await catalogue(page)
    changes = await rulebook(page).history(PAGE_SIZE + 1, number(asked(page, "before")))
    return render(
        page,
        "history",
        refusal,
        changes=[(each, is_undone(each, entries), can_undo(each, entries)) for each in changes[:PAGE_SIZE]],
        has_older=len(changes) > PAGE_SIZE,
        rules=rules,
        title_of=lambda rule: rules[rule].title if rule in rules else point_title(rule, page.services.messages, None),
        load=OwnRule.load,
    )


async def take_back(page: ClassPage) -> web.Response:
    if not (change := await rulebook(page).past_change(number(page.field("change")))):
        raise web.HTTPNotFound
    try:
        await undo(page.services, change)
    except Refusal as refusal:
        return await show(page, refusal)
    return done(page, "/rules/history", "undone")
