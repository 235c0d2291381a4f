"""The queue of "I was right" reports."""

from aiohttp import web

from bot.store.alarms import OVERRULED
from bot.store.reports import UPHELD, Reports
from bot.store.rulebooks import Entries
from bot.tutor.rulebook.entries import OFF
from bot.tutor.rulebook.refusal import Refusal
from bot.tutor.rulebook.verdicts import give_verdict, word_to_accept
from bot.web.dashboard.pages import ClassPage
from bot.web.dashboard.rulebook.common import catalogue, done, number, render

MOST_WAITING, MOST_DECIDED = 50, 20
CHOICES = {"upheld": UPHELD, "upheld_off": UPHELD, "upheld_word": UPHELD, "overruled": OVERRULED}


async def show(page: ClassPage, refusal: Refusal | None = None) -> web.Response:
    reports, (entries, rules) = Reports(page.services.database, page.school_class.id), await catalogue(page)
    waiting = await reports.waiting(MOST_WAITING + 1)
    return render(
        page,
        "reports",
        refusal,
        waiting=waiting[:MOST_WAITING],
        has_more=len(waiting) > MOST_WAITING,
        decided=await reports.decided(MOST_DECIDED),
        rules=rules,
        new_word=lambda dispute: "".join(word for key, word in word_to_accept(dispute).items() if key not in entries),
    )


async def decide(page: ClassPage) -> web.Response:
    filed = await Reports(page.services.database, page.school_class.id).one(number(page.field("report")))
    if not filed or (choice := page.field("choice")) not in CHOICES:
        raise web.HTTPNotFound
    remedy: Entries = word_to_accept(filed.dispute) if choice == "upheld_word" else {}
    if choice == "upheld_off" and filed.dispute.rule in (await catalogue(page))[1]:
        remedy = {(OFF, filed.dispute.rule): "yes"}
    try:
        await give_verdict(page.services, page.school_class.id, filed, CHOICES[choice], remedy)
    except Refusal as refusal:
        return await show(page, refusal)
    return done(page, "/reports", choice)
