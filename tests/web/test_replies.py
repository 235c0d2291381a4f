"""The web chat carries all that a reply can hold."""

import asyncio
import re
from dataclasses import replace

import pytest
from sqlalchemy import func, select
from sqlalchemy.exc import OperationalError

from bot.store.models import Base
from bot.store.models.history import Message
from bot.store.models.learners import Learner
from bot.store.models.web import WebFile, WebTurn
from bot.store.transcripts import FILES_KEPT, Transcript
from bot.tutor.replies import Block, Button, File, Quiz, Reply, Span
from bot.web.chat import routes
from tests.support.databases import on_both_databases

JAPAN = "He will go back Japan."
FETCH = {"X-Requested-With": "fetch"}
CHART = File("chart.png", "image/png", b"\x89PNG", 'Errors "fell" <a lot>')
EXPORT = File('私の "data".html', "text/html", b"<script>")


async def post(client, **form):
    response = await client.post("/chat", data=form, headers=FETCH)
    assert response.status == 200
    return await response.text()


async def page_of(client, path="/", **options):
    return await (await client.get(path, **options)).text()


async def count(database, table):
    async with database.transaction() as session:
        return await session.scalar(select(func.count()).select_from(table))


async def the_learner(database):
    async with database.transaction() as session:
        return (await session.scalars(select(Learner))).one()


def turn_id(html):
    return re.search(r'data-id="(\d+)"', html)[1]


async def test_a_quiz_shows_its_answer_only_once_it_is_answered(client, replying):
    replying(ask=Reply((), quiz=Quiz("I listen ___ music.", ("at", "to"), 1, "mark:7")), mark=Reply.of("Not quite."))
    asked = await post(client, text="/ask")
    assert re.findall(r'value="(mark:.*?)"', asked) == ["mark:7:0", "mark:7:1"]
    assert "✓" not in asked
    await post(client, action="mark:7:0", turn=turn_id(asked))
    await post(client, action="mark:7:1", turn=turn_id(asked))
    page = await page_of(client)
    assert re.findall(r'value="mark:7:(\d)" class="(\w+)"', page) == [("0", "wrong"), ("1", "right")]
    assert "Not quite." in page


@on_both_databases
async def test_files_are_served_only_to_their_owner(client, replying):
    replying(files=Reply((), files=(CHART, EXPORT)))
    await post(client, text="/files")
    page = await page_of(client)
    assert 'alt="Errors &#34;fell&#34; &lt;a lot&gt;"' in page
    picture, download = (f"/{path}" for path in dict.fromkeys(re.findall(r"chat/files/\d+", page)))
    assert await (await client.get(picture)).read() == CHART.content
    saved = await client.get(download)
    assert (saved.content_disposition.type, await saved.read()) == ("attachment", EXPORT.content)
    client.session.cookie_jar.clear()
    assert (await client.get(picture)).status == 404
    await post(client, text=JAPAN)
    assert (await client.get(download)).status == 404


async def test_only_the_latest_files_are_kept(client, replying, database):
    replying(files=Reply((), files=(CHART,) * (FILES_KEPT - 1)))
    for _ in range(2):
        await post(client, text="/files")
    assert await count(database, WebFile) == FILES_KEPT


@on_both_databases
async def test_a_reply_in_place_rewrites_only_the_pressers_own_turn(client, replying, database):
    first = Reply((Block.of("Page one"),), (Button("Next", "next:"),), files=(CHART,))
    replying(first=first, next=Reply((Block.of("Page two"),), in_place=True, files=(EXPORT,)))
    turn = turn_id(await post(client, text="/first"))
    cookies = client.session.cookie_jar.filter_cookies(client.make_url("/"))
    client.session.cookie_jar.clear()
    assert turn_id(await post(client, action="next:", turn=turn)) != turn
    client.session.cookie_jar.update_cookies(cookies, client.make_url("/"))
    assert "Page one" in await page_of(client)
    assert turn_id(await post(client, action="next:", turn=turn)) == turn
    page = await page_of(client)
    assert ("/first" in page, "Page one" in page, "Page two" in page) == (True, False, True)
    assert ('<img src="chat/files' in page, 'class="download"' in page) == (False, True)


async def test_further_replies_rows_and_links(client, replying):
    words = tuple(Button(word, "word:", new_row=word == "He") for word in "He will go back to Japan soon".split())
    links = Block((Span("good", url="https://example.test/?a&b"), Span("bad", url="javascript:alert(1)")))
    second = Reply((links,), (Button("Help", "help:"), *words), then=(Reply.of("Third"),))
    replying(chain=replace(Reply.of("First"), then=(second,)))
    html = await post(client, text="/chain")
    assert re.findall("First|good|Third", html) == ["First", "good", "Third"]
    assert re.findall(r'class="(row.*?)"', html) == ["row", "row many"]
    assert re.findall(r'href="(.*?)"', html) == ["https://example.test/?a&amp;b"]


async def test_a_fleeting_reply_is_shown_once_even_without_a_script(client, replying):
    replying(toast=Reply.of("Already done.", fleeting=True))
    assert 'data-passing="Already done."' in await post(client, action="toast:")
    assert "Already done." in await (await client.post("/chat", data={"action": "toast:"})).text()
    assert "Already done." not in await page_of(client)


@pytest.mark.parametrize("headers", [FETCH, {}])
async def test_forgetting_leaves_no_row_and_no_transcript(client, database, replying, headers):
    replying(files=Reply((), files=(CHART,)))
    await post(client, text=JAPAN)
    await post(client, text="/files")
    confirm = re.search(r'name="action" value="(.+?)"', await post(client, text="/forget"))[1]
    farewell = await (await client.post("/chat", data={"action": confirm}, headers=headers)).text()
    assert 'class="tutor"' in farewell
    assert "<ins>" not in farewell + await page_of(client)
    assert "data-afresh" in await page_of(client, "/chat/news?after=3")
    assert [await count(database, table) for table in Base.metadata.sorted_tables if await count(database, table)] == []


@on_both_databases
async def test_a_notice_joins_the_transcript_once(client, tutor, database):
    last = turn_id(await post(client, text=JAPAN))
    await tutor.services.notify(await the_learner(database), Reply.of("Time for a drill."))
    await asyncio.gather(*(page_of(client, f"/chat/news?after={last}") for _ in range(3)))
    news = await page_of(client, f"/chat/news?after={last}")
    assert (news.count("Time for a drill."), JAPAN in news) == (1, False)
    await tutor.services.notify(await the_learner(database), Reply.of("Homework."))
    assert re.findall("Time for a drill|Homework", await page_of(client)) == ["Time for a drill", "Homework"]


async def test_an_invitation_does_nothing_until_its_button_is_pressed(client, database):
    page = await page_of(client, params={"join": 'AB"><b>'})
    assert 'name="text" value="/start AB&#34;&gt;&lt;b&gt;"' in page
    assert await count(database, Learner) == 0


async def test_the_page_follows_the_browser_and_then_the_learners_choice(client):
    assert '<html lang="ru">' in await page_of(client, headers={"Accept-Language": "ru-RU"})
    assert '<html lang="en">' in await page_of(client, headers={"Accept-Language": "xx"})
    await post(client, text=JAPAN)
    await post(client, action="start:language:ja")
    page = await page_of(client, headers={"Accept-Language": "ru-RU"})
    assert '<html lang="ja">' in page
    assert re.findall(r'class="(tutor|corrected)" lang="(\w+)"', page)[:2] == [("tutor", "en"), ("corrected", "en")]


async def test_a_transcript_of_the_first_release_still_opens(client, database, clock):
    await post(client, text=JAPAN)
    line = [{"text": "An old reply", "style": "added", "url": None}]
    block = {"line": line, "role": "corrected", "number": None, "label": "", "detail": ""}
    old = {"blocks": [block], "buttons": [{"label": "Why?", "action": "why:1:0"}], "fleeting": False}
    learner = await the_learner(database)
    async with database.transaction() as session:
        session.add(WebTurn(learner_id=learner.id, text=None, reply=old, sent_at=clock()))
    assert "<ins>An old reply</ins>" in await page_of(client)


async def test_one_visitors_messages_are_answered_in_order(client, scripted):
    await client.get("/")
    first = asyncio.create_task(post(client, text="I write slowly."))
    while not scripted.calls:  # noqa: ASYNC110
        await asyncio.sleep(0.01)
    second = asyncio.create_task(post(client, text="I write fast."))
    await asyncio.wait([second], timeout=0.2)
    scripted.released.set()
    assert int(turn_id(await first)) < int(turn_id(await second))


async def test_when_the_transcript_cannot_be_written_neither_is_the_history(client, database, monkeypatch):
    async def fail(*_):
        raise OperationalError("INSERT", None, OSError("database or disk is full"))

    monkeypatch.setattr(Transcript, "save", fail)
    response = await client.post("/chat", data={"text": JAPAN})
    assert (response.status, "try again" in await response.text()) == (503, True)
    assert await count(database, Message) == 0


async def test_health_tells_of_a_database_that_has_gone(client, database):
    async with database.engine.begin() as connection:
        await connection.exec_driver_sql("ALTER TABLE learners RENAME TO gone")
    assert [(await client.get(path)).status for path in ("/healthz", "/")] == [503, 503]


async def test_one_address_can_make_only_so_many_visitors(serve, monkeypatch, clock):
    monkeypatch.setattr(routes, "NEW_VISITORS_AT_ONCE", 2)
    client = await serve()

    async def newcomer(address):
        client.session.cookie_jar.clear()
        return (await client.post("/chat", data={"text": JAPAN}, headers={"X-Forwarded-For": address})).status

    assert [await newcomer(f"10.0.0.{number}, 2001:db8::{number}") for number in (1, 2, 3)] == [200, 200, 429]
    assert await newcomer("192.0.2.1") == 200
    clock.advance(minutes=1)
    assert await newcomer("2001:db8::4") == 200
    for _ in range(3):
        assert (await client.post("/chat", data={"text": JAPAN}, headers={"X-Forwarded-For": "2001:db8::4"})).ok
