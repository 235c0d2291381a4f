import asyncio
import re
from dataclasses import replace
from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import pytest

from bot.tutor.classes.digest import next_monday
from bot.tutor.classes.invitations import qr_code
from tests.support.databases import on_both_databases


async def test_an_invitation_has_both_links_a_code_and_a_picture_of_the_telegram_link(sato, tutor):
    tutor.services.school.bot_username = "akapen_bot"
    reply = await sato.send("/newclass Class <b>2B</b>")
    link, code = re.search(r"https://t\.me/akapen_bot\?start=(\w+)", reply.text).group(0, 1)
    assert '"Class <b>2B</b>" is open' in reply.text
    assert f"http://127.0.0.1:8080/?join={code}" in reply.text
    assert f"/join {code[:5]}-{code[5:10]}" in reply.text
    assert reply.files[0].content == qr_code(link)
    assert reply.files[0].content.startswith(b"\x89PNG")


async def test_a_class_needs_a_short_name_and_one_name_is_one_class(sato, new_class):
    assert "too long" in (await sato.send(f"/newclass {'x' * 61}")).text
    assert "What is the class called?" in (await sato.send("/newclass")).text
    assert '"Class 2B" is open' in (opened := await sato.send("Class\n2B")).text
    assert await new_class("class 2b") in opened.text


async def test_only_listed_teachers_open_classes_and_others_learn_their_id(person, tutor):
    tutor.services.school.teachers = frozenset({"telegram:1"})
    listed, unlisted, visitor = person("A"), person("B"), person("C")
    listed.sender = replace(listed.sender, account="telegram:1")
    unlisted.sender = replace(unlisted.sender, account="telegram:7654321")
    assert "is open" in (await listed.send("/newclass 2B")).text
    assert "your Telegram id, 7654321," in (await unlisted.send("/newclass 2B")).text
    assert "akapen teacher add" in (await visitor.send("/newclass")).text
    assert "/newclass" not in (await unlisted.send("/class")).text


async def test_no_link_or_invitation_goes_to_a_group(sato, new_class):
    code = await new_class()
    sato.sender = replace(sato.sender, in_group=True)
    replies = [await sato.send(text) for text in ("/class", "/newclass 3A", f"/join {code}", f"/start {code}")]
    replies += [await sato.press(action) for action in ("class:", "class-invite:1", f"join:{code}")]
    assert not [reply for reply in replies if "http" in reply.text or "Class 2B" in reply.text]


async def test_the_week_ranks_points_by_learners_and_forgets_older_errors(sato, new_class, member, clock):
    code = await new_class()
    yui, ken = await member("Yui", code), await member("Ken", code)
    await yui.send("I am afraid from dogs.")
    clock.advance(days=8)
    for learner, text in [(yui, "We discussed about it.")] * 3 + [(each, "I go back Japan.") for each in (yui, ken)]:
        await learner.send(text)
    points = [line for line in (await sato.send("/class")).text.splitlines() if line.startswith("•")]
    assert [line[line.rindex("(") :] for line in points] == ["(2 learners, 2 errors)", "(1 learner, 3 errors)"]


@on_both_databases
async def test_the_digest_comes_once_a_week_to_those_who_ask(sato, new_class, tutor, clock):
    async def digests(days):
        clock.advance(days=days)
        await asyncio.gather(tutor.sweep(), tutor.sweep())
        return [notice for notice in await sato.notices() if "digest" in notice.text]

    await new_class()
    assert not await digests(days=7)
    await sato.send("/class")
    await sato.tap("every Monday")
    assert not await digests(days=6)
    (digest,) = await digests(days=22)
    assert "Class 2B" in digest.text
    assert "/sign-in/" not in digest.text
    assert "/sign-in/" in (await sato.tap("dashboard", digest)).text
    await sato.tap("Stop")
    assert not await digests(days=7)


@pytest.mark.parametrize(
    ("now", "zone", "due"),
    [
        ("2030-01-06T21:59", "Asia/Tokyo", "2030-01-06T22:00"),
        ("2030-01-06T22:00", "Asia/Tokyo", "2030-01-13T22:00"),
        ("2030-03-27T12:00", "Europe/Madrid", "2030-04-01T05:00"),
    ],
)
def test_monday_morning_is_the_teachers_own(now, zone, due):
    now, due = (datetime.fromisoformat(each).replace(tzinfo=UTC) for each in (now, due))
    assert next_monday(now, ZoneInfo(zone)) == due
