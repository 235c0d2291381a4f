"""The list of assignments with its form, and a page for each."""

from collections.abc import Mapping

from aiohttp import web

from bot.store.assignments import Assignments, Work
from bot.store.classes import Classes
from bot.store.models.classes import Assignment
from bot.tutor.classes.assignments import LONGEST_PROMPT, is_done, set_assignment
from bot.tutor.feature import numbers
from bot.web.dashboard.access import class_page
from bot.web.dashboard.assignments.choices import point_choices
from bot.web.dashboard.assignments.effect import COMPARED, ENOUGH_WORDS, Comparison
from bot.web.dashboard.assignments.marked import marked_text
from bot.web.dashboard.pages import ClassPage

A_PAGE = 15

routes = web.RouteTableDef()


@routes.get("/classes/{class_id}/assignments")
@class_page
async def show_all(page: ClassPage) -> web.Response:
    return await _render_list(page, {"kind": "drill", "point": page.request.query.get("point", ""), "prompt": ""})


@routes.post("/classes/{class_id}/assignments")
@class_page
async def add(page: ClassPage) -> web.Response:
    typed = {name: page.field(name) for name in ("kind", "point", "prompt")}
    if fault := await _fault(page, **typed):
        return await _render_list(page, typed, page.say(f"dashboard.assignments.faults.{fault}", limit=LONGEST_PROMPT))
    assignment = await set_assignment(page.services, page.school_class, typed["point"] or None, typed["prompt"] or None)
    return page.redirect(f"/assignments/{assignment.id}", "dashboard.assignments.sent")


@routes.get("/classes/{class_id}/assignments/{assignment_id}")
@class_page
async def show_one(page: ClassPage) -> web.Response:
    database, assignment = page.services.database, await _assignment(page)
    members = [member for member, _ in await Classes(database).members(assignment.class_id)]
    work = await Assignments(database).work(assignment)
    done = _done(assignment, work)
    return page.render(
        "dashboard/assignment.html",
        assignment=assignment,
        members=members,
        work=work,
        done=done,
        not_done={member.learner_id for member in members} - done,
        comparison=assignment.point and await Comparison.around(assignment, assignment.point, database),
        texts=await Assignments(database).texts(assignment),
        marked=marked_text,
        days=COMPARED.days,
        enough_words=ENOUGH_WORDS,
    )


@routes.post("/classes/{class_id}/assignments/{assignment_id}/delete")
@class_page
async def delete(page: ClassPage) -> web.Response:
    await Assignments(page.services.database).delete((await _assignment(page)).id)
    return page.redirect("/assignments", "dashboard.assignments.deleted")


async def _assignment(page: ClassPage) -> Assignment:
    (assignment_id,) = numbers(page.request.match_info["assignment_id"], 1) or (0,)
    if assignment := await Assignments(page.services.database).in_class(page.school_class.id, assignment_id):
        return assignment
    raise web.HTTPNotFound


async def _fault(page: ClassPage, kind: str, point: str, prompt: str) -> str | None:
    if not (prompt if kind == "writing" else point or prompt):
        return "no_prompt" if kind == "writing" else "no_point"
    if len(prompt) > LONGEST_PROMPT:
        return "long_prompt"
    if point and not any(point in titles for titles in (await point_choices(page, point)).values()):
        return "unknown_point"
    return None


def _done(assignment: Assignment, work: Mapping[int, Work]) -> set[int]:
    return {learner_id for learner_id, each in work.items() if is_done(assignment, each)}


async def _render_list(page: ClassPage, typed: Mapping[str, str], error: str = "") -> web.Response:
    store = Assignments(page.services.database)
    (skipped,) = numbers(page.request.query.get("skip", ""), 1) or (0,)
    rest = (await store.of_class(page.school_class.id))[skipped:]
    return page.render(
        "dashboard/assignments.html",
        422 if error else 200,
        rows=[(each, len(_done(each, await store.work(each)))) for each in rest[:A_PAGE]],
        older=skipped + A_PAGE if rest[A_PAGE:] else None,
        members=len(await Classes(page.services.database).members(page.school_class.id)),
        choices=await point_choices(page, typed["point"]),
        typed=typed,
        error=error,
        longest=LONGEST_PROMPT,
    )
