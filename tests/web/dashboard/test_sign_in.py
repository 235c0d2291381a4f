import asyncio
import re

import pytest
from aiohttp.test_utils import TestClient, TestServer
from sqlalchemy import select

from bot.store.models.classes import Pass
from bot.web.app import create_app
from bot.web.dashboard.access import SESSION_COOKIE
from bot.web.dashboard.sign_in import WRONG_LINKS
from tests.support.databases import on_both_databases


@pytest.fixture
def new_link(dashboard):
    async def ask():
        return re.search(r"/sign-in/\S+", (await dashboard.teacher.send("/class")).text)[0]

    return ask


@on_both_databases
async def test_a_link_survives_previews_and_signs_in_once(client, new_link):
    link = await new_link()
    for method in ("GET", "HEAD", "GET"):
        assert (await client.request(method, link)).status == 200
    assert (await client.get("/dashboard")).status == 403
    tries = await asyncio.gather(*(client.post(link, allow_redirects=False) for _ in range(3)))
    assert sorted(response.status for response in tries) == [303, 403, 403]
    assert "Class 2B" in await (await client.get("/dashboard")).text()
    assert "still signed in" in await (await client.get(link)).text()


async def test_links_and_sessions_run_out(client, new_link, clock):
    link = await new_link()
    clock.advance(minutes=15)
    assert "work any more" in await (await client.post(link)).text()
    await client.post(await new_link(), allow_redirects=False)
    clock.advance(days=29)
    assert (await client.get("/dashboard")).status == 200
    clock.advance(days=1)
    assert (await client.get("/dashboard")).status == 403


async def test_the_cookie_is_guarded_and_the_database_holds_no_secret(client, new_link, database, tutor):
    link, unused = await new_link(), await new_link()
    response = await client.post(link, allow_redirects=False, headers={"X-Forwarded-Proto": "https"})
    cookie = response.cookies[SESSION_COOKIE]
    assert (cookie["httponly"], cookie["samesite"], cookie["secure"]) == (True, "Lax", True)
    async with database.transaction() as session:
        stored = list(await session.scalars(select(Pass.secret_hash)))
    async with TestClient(TestServer(create_app(tutor, database))) as other_front_end:

        async def status(secret):
            return (await other_front_end.get("/dashboard", headers={"Cookie": f"{SESSION_COOKIE}={secret}"})).status

        assert await status(cookie.value) == 200
        assert {await status(secret) for secret in (*stored, unused.rpartition("/")[2])} == {403}
    assert (await client.post(f"/sign-in/{cookie.value}")).status == 403


async def test_another_site_cannot_sign_a_visitor_in(client, new_link):
    link = await new_link()
    assert (await client.post(link, headers={"Sec-Fetch-Site": "cross-site"})).status == 403
    assert (await client.get(link)).status == 200


@pytest.mark.parametrize(("fields", "elsewhere"), [({}, 200), ({"everywhere": "yes"}, 403)])
async def test_signing_out_ends_the_session_on_the_server(dashboard, client, new_link, fields, elsewhere):
    await client.post(await new_link(), allow_redirects=False)
    response = await dashboard.client.post("/dashboard/sign-out", data={"csrf": dashboard.csrf, **fields})
    assert "You have signed out" in await response.text()
    old_cookie = {"Cookie": f"{SESSION_COOKIE}={dashboard.secret}"}
    assert (await dashboard.client.get("/dashboard", headers=old_cookie)).status == 403
    assert (await client.get("/dashboard")).status == elsewhere


async def test_wrong_links_are_limited_but_never_lock_out_a_right_one(client, new_link, clock):
    statuses = [(await client.post(f"/sign-in/{number}")).status for number in range(WRONG_LINKS.failures + 1)]
    assert statuses == [403] * WRONG_LINKS.failures + [429]
    link = await new_link()
    assert (await client.get(link)).status == 200
    assert (await client.post(link, allow_redirects=False)).status == 303
    clock.advance(minutes=10)
    assert (await client.post("/sign-in/wrong")).status == 403


async def test_every_address_keeps_the_prefix_of_the_public_url(dashboard, client, new_link, tutor):
    tutor.services.school.public_url = "https://school.example/english"
    response = await client.post(await new_link(), allow_redirects=False)
    assert response.headers["Location"] == "/english" + dashboard.path()
    assert response.cookies[SESSION_COOKIE]["path"] == "/english/"
    for path in ("/invite", "/settings", "/assignments"):
        addresses = re.findall(r'(?:href|src|action)="([^"#]+)"', await dashboard.html(path))
        assert len(addresses) > 10
        assert all(address.startswith("/english/") for address in addresses)
