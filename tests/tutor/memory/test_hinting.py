import pytest

from bot.store.models.history import Message
from tests.support.talk import edit, labels, rows

TWO = "She like tea and he is teacher."


@pytest.fixture
async def yui(person):
    yui = person()
    await yui.press("settings:hint_first:1")
    return yui


async def test_the_first_reply_has_the_place_and_the_kind_and_no_answer(yui):
    await yui.send("I am afraid from dogs.")
    reply = await yui.send("I am afraid from dogs. We discussed about it. I go back Japan. We had big rain.")
    assert "afraid [from] dogs. We discussed [about] it. I go back […] Japan." in reply.text
    assert "3. Preposition: […]" in reply.text
    assert not any(answer in reply.text for answer in ("afraid of", "back to", "heavy", "this week"))
    assert labels(reply) == ["Show me"]


async def test_show_me_gives_the_usual_reply_and_stops_waiting(yui):
    await yui.send(TWO)
    reply = await yui.tap("Show me")
    assert reply.text.startswith("She likes tea and he is a teacher.\n")
    assert labels(reply) == ["Why?", "Practise", "I was right"]
    assert "✓ That looks correct" in (await yui.send("She likes tea and he is a teacher.")).text


@pytest.mark.parametrize(
    ("text", "attempt", "is_right"),
    [
        ("He will go back Japan.", "he will go back to  japan", True),
        ("He will go back Japan.", "To", True),
        ("He will go back Japan.", "at", False),
        ("He will go back Japan.", "He will go back Japan!", False),
        ("We discussed about it.", "We discussed it.", True),
        ("We discussed about it.", "We talked about it.", True),
        ("We discussed about it.", "We discussed about it", False),
        ("I like tea. She like milk.", "She likes milk.", True),
        ("I think that she like milk in her tea.", "I think that", False),
    ],
)
async def test_a_try_is_marked(yui, text, attempt, is_right):
    await yui.send(text)
    assert (await yui.send(attempt)).text.startswith("✓ Yes!" if is_right else "Not yet")


async def test_a_second_try_needs_only_what_is_left_and_no_try_is_counted(yui, database):
    await yui.send(TWO)
    reply = await yui.send("She likes tea and he is teacher.")
    assert "fixed 1 of 2" in reply.text
    assert "She likes tea and he is […] teacher" in reply.text
    assert (await yui.send("a")).text.startswith("✓ Yes!")
    assert [message.text for message in await rows(database, Message)] == [TWO]


async def test_after_two_tries_the_answer_is_given(yui):
    await yui.send(TWO)
    await yui.send(TWO)
    assert "Here is the answer.\n\nShe likes tea" in (await yui.send(TWO)).text


async def test_a_new_error_in_a_try_is_pointed_out(yui):
    await yui.send("She like the tea.")
    assert "In your new version: teh → the" in (await yui.send("She likes teh tea.")).text


@pytest.mark.parametrize("tries", [1, 2])
async def test_an_edited_try_is_a_try_and_not_new_writing(yui, database, tries):
    await yui.send("He will go back Japan.")
    for _ in range(tries):
        await yui.send("He will go back Japan!")
    assert (await edit(yui, tries, "He will go back to Japan.")).text.startswith("✓ Yes!")
    assert [message.text for message in await rows(database, Message)] == ["He will go back Japan."]


async def test_new_writing_is_no_try(yui):
    await yui.send(TWO)
    assert "✓ That looks correct" in (await yui.send("Tomorrow we visit the museum.")).text
    assert "✓ That looks correct" in (await yui.send("Thank you.")).text


async def test_strict_marking_counts_chat_slips(person):
    yui = person()
    await yui.press("settings:strict:1")
    reply = await yui.send("he likes tea")
    assert reply.text.startswith("He likes tea.\n")
    assert {block.label for block in reply.blocks[1:]} == {"Capital letter", "Punctuation"}
    assert (await yui.send("/history")).text.count("•") == 2
    await yui.press("settings:hint_first:1")
    await yui.send("he likes milk")
    assert "fixed 1 of 2" in (await yui.send("He likes milk")).text
    assert (await yui.send("He likes milk.")).text.startswith("✓ Yes!")
