from bot.store.models.history import Correction
from bot.tutor.replies import Role
from tests.support.databases import on_both_databases
from tests.support.talk import in_group, labels, rows

JAPAN = "He will go back Japan."


def remark(reply):
    return next((block.line[0].text for block in reply.blocks if block.role is Role.REMARK), "")


@on_both_databases
async def test_each_repeat_is_explained_in_another_way(person, database):
    yui = person()
    replies = [await yui.send(f"{name} will go back Japan.") for name in ("I", "We", "You", "They", "Ken")]
    usual, why, example, own, again = (reply.blocks[1].detail for reply in replies)
    assert (usual, why, again) == ('Put "to" before a place.', "A goal.", usual)
    assert "another example" in example
    assert "your own words from Jan 7:\n✗ go back Japan" in own
    assert "Why?" not in labels(replies[1])
    assert {(each.point, each.explanation) for each in await rows(database, Correction)} == {
        ("frame:go-to-place", usual)
    }


async def test_the_count_is_mentioned_only_now_and_then(person, clock):
    yui, mentioned = person(), []
    for day in range(1, 15):
        if said := remark(await yui.send(JAPAN)):
            assert said.endswith("twice this week." if day == 2 else f"{day} times this week.")
            mentioned.append(day)
        clock.advance(days=1)
    assert mentioned == [2, 3, 5]


async def test_an_old_error_is_recalled_by_its_date_and_an_older_one_not_at_all(person, clock):
    yui = person()
    await yui.send(JAPAN)
    clock.advance(days=20)
    assert "Jan 7" in remark(await yui.send(JAPAN))
    clock.advance(days=61)
    assert not remark(await yui.send(JAPAN))


async def test_another_point_of_the_same_kind_is_no_repeat(person):
    yui = person()
    await yui.send(JAPAN)
    assert not remark(await yui.send("I am afraid from it."))


async def test_a_group_sees_no_history_and_no_settings(person):
    yui = person()
    await yui.send(JAPAN)
    await yui.press("settings:hint_first:1")
    await yui.press("settings:strict:1")
    reply = await in_group(yui).send("he will go back Japan")
    assert reply.text == (await in_group(person("Ken")).send("he will go back Japan")).text
    for command in ("/history", "/stats", "/settings", "/language", "/dictionary", "/export", "/forget"):
        assert "private" in (await yui.send(command)).text
    for button in ("history:1", "settings:", "dictionary:", "reveal:1", "start:skip", "forget:no"):
        assert (await yui.press(button)).text.startswith("This button")
