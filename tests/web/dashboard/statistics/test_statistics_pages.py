import io
import re
from html import unescape

import openpyxl
import pytest
from sqlalchemy import update

from bot.store.classes import Classes
from bot.store.models.drills import DrillAnswer
from bot.store.models.history import Correction
from bot.store.rulebooks import Rulebook
from bot.tutor.rulebook.entries import OFF, RULE, OwnRule
from tests.support.databases import on_both_databases

AFRAID, JAPAN, LIKE = "I am afraid from dogs.", "He will go back Japan.", "She like music."
TEN_WORDS = "We had a very good time at the beach today. "
PAGES = ("", "/progress", "/learners", "/worksheet")


def text_of(html):
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", html)).split())


async def text(dashboard, path="", **query):
    return text_of(await dashboard.html(path, **query))


async def everything(dashboard, **query):
    """All that the teacher can read, on the pages and in the exports."""
    paths = [*PAGES, *(f"/export/{table}.csv" for table in ("learners", "points", "errors"))]
    paths += set(re.findall(r'href="/classes/\d+(/learners/\d+)', await dashboard.html("/learners")))
    parts = [await text(dashboard, path, **query) for path in paths]
    parts.append(await text(dashboard, point="frame:afraid-of", **query))
    book = openpyxl.load_workbook(io.BytesIO(await (await dashboard.get("/export/workbook.xlsx", **query)).read()))
    return " ".join([*parts, *(str(row) for sheet in book for row in sheet.values)])


async def drill(database, learner, clock, point, *results):
    async with database.transaction() as session:
        for correct in results:
            answer = {"point": point, "kind": "preposition", "correct": correct, "answered_at": clock()}
            session.add(DrillAnswer(learner_id=learner.id, **answer))


async def change_rules(dashboard, database, entries):
    await Rulebook(database, dashboard.school_class.id).change(lambda _: entries, "edit", dashboard.teacher.clock())


@on_both_databases
async def test_the_point_that_most_learners_miss_comes_first_and_typos_stay_aside(dashboard):
    yui, ken, mio = dashboard.members.values()
    for learner in (yui, ken):
        await learner.send(AFRAID)
    for _ in range(4):
        await mio.send(JAPAN)
    for learner in (yui, ken, mio):
        await learner.send("I saw teh sea.")
    html = await dashboard.html()
    assert re.findall(r"<h2>(\w+).*?</h2>", html) == ["Afraid", "Go"]
    first = html.split("<article")[1]
    assert "afraid <del>from</del><ins>of</ins> dogs." in first
    assert "2 of 3 learners" in first and "Yui" in first and "Ken" in first and "Mio" not in first
    assert "/assignments?point=frame%3Aafraid-of" in first and "/rules?point=frame%3Aafraid-of" in first
    assert "Typo 3 3" in text_of(html).partition("Spelling and punctuation")[2]


async def test_the_explanation_is_the_classs_own_and_a_switched_off_point_is_no_lesson(dashboard, database):
    await dashboard.members["Yui"].send(f"{AFRAID} {JAPAN}")
    async with database.transaction() as session:
        await session.execute(update(Correction).values(explanation="日本語の説明"))
    assert "日本語" not in await dashboard.html()
    own = OwnRule(texts={"": {"message": "See <b>page 12</b>."}})
    await change_rules(dashboard, database, {(RULE, "frame:afraid-of"): own.dump(), (OFF, "frame:go-to-place"): "yes"})
    html = await dashboard.html()
    assert "See &lt;b&gt;page 12" in html
    assert "Japan" not in html


@on_both_databases
async def test_rates_go_by_words_written_and_small_samples_are_marked(dashboard, database, clock):
    yui, ken, _ = dashboard.members.values()
    await yui.send(TEN_WORDS * 19 + f"{AFRAID} {JAPAN}")
    await ken.send(AFRAID)
    await drill(database, yui, clock, "frame:afraid-of", True, True, True, False)
    learners = await dashboard.html("/learners")
    assert "Whole class 1.5 1.5 Ken (20.0) (20.0) Yui 1.0 1.0" in text_of(learners)
    assert 'unsure"><span class="thin">(20.0)' in learners and '<td class="heat-4">1.0' in learners
    assert "Ken 5 0 – 7 Jan Mio 0 0 – Not yet Yui 200 4 (75%) 7 Jan" in text_of(learners)
    progress = await text(dashboard, "/progress")
    assert "Errors per 100 words 1.5 3 errors Words written 205 Drill answers 4 Answered right (75%)" in progress
    assert "Mon 7 Jan 205 3 1.5" in progress and "Preposition 1.5 3" in progress and "Afraid of (75%) 4" in progress
    assert "(20.0) A small sample Words written 5" in await text(dashboard, f"/learners/{ken.id}")


@on_both_databases
async def test_only_what_members_did_after_joining_is_seen(dashboard, open_dashboard, person, database, clock):
    early = person("Aoi")
    await early.send("I am afraid from spiders.")
    other = await open_dashboard("Mori", "Class 3A")
    aoi, stranger = await other.enrol("Aoi"), await other.enrol("Rin")
    await stranger.send("I am afraid from ghosts.")
    await drill(database, aoi, clock, "frame:listen-to", True)
    clock.advance(seconds=1)
    await dashboard.enrol("Aoi")
    await early.send(LIKE)
    for days in ("7", "all"):
        seen = await everything(dashboard, days=days)
        assert "Aoi 3 0 –" in seen and "She like music." in seen
        assert not re.search("spiders|ghosts|Rin|Afraid|Listen", seen)
    for path, query in ((f"/learners/{stranger.id}", {}), ("/export/errors.csv", {"learner": stranger.id})):
        assert (await dashboard.get(path, **query)).status == 404


@on_both_databases
async def test_leaving_takes_everything_away_even_after_joining_again(dashboard, database, clock):
    yui = dashboard.members["Yui"]
    await yui.send(AFRAID)
    await drill(database, yui, clock, "frame:afraid-of", True)
    assert "dogs" in await everything(dashboard)
    await Classes(database).leave(dashboard.school_class.id, yui.id)
    assert not re.search("Yui|dogs|Afraid", await everything(dashboard))
    assert (await dashboard.get(f"/learners/{yui.id}")).status == 404
    clock.advance(seconds=1)
    await dashboard.enrol("Yui")
    assert not re.search("dogs|Afraid", await everything(dashboard))


@on_both_databases
async def test_a_disputed_correction_and_a_hint_are_no_errors(dashboard):
    yui = dashboard.members["Yui"]
    await yui.send(AFRAID)
    await yui.tap("I was right")
    await yui.send("We had big rain.")
    seen = await everything(dashboard)
    assert not re.search("dogs|Afraid|rain", seen)
    assert "(0) A small sample Words written 9" in seen


@on_both_databases
async def test_hostile_names_and_sentences_stay_text(dashboard):
    name = '<img src=x onerror="{{ 7*7 }}">'
    eve = await dashboard.enrol(name)
    await eve.send("I am afraid from <script>the dark</script> and {{ 7*7 }} of my dogs.")
    for path in ("", "/learners", f"/learners/{eve.id}"):
        html = await dashboard.html(path)
        assert name in text_of(html) and "<img src=x" not in html and "<script>" not in html
    assert "<script>the dark</script> and {{ 7*7 }}" in await text(dashboard)
    for point in ("\0", "'; --", "", "<script>"):
        assert "Nobody got this wrong" in await dashboard.html(point=point)
        assert "<script>" not in await dashboard.html("/worksheet", point=point)
    for path in ("/learners/" + "9" * 30, "/learners/x", "/export/secrets.csv"):
        assert (await dashboard.get(path)).status == 404


@on_both_databases
async def test_days_are_the_schools_and_the_period_follows_the_teacher(dashboard, tutor, clock):
    tutor.services.school.timezone = "Asia/Tokyo"
    yui = dashboard.members["Yui"]
    clock.advance(hours=5, minutes=59)
    await yui.send(AFRAID)
    clock.advance(minutes=1)
    await yui.send(JAPAN)
    monday, tuesday = ({"from": day, "to": day} for day in ("2030-01-07", "2030-01-08"))
    seen = await everything(dashboard, **monday)
    assert "2030-01-07 23:59:05" in seen and "dogs" in seen and "Japan" not in seen
    seen = await everything(dashboard, **tuesday)
    assert "Japan" in seen and "dogs" not in seen
    assert "Mon 7 Jan 5 1 (20.0) Tue 8 Jan 5 1 (20.0)" in await text(dashboard, "/progress")
    html = await dashboard.html("/learners", **monday)
    for path in ("", "/progress", f"/learners/{yui.id}", "/export/workbook.xlsx"):
        assert f'href="{dashboard.path(path)}?from=2030-01-07&amp;to=2030-01-07"' in html


@pytest.mark.parametrize(
    ("path", "query", "message"),
    [
        ("", {"from": "2030-02-30"}, '"2030-02-30" is not a date'),
        ("/progress", {"from": "2030-01-05", "to": "2030-01-01"}, "Swap them"),
        ("/export/errors.csv", {"to": "9999-12-31"}, "too far away"),
    ],
)
async def test_a_bad_date_is_explained(dashboard, path, query, message):
    response = await dashboard.get(path, **query)
    html = await response.text()
    assert response.status == 400 and message in text_of(html)
    assert f'action="{dashboard.path(path)}"' in html


async def test_a_week_without_writing_or_drills_is_quiet(dashboard, database, clock):
    yui, ken, _ = dashboard.members.values()
    await yui.send(AFRAID)
    await ken.send(AFRAID)
    clock.advance(days=8)
    await drill(database, ken, clock, "frame:afraid-of", True)
    await dashboard.enrol("Newcomer")
    await dashboard.sign_in()
    quiet = (await text(dashboard, "/learners")).partition("as of today. ")[2].partition(" Who struggles")[0]
    assert quiet == "Mio nothing since joining, 8 days ago Yui 8 days"
    assert "2 learners have done nothing" in await text(dashboard)
    assert "No writing in this period" in await text(dashboard, days="7")


async def test_empty_pages_say_what_to_do(dashboard, open_dashboard):
    new = await open_dashboard("Mori", "Class 3A")
    for path in PAGES:
        assert "Invite your learners" in await new.html(path)
    for path in ("", "/progress", "/learners", f"/learners/{dashboard.members['Yui'].id}"):
        assert "Set some writing" in await dashboard.html(path)


async def test_the_worksheet_leaves_one_error_in_and_names_nobody(dashboard):
    yui, ken, mio = dashboard.members.values()
    await yui.send("It was late. She like cats but is afraid from teh dark. We ran.")
    await ken.send("I think mio is afraid from bees.")
    await mio.send("My friend Hana is afraid from mice.")
    questions, key = (await dashboard.html("/worksheet", point="frame:afraid-of")).split("<article")[1:]
    assert re.findall("<li>([^<]*)</li>", questions) == ["She likes cats but is afraid from the dark."]
    assert "afraid <del>from</del><ins>of</ins> the dark." in key
    assert questions.count("<li>") == key.count("<li>") == 5
    assert "<ins>" not in questions and not re.search("Yui|Ken|[Mm]io|Hana", questions + key)
