"""Teach next, the worksheet, progress, the learners, and the exports."""

import asyncio
from collections import Counter
from itertools import islice

from aiohttp import web

from bot.store.class_examples import ClassExamples
from bot.web.dashboard.statistics.charts import Axis, Timeline
from bot.web.dashboard.statistics.examples import examples_in
from bot.web.dashboard.statistics.exports import send_csv, send_workbook
from bot.web.dashboard.statistics.lessons import Syllabus
from bot.web.dashboard.statistics.rates import ENOUGH_WORDS, QUIET_AFTER, Sample, gone_quiet
from bot.web.dashboard.statistics.view import View, dated_page
from bot.web.dashboard.statistics.worksheet import MOST_POINTS, SENTENCES_TRIED, USUAL_POINTS, Worksheet

LESSONS, EXAMPLES, EXAMPLES_OF_ONE_POINT = 5, 3, 20
LEARNERS_LESSONS, LATEST_ERRORS = 3, 15

routes = web.RouteTableDef()


@routes.get("/classes/{class_id}")
@dated_page
async def teach_next(view: View) -> web.Response:
    syllabus, writers = await Syllabus.of(view), await view.statistics.writers()
    if "point" in view.page.request.query:
        lessons = await syllabus.lessons(_chosen_points(view)[:1], EXAMPLES_OF_ONE_POINT)
        return view.render("point", lessons=lessons, writers=writers)
    lessons = await syllabus.lessons([each.point for each in syllabus.points[:LESSONS]], EXAMPLES)
    quiet = gone_quiet(view.members.values(), view.page.services.now())
    is_small = not await view.statistics.wrote_at_least(ENOUGH_WORDS)
    values = {"others": syllabus.points[LESSONS:], "slips": syllabus.slips, "quiet": quiet, "is_small": is_small}
    return view.render("teach_next", lessons=lessons, writers=writers, quiet_days=QUIET_AFTER.days, **values)


@routes.get("/classes/{class_id}/worksheet")
@dated_page
async def worksheet(view: View) -> web.Response:
    syllabus = await Syllabus.of(view)
    offered = [each.point for each in (syllabus.points + syllabus.slips)[:MOST_POINTS]]
    chosen = _chosen_points(view)[:MOST_POINTS] or offered[:USUAL_POINTS]
    lessons = await syllabus.lessons(chosen, SENTENCES_TRIED)
    chosen = [lesson.point for lesson in lessons]
    sheet = await asyncio.to_thread(Worksheet.of, lessons, syllabus)
    return view.render("worksheet", sheet=sheet, chosen=chosen, offered=list(dict.fromkeys(offered + chosen)))


@routes.get("/classes/{class_id}/progress")
@dated_page
async def progress(view: View) -> web.Response:
    return view.render("progress", **await _progress(view))


@routes.get("/classes/{class_id}/learners")
@dated_page
async def learners(view: View) -> web.Response:
    words, counts = await view.statistics.words_by_learner(), await view.statistics.kinds_by_learner()
    whole: Counter[str] = sum(counts.values(), Counter())
    kinds = [kind for kind, _ in whole.most_common()]

    def row(errors: Counter[str], written: int) -> tuple[Sample, list[Sample]]:
        return Sample(errors.total(), written), [Sample(errors[kind], written) for kind in kinds]

    rows = {id_: row(counts[id_], words[id_]) for id_ in view.members}
    cells = [cell for _, each in rows.values() for cell in each]
    return view.render(
        "learners",
        kinds=kinds,
        rows=rows,
        whole=row(whole, words.total()),
        scale=Axis.of([cell for cell in cells if cell.errors and not cell.is_small] or cells),
        drills=await view.statistics.drills_by_learner(),
        quiet=gone_quiet(view.members.values(), view.page.services.now()),
        quiet_days=QUIET_AFTER.days,
    )


@routes.get("/classes/{class_id}/learners/{learner_id}")
@dated_page
async def learner(view: View) -> web.Response:
    view = view.of_learner(view.page.request.match_info["learner_id"])
    syllabus, store = await Syllabus.of(view), ClassExamples(view.scope)
    ids = await store.latest_message_ids(LATEST_ERRORS)
    messages = await store.messages(ids)
    return view.render(
        "learner",
        member=next(iter(view.members.values())),
        lessons=await syllabus.lessons([each.point for each in syllabus.points[:LEARNERS_LESSONS]], EXAMPLES),
        latest=list(islice(examples_in(messages[id_] for id_ in ids if id_ in messages), LATEST_ERRORS)),
        **await _progress(view),
    )


@routes.get("/classes/{class_id}/export/workbook.xlsx")
@dated_page
async def export_workbook(view: View) -> web.StreamResponse:
    return await send_workbook(_exported(view))


@routes.get("/classes/{class_id}/export/{table}.csv")
@dated_page
async def export_csv(view: View) -> web.StreamResponse:
    return await send_csv(_exported(view), view.page.request.match_info["table"])


async def _progress(view: View) -> dict[str, object]:
    timeline, kind = await Timeline.of(view), view.page.request.query.get("kind", "")
    drills = await view.statistics.drills_by_point()
    return {
        "timeline": timeline,
        "kind": kind if kind in timeline.by_kind else None,
        "drills": drills,
        "axis_of": Axis.of,
    }


def _chosen_points(view: View) -> list[str]:
    return list(
        dict.fromkeys(each for each in view.page.request.query.getall("point", ()) if each.isprintable() and each)
    )


def _exported(view: View) -> View:
    learner_id = view.page.request.query.get("learner")
    return view if learner_id is None else view.of_learner(learner_id)
