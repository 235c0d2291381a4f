import re

import pytest
from aiohttp import FormData

from bot.web.dashboard.access import MOST_FORM_BYTES, MOST_UPLOAD_BYTES, SESSION_COOKIE

SECRETS = ("Class 2B", "Yui", "Japan")


def guarded_routes(dashboard):
    """Every route under /classes and /dashboard, with the first row's id wherever one is needed."""
    for route in dashboard.client.app.router.routes():
        if (path := route.resource.canonical).startswith(("/classes", "/dashboard")):
            path = path.replace("{class_id}", str(dashboard.school_class.id))
            path = path.replace("{learner_id}", str(dashboard.members["Yui"].id))
            yield route.method.replace("*", "POST"), re.sub(r"\{\w+\}", "1", path)


def test_no_page_of_the_dashboard_lies_outside_the_walk(dashboard):
    ours = [route for route in dashboard.client.app.router.routes() if ".dashboard." in route.handler.__module__]
    outside = {route.resource.canonical for route in ours}
    assert {path for path in outside if not path.startswith(("/classes/{class_id}", "/dashboard"))} == {
        "/sign-in/{link}"
    }


async def test_every_route_refuses_a_stranger_a_learner_another_teacher_and_a_forged_form(
    dashboard, open_dashboard, client
):
    await dashboard.members["Yui"].send("He will go back Japan.")
    await dashboard.post("/assignments", kind="writing", prompt="Japan")
    other, learner = await open_dashboard("Mori", "Class 3A"), await open_dashboard("Ken", "Unused")
    learner.client.session.cookie_jar.clear()
    await learner.client.get("/")
    await learner.client.post("/chat", data={"action": f"join:{dashboard.school_class.code}"})
    (chat_cookie,) = [each.value for each in learner.client.session.cookie_jar if each.key == "akapen_session"]
    learner.client.session.cookie_jar.update_cookies({SESSION_COOKIE: chat_cookie}, learner.client.make_url("/"))
    before = await dashboard.html("/settings")
    assert ">4</span>" in before

    routes = list(guarded_routes(dashboard))
    assert len(routes) > 20
    for method, path in routes:
        visits = [(client, dashboard.csrf, 403), (learner.client, dashboard.csrf, 403)]
        if path.startswith("/classes"):
            visits.append((other.client, other.csrf, 404))
        for visitor, token, status in visits:
            form = {"csrf": token, "name": "Taken"} if method == "POST" else None
            response = await visitor.request(method, path, data=form, allow_redirects=False)
            text = await response.text()
            assert response.status == status, (method, path)
            assert not [secret for secret in SECRETS if secret in text], (method, path)
        if method not in ("GET", "HEAD"):
            for form in ({}, {"csrf": ""}, {"csrf": other.csrf}, {"csrf": "é"}):
                response = await dashboard.client.request(method, path, data=form | {"name": "Taken"})
                assert response.status == 403, (method, path)
    assert await dashboard.html("/settings") == before


async def test_every_page_is_uncached_has_a_policy_and_puts_a_token_in_its_forms(dashboard):
    await dashboard.post("/assignments", kind="writing", prompt="Japan")
    for path in (path for method, path in guarded_routes(dashboard) if method == "GET" and "." not in path):
        response = await dashboard.client.get(path)
        assert response.status < 500, path
        assert response.headers["Cache-Control"] == "no-store", path
        assert "default-src 'none'" in response.headers["Content-Security-Policy"], path
        if response.content_type == "text/html":
            forms = re.findall(r'<form[^>]*method="post".*?</form>', await response.text(), re.DOTALL)
            assert all(dashboard.csrf in form for form in forms), path


async def test_a_teacher_cannot_reach_another_classs_rows_through_their_own(dashboard, open_dashboard):
    await dashboard.post("/assignments", kind="writing", prompt="Japan")
    other, member = await open_dashboard("Mori", "Class 3A"), f"/settings/members/{dashboard.members['Yui'].id}"
    assert (await other.get("/assignments/1")).status == 404
    for path in ("/assignments/1/delete", f"{member}/remove", f"{member}/name"):
        assert (await other.post(path, name="Taken")).status == 404


@pytest.mark.parametrize("class_id", ["0", "-1", "x", "9" * 30, "١"])
async def test_an_odd_class_id_is_not_found(dashboard, class_id):
    assert (await dashboard.client.get(f"/classes/{class_id}/invite")).status == 404


@pytest.mark.filterwarnings("ignore::ResourceWarning")
async def test_a_form_that_is_too_large_or_unreadable_is_refused(dashboard):
    path = dashboard.path("/settings/name")
    assert (await dashboard.post("/settings/name", name="x" * MOST_FORM_BYTES)).status == 413
    upload = FormData({"csrf": dashboard.csrf})
    upload.add_field("file", b"x" * (MOST_UPLOAD_BYTES + 1), filename="big.txt")
    assert "up to 20 MB" in await (await dashboard.client.post(path, data=upload)).text()
    for kind in ("multipart/form-data", "multipart/form-data; boundary=x", "application/x-www-form-urlencoded"):
        assert (await dashboard.client.post(path, data=b"\xff", headers={"Content-Type": kind})).status == 400
