"""Finds a rule, and says how rules are written."""

import asyncio
from datetime import timedelta

from aiohttp import web

from bot.checkers.points import split_point
from bot.feedback.points import point_title
from bot.feedback.sandbox import FILTERS, MOST_OUTPUT, MOST_SOURCE
from bot.store.class_scope import Scope
from bot.store.class_writing import errors_by_rule
from bot.tutor.rulebook.catalogue import matching
from bot.tutor.rulebook.entries import semantic_classes
from bot.web.dashboard.pages import ClassPage
from bot.web.dashboard.rulebook.common import asked, catalogue, number, render

RECENT = timedelta(days=30)
PAGE_SIZE = 25
VIEWS = ("all", "frames", "messages", "changed")


async def show(page: ClassPage) -> web.Response:
    _, rules = await catalogue(page)
    recently = Scope(page.services.database, page.school_class.id, page.services.now() - RECENT)
    if point := asked(page, "point"):
        behind = await errors_by_rule(recently.always, point)
        # Several rules can teach one point. The one that this class has met most is meant.
        for rule in (*sorted(behind, key=lambda rule: -behind[rule]), split_point(point)[0]):
            if rule in rules:
                return page.see_other(page.url("/rules/edit", rule=rule))
    query = point_title(point, page.services.messages, None) if point else asked(page, "q")
    view, errors = asked(page, "view"), await errors_by_rule(recently)
    found = [
        rule
        for rule in await asyncio.to_thread(matching, rules, query, errors)
        if {"frames": rule.is_frame, "messages": not rule.is_frame, "changed": rule.is_edited or rule.is_off}.get(
            view, True
        )
    ]
    last = max(1, -(-len(found) // PAGE_SIZE))
    current = min(max(1, number(asked(page, "page"))), last)
    return render(
        page,
        "rules",
        rules=found[(current - 1) * PAGE_SIZE :][:PAGE_SIZE],
        total=len(found),
        errors=errors,
        days=RECENT.days,
        query=query,
        view=view,
        views=VIEWS,
        current=current,
        last=last,
    )


async def show_help(page: ClassPage) -> web.Response:
    classes = await asyncio.to_thread(semantic_classes)
    return render(page, "help", classes=sorted(classes.names), filters=FILTERS, source=MOST_SOURCE, output=MOST_OUTPUT)
