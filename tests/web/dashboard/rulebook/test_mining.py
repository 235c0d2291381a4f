import asyncio
import re

from sqlalchemy import delete, func, select

from bot.store.candidates import Candidates
from bot.store.classes import Classes
from bot.store.models.learners import Learner
from bot.store.models.rulebooks import CandidateExample
from tests.support.databases import on_both_databases

NEW, MENDED = "We must catch up my brother.", "We must catch up with my brother."
OTHER = "He is tasting for red wine."


async def mine(dashboard, read, files=None, **fields):
    page = await read(await dashboard.post("/mine", files, source="essays" if files else "class", **fields))
    while "<progress" in page:
        await asyncio.sleep(0.1)
        page = await read(await dashboard.get("/mine"))
    return page


def candidate_of(page):
    (candidate,) = re.findall(r'id="candidate-(\d+)"', page)
    return candidate


async def test_an_accepted_candidate_corrects_the_class_and_is_not_offered_again(dashboard, read):
    yui = dashboard.members["Yui"]
    assert (await yui.send(f"{NEW} I listen music every day.")).text.startswith(NEW)
    page = await mine(dashboard, read)
    assert "already corrects" in page
    for _ in range(2):
        await read(await dashboard.post("/mine/decide", candidate=candidate_of(page), choice="accepted"))
    assert (await yui.send(NEW)).text.startswith(MENDED)
    assert "No suggestions are waiting" in await mine(dashboard, read)
    assert "1 rule." in await read(await dashboard.get("/rules", view="changed"))


async def test_an_edited_candidate_keeps_no_learners_sentence(dashboard, read):
    await dashboard.members["Yui"].send(NEW)
    candidate = candidate_of(await mine(dashboard, read))
    editor = await read(await dashboard.get("/rules/edit", candidate=candidate))
    assert f'value="{NEW}"' in editor
    fields = {"patterns": re.search(r"\[\w+ .*?\]", editor)[0], "message-": "Mind the gap.", "sentence": NEW}
    assert "No suggestions are waiting" in await read(
        await dashboard.post("/rules/edit", candidate=candidate, **fields)
    )
    assert "Mind the gap." in (await dashboard.members["Ken"].send(NEW)).text
    assert NEW not in await (await dashboard.get("/rules/export")).text()


@on_both_databases
async def test_a_rejected_candidate_stays_rejected_until_it_is_brought_back(dashboard, open_dashboard, read):
    files = {"essays": ("essay.txt", NEW.encode("utf-16"))}
    candidate = candidate_of(await mine(dashboard, read, files))
    await (await open_dashboard("Mori", "Club")).post("/mine/decide", candidate=candidate, choice="accepted")
    await read(await dashboard.post("/mine/decide", candidate=candidate, choice="rejected"))
    assert "No suggestions are waiting" in await mine(dashboard, read, files)
    assert candidate_of(await read(await dashboard.post("/mine/decide", candidate=candidate, choice="restored")))


@on_both_databases
async def test_only_members_sentences_since_joining_are_mined_or_kept(dashboard, read, person, database):
    await person("Aya").send(OTHER)
    aya = await dashboard.enrol("Aya")
    assert "nothing to mine" in await read(await dashboard.post("/mine", source="class"), 422)
    ken = dashboard.members["Ken"]
    await aya.send("/help")  # takes the key of her first message
    await aya.send(NEW)
    await ken.send(NEW.replace("We", "I"))
    candidate_of(page := await mine(dashboard, read))
    assert page.count('class="sentence') == 2

    await Classes(database).leave(dashboard.school_class.id, aya.id)
    assert (await read(await dashboard.get("/mine"))).count('class="sentence') == 1
    async with database.transaction() as session:
        await session.execute(delete(Learner).filter_by(id=ken.id))
        assert await session.scalar(select(func.count()).select_from(CandidateExample)) == 0
    assert "No suggestions are waiting" in await read(await dashboard.get("/mine"))


@on_both_databases
async def test_one_run_at_a_time_and_a_dead_one_is_reported(dashboard, read, database, clock):
    assert await Candidates(database, dashboard.school_class.id).claim_run(10, clock(), clock())
    files = {"essays": ("essay.txt", NEW.encode())}
    assert "still working" in await read(await dashboard.post("/mine", files), 422)
    clock.advance(minutes=5)
    assert "stopped before it finished" in await read(await dashboard.get("/mine"))
    assert candidate_of(await mine(dashboard, read, files, language="ja"))
