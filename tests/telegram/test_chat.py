import pytest

from bot.telegram import responder
from tests.support.bot_api import LANGUAGE, LEARNER, ME, Refusal, until
from tests.support.bot_api_rules import utf16_slice

pytestmark = pytest.mark.usefixtures("bot")

JAPAN = "He will go back Japan."
GROUP = -1_001_234_567_890
FILE = {"file_id": "a", "file_unique_id": "a"}
PICTURE = FILE | {"width": 1, "height": 1}


def styled(reply, kind):
    return [utf16_slice(reply["text"], entity) for entity in reply.get("entities", []) if entity["type"] == kind]


async def test_a_correction_is_marked_and_markup_stays_text(telegram, settled, scripted):
    telegram.write(f"😀 <b>&amp; *{JAPAN}")
    (reply,) = await settled()
    assert reply["text"].startswith("😀 <b>&amp; *He will go back to Japan.\n")
    assert styled(reply, "bold") == ["to", "to"]
    assert "parse_mode" not in reply
    assert scripted.calls[0][1].first_language == LANGUAGE


async def test_every_command_in_the_menu_answers(telegram, settled, tutor):
    (menu, *_) = await until(lambda: telegram.calls["setMyCommands"])
    commands = ["start from-a-link", *(entry["command"] for entry in menu["commands"])]
    asked = [telegram.write(f"/{command}")["message_id"] for command in commands]
    replies = await settled()
    assert [reply["reply_parameters"]["message_id"] for reply in replies if "reply_parameters" in reply] == asked
    say = tutor.wording(LANGUAGE)
    assert not {reply.get("text") for reply in replies} & {say("chat.apology"), say("chat.unknown_command")}


async def test_code_and_links_are_left_alone(telegram, settled):
    entities = [
        {"type": "code", "offset": 8, "length": 8},
        {"type": "text_link", "offset": 20, "length": 8, "url": "https://example.com/"},
    ]
    telegram.write("😀 Type teh name on teh page of teh site.", entities=entities)
    (reply,) = await settled()
    assert reply["text"].startswith("😀 Type teh name on teh page of the site.\n")
    assert (styled(reply, "code"), styled(reply, "text_link")) == (["teh name"], ["teh page"])


async def test_an_edit_rewrites_the_reply(telegram, settled):
    message = telegram.write(JAPAN)
    telegram.edit(message, JAPAN)
    telegram.edit(message, "He will go back to Japan.")
    (reply,) = await settled()
    assert "looks correct" in reply["text"]
    assert "reply_markup" not in reply


async def test_an_edit_whose_reply_was_deleted_gets_a_new_one(telegram, settled):
    message = telegram.write(JAPAN)
    await settled()
    telegram.messages.clear()
    telegram.edit(message, "I like tea.")
    assert len(await settled()) == 1


async def test_a_long_reply_is_split_and_shrinks_with_an_edit(telegram, settled):
    message = telegram.write("😀 I go back Japan. " * 204)
    parts = await settled()
    assert sum(part["text"].count("😀 I go back to Japan.") for part in parts) >= 202
    assert sum(len(styled(part, "bold")) for part in parts) == 204 + 3
    assert ["reply_markup" in part for part in parts] == [False] * (len(parts) - 1) + [True]
    telegram.edit(message, JAPAN)
    assert len(await settled()) == 1


async def test_why_answers_even_when_the_query_is_too_old(telegram, settled):
    telegram.write(JAPAN)
    telegram.refusals["answerCallbackQuery"].append(Refusal(400, "Bad Request: query is too old"))
    telegram.press((await settled())[0], "Why?")
    assert (await settled())[1]["text"].endswith("A goal.")


@pytest.mark.parametrize(
    ("content", "answer"),
    [
        ({"sticker": PICTURE | {"type": "regular", "is_animated": False, "is_video": False}}, "sticker"),
        ({"voice": FILE | {"duration": 1}}, "listen"),
        ({"photo": [PICTURE]}, "pictures"),
        ({"photo": [PICTURE], "caption": JAPAN}, "back to Japan"),
        ({"document": FILE}, "files"),
        ({"location": {"latitude": 1.0, "longitude": 1.0}}, "only check text"),
    ],
)
async def test_what_is_not_text(telegram, settled, content, answer):
    telegram.write(**content)
    (reply,) = await settled()
    assert answer in reply["text"]


async def test_an_album_gets_one_answer_and_a_notice_none(telegram, settled):
    for _ in range(3):
        telegram.write(photo=[PICTURE], media_group_id="album")
    telegram.write(pinned_message=telegram.write(photo=[PICTURE], media_group_id="album"))
    assert len(await settled()) == 1


async def test_a_slow_reply_shows_typing(telegram, scripted, monkeypatch):
    monkeypatch.setattr(responder, "SLOW_REPLY_SECONDS", 0.01)
    telegram.write("I walk slowly.")
    (action, *_) = await until(lambda: telegram.calls["sendChatAction"])
    assert action == {"chat_id": LEARNER, "action": "typing"}
    scripted.released.set()
    await telegram.replies(1)


async def test_in_a_group_the_bot_answers_only_when_addressed(telegram, settled):
    name = ME["username"]
    for ignored in (JAPAN, "/help@other_bot", "/weather", f"@{name}_two {JAPAN}"):
        telegram.write(ignored, group=GROUP)
    telegram.write(photo=[PICTURE], group=GROUP)
    assert await settled() == []
    asked = telegram.write(f"@{name} {JAPAN}", group=GROUP, entities=[{"type": "mention", "offset": 0, "length": 16}])
    telegram.write(
        JAPAN, group=GROUP, reply_to_message=asked | {"from": ME}, is_topic_message=True, message_thread_id=9
    )
    telegram.write(f"/history@{name}", group=GROUP)
    mentioned, replied, history = await settled()
    assert mentioned["text"].startswith("He will go back to Japan.\n")
    assert (replied["text"], replied["message_thread_id"]) == (mentioned["text"], 9)
    assert "private" in history["text"]


async def test_someone_elses_button_gives_only_a_toast(telegram, settled):
    telegram.write(f"{JAPAN} @{ME['username']}", group=GROUP)
    telegram.press((await settled())[0], "Why?", user=99)
    assert len(await settled()) == 1
    assert "someone else's" in telegram.calls["answerCallbackQuery"][0]["text"]
