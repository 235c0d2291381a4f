import re

import pytest
from sqlalchemy import select

from bot.store.models.learners import Learner
from bot.web.security import COOKIE
from tests.support.databases import on_both_databases

JAPAN = {"text": "He will go back Japan."}
FETCH = {"X-Requested-With": "fetch"}


async def test_health(client):
    assert (await client.get("/healthz")).status == 200


@on_both_databases
async def test_the_chat_works_without_a_script(client):
    page = await (await client.post("/chat", data=JAPAN)).text()
    assert "He will go back <ins>to</ins> Japan." in page
    why = re.search(r'name="action" value="(.+?)"', page)[1]
    assert "A goal." in await (await client.post("/chat", data={"action": why})).text()


async def test_visitors_see_nothing_of_each_other(client):
    turn = await (await client.post("/chat", data=JAPAN, headers=FETCH)).text()
    why = re.search(r'name="action" value="(.+?)"', turn)[1]
    client.session.cookie_jar.clear()
    assert "<ins>" not in await (await client.get("/")).text()
    assert "someone else" in await (await client.post("/chat", data={"action": why}, headers=FETCH)).text()


async def test_the_cookie_is_guarded_and_never_stored(client, database):
    response = await client.post("/chat", data=JAPAN, headers=FETCH | {"X-Forwarded-Proto": "https"})
    cookie = response.cookies[COOKIE]
    assert (cookie["httponly"], cookie["samesite"], cookie["secure"]) == (True, "Lax", True)
    assert "default-src 'none'" in response.headers["Content-Security-Policy"]
    assert response.headers["Cache-Control"] == "no-store"
    async with database.transaction() as session:
        assert cookie.value not in await session.scalar(select(Learner.account))


@pytest.mark.parametrize(
    "headers",
    [
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
        {"Origin": "http://other.test"},
        {"Origin": "null"},
    ],
)
async def test_a_cross_site_post_is_refused(client, scripted, headers):
    assert (await client.post("/chat", data=JAPAN, headers=headers)).status == 403
    assert not scripted.calls


async def test_a_post_from_our_own_origin_is_taken(client):
    assert (await client.post("/chat", data=JAPAN, headers={"Origin": str(client.make_url("").origin())})).ok


async def test_the_browsers_language_is_the_first_language(client, scripted):
    await client.post("/chat", data=JAPAN, headers={"Accept-Language": "ru-RU,ru;q=0.9,en;q=0.8"})
    assert scripted.calls[0][1].first_language == "ru"


async def test_text_stays_text(client):
    page = await (await client.post("/chat", data={"text": "I like <img src=x> and {{ 7 * 7 }} very much."})).text()
    assert page.count("I like &lt;img src=x&gt; and {{ 7 * 7 }}") == 2


@pytest.mark.parametrize(
    ("body", "status", "answer"),
    [(b"", 400, "Reload"), (b"text=\xff", 400, "Reload"), (b"text=" + b"a" * 2**20, 413, "too long")],
    ids=["empty", "not-utf-8", "huge"],
)
async def test_a_bad_request_is_explained(client, body, status, answer):
    async def stream():
        yield body

    response = await client.post("/chat", data=stream(), headers={"Content-Type": "application/x-www-form-urlencoded"})
    assert response.status == status
    assert answer in await response.text()
