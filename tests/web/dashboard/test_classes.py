import pytest

from bot.tutor.classes.invitations import qr_code
from tests.support.databases import on_both_databases

MARKUP = '<img src=x onerror="alert(1)">{{ 7*7 }}'


async def open_class(dashboard, name):
    return await dashboard.client.post("/dashboard", data={"csrf": dashboard.csrf, "name": name})


async def test_a_new_class_leads_to_its_invitation_and_the_notice_shows_once(dashboard):
    response = await open_class(dashboard, "English club")
    assert response.url.path.endswith("/invite")
    assert "Your class is open" in await response.text()
    home = await (await dashboard.client.get("/dashboard")).text()
    assert "English club" in home
    assert "Your class is open" not in home


@pytest.mark.parametrize(("name", "cause"), [(" ", "needs a name"), ("x" * 61, "too long")])
async def test_a_bad_name_is_refused_and_kept_in_the_form(dashboard, name, cause):
    for response in (await open_class(dashboard, name), await dashboard.post("/settings/name", name=name)):
        assert response.status == 422
        assert cause in await response.text()
        assert name.strip() in await response.text()


async def test_the_list_of_teachers_also_holds_in_the_dashboard(dashboard, tutor):
    tutor.services.school.teachers = frozenset()
    assert (await open_class(dashboard, "Club")).status == 422


@on_both_databases
async def test_names_stay_text(dashboard):
    await dashboard.post("/settings/name", name=f"{MARKUP}\0")
    await dashboard.post(f"/settings/members/{dashboard.members['Yui'].id}/name", name=MARKUP)
    await dashboard.post("/assignments", kind="writing", prompt=f"{MARKUP}\0")
    pages = [await dashboard.html(path) for path in ("/settings", "/invite", "/assignments", "/assignments/1")]
    for html in (*pages, await (await dashboard.client.get("/dashboard")).text()):
        assert "&lt;img src=x onerror=&#34;alert(1)&#34;&gt;{{ 7*7 }}" in html
        assert "<img src=x" not in html


async def test_two_classes_of_one_teacher_cannot_share_a_name(dashboard):
    await open_class(dashboard, "Club")
    assert "already have" in await (await dashboard.post("/settings/name", name="club")).text()
    assert "new name is saved" in await (await dashboard.post("/settings/name", name="CLASS 2B")).text()


async def test_the_qr_code_leads_where_the_page_says_and_can_be_renewed(dashboard, tutor, person):
    code = dashboard.school_class.code
    assert "only on the computer that runs Akapen" in await dashboard.html("/invite")
    tutor.services.school.bot_username = "akapen_bot"
    for way, link in {"": "https://t.me/akapen_bot?start=", "web": "http://127.0.0.1:8080/?join="}.items():
        assert link + code in await dashboard.html("/invite", way=way)
        assert await (await dashboard.get("/invite/qr.png", way=way)).read() == qr_code(link + code)
    assert code not in await (await dashboard.post("/invite/renew")).text()
    assert "don't know" in (await person("Rin").send(f"/join {code}")).text


async def test_a_removed_learner_is_told(dashboard):
    yui = dashboard.members["Yui"]
    assert "Yui" not in await (await dashboard.post(f"/settings/members/{yui.id}/remove")).text()
    assert "taken you out" in (await yui.notices())[0].text
    assert not await dashboard.members["Ken"].notices()


@on_both_databases
async def test_deleting_a_class_tells_its_members_and_leaves_their_history(dashboard):
    yui = dashboard.members["Yui"]
    await yui.send("He will go back Japan.")
    await dashboard.post("/assignments", kind="writing", prompt="Your town")
    assert "has been deleted" in await (await dashboard.post("/settings/delete")).text()
    assert (await dashboard.get("/settings")).status == 404
    assert "has closed" in (await yui.notices())[-1].text
    assert "Japan" in (await yui.send("/history")).text
