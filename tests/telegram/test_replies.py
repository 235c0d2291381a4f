"""Everything that a reply can hold."""

from dataclasses import replace

import pytest
from sqlalchemy import func, select

from bot.store.learners import learner_of
from bot.store.models import Base
from bot.store.models.learners import Learner
from bot.tutor.replies import Block, Button, File, Quiz, Reply, Span
from tests.support.bot_api import LEARNER, ME, Refusal, until
from tests.support.databases import on_both_databases

CHART = File("chart.png", "image/png", b"\x89PNG\0\xff")
DECK = File("単語.tsv", "text/tab-separated-values", b"a\tb")
QUIZ = Quiz("I listen ___ music.", ("at", "to"), 1, "choose:7", "We listen to something.")
NEXT = (Button("Next", "next:"),)
EVERYTHING = Reply((Block.of("Main."),), NEXT, files=(CHART, DECK), quiz=QUIZ, then=(Reply.of("Later."),))
ACCOUNT = f"telegram:{LEARNER}"


def gist(message):
    return message.get("text") or message.get("question") or (message.get("photo") or message["document"]).name


async def test_the_parts_come_in_order(telegram, bot, settled, teach):
    turns = teach(EVERYTHING)
    telegram.write("/show")
    photo, document, text, poll, later = sent = await settled()
    assert [gist(each) for each in sent] == ["chart.png", "単語.tsv", "Main.", QUIZ.question, "Later."]
    assert (photo["photo"].content, document["document"].content) == (CHART.content, DECK.content)
    assert (poll["type"], poll["correct_option_ids"], poll["explanation"]) == ("quiz", [1], QUIZ.explanation)
    assert ("reply_markup" in text, "reply_markup" in later) == (True, False)
    assert turns[0].event.sender.name == "Yui"


async def test_a_restart_goes_on_from_the_part_that_was_due(telegram, running, settled, teach, abrupt):
    teach(EVERYTHING)
    telegram.refusals["sendPoll"].append(Refusal(429, "Too Many Requests", retry_after=3600))
    telegram.write("/show")
    async with running():
        await until(lambda: telegram.calls["sendPoll"])
    async with running():
        assert len(await settled()) == 5


@on_both_databases
async def test_a_vote_is_a_press_in_its_place_even_after_a_restart(telegram, running, settled, teach):
    teach(Reply((), quiz=QUIZ))
    turns = teach(Reply((Block.of("Right."),), in_place=True), "choose")
    async with running():
        telegram.write("/show")
        (poll,) = await settled()
    telegram.write("Before.")
    telegram.vote(poll, 0, user=99)  # it was forwarded
    telegram.vote(poll, 1)
    telegram.write("After.")
    async with running():
        assert [gist(each).partition("\n")[0] for each in (await settled())[1:]] == ["Before.", "Right.", "After."]
    assert (turns[-1].event.action, turns[-1].in_group, len(turns)) == ("choose:7:1", False, 2)


@pytest.mark.parametrize(("quiz", "group"), [(replace(QUIZ, options=("at", "to" * 51)), None), (QUIZ, -100)])
async def test_a_quiz_that_cannot_be_a_poll_gets_buttons(telegram, bot, settled, teach, quiz, group):
    teach(Reply((), quiz=quiz))
    turns = teach(Reply.of("Right."), "choose")
    telegram.write(f"/show@{ME['username']}", group=group)
    (asked,) = await settled()
    assert asked["text"] == f"{quiz.question}\n\n1. at\n2. {quiz.options[1]}"
    telegram.press(asked, "2")
    await settled()
    assert turns[-1].event.action == "choose:7:1"


async def test_an_edit_repeats_no_quiz_and_no_file(telegram, bot, settled, teach):
    turns = teach(EVERYTHING)
    message = telegram.write("/sohw")
    for text in ("/show", "/show again", "I like tea."):
        telegram.edit(message, text)
    sent = [gist(each).partition("\n")[0] for each in await settled()]
    assert sent == ["I like tea.", "chart.png", "単語.tsv", QUIZ.question, "Later."]
    assert len(turns) == 1


async def test_a_page_is_turned_in_place(telegram, bot, settled, teach):
    teach(Reply((Block.of("One."),), NEXT))
    telegram.write("/show")
    (page,) = await settled()
    teach(Reply((Block.of("Two."),), NEXT, in_place=True), "next")
    for _ in range(2):
        telegram.press(page, "Next")
    assert [each["text"] for each in await settled()] == ["Two."]
    teach(Reply((), in_place=True), "next")
    telegram.press(page, "Next")
    assert [(each["text"], each.get("reply_markup")) for each in await settled()] == [("Two.", None)]
    assert len(telegram.calls["answerCallbackQuery"]) == 3


@pytest.mark.parametrize("reply", [Reply(()), Reply.of(" \n"), Reply.of("Slow down.", fleeting=True)])
async def test_an_empty_reply_sends_nothing(telegram, bot, settled, teach, reply):
    turns = teach(reply)
    telegram.write("/show")
    assert (await settled(), len(turns)) == ([], 1)


async def test_what_telegram_refuses_goes_in_a_plainer_form(telegram, bot, settled, teach):
    teach(Reply((Block((Span("Open", url="http://localhost/"),)),), files=(CHART,)))
    telegram.refusals["sendPhoto"].append(Refusal(400, "Bad Request: PHOTO_INVALID_DIMENSIONS"))
    telegram.refusals["sendMessage"].append(Refusal(400, "Bad Request: wrong HTTP URL specified"))
    telegram.write("/show")
    file, text = await settled()
    assert (file["document"].content, text["text"], text.get("entities")) == (CHART.content, "Open", None)


async def test_forgetting_leaves_no_trace_even_in_the_files(telegram, running, settled, teach, database, tmp_path):
    async with running():
        teach(EVERYTHING)
        telegram.write("My zebra is a secret.")
        telegram.write("/show")
        await settled()
        async with database.transaction() as session:
            await session.delete(await learner_of(database, ACCOUNT))
        teach(Reply((Block.of("Goodbye."),), forgets=True))
        telegram.write("/show")
        assert (await settled())[-1]["text"] == "Goodbye."
        async with database.transaction() as session:
            await session.delete(await learner_of(database, ACCOUNT))
        telegram.block()
        await settled()
    async with database.transaction() as session:
        tables = Base.metadata.sorted_tables
        left = {each.name for each in tables if await session.scalar(select(func.count()).select_from(each))}
    assert left == {"telegram_marks"}
    assert not any(b"zebra" in path.read_bytes() for path in tmp_path.glob("akapen.db*"))


@on_both_databases
async def test_a_notice_reaches_its_learner_until_the_bot_is_blocked(telegram, running, settled, tutor, database):
    async def is_blocked(account):
        return (await learner_of(database, account)).blocked

    telegram.blocked.add(2)
    for account in ("web:1", "telegram:2", ACCOUNT):
        await tutor.services.notify(await learner_of(database, account), Reply((Block.of("Practise!"),), quiz=QUIZ))
    async with running():
        await telegram.replies(2)
        assert [(each["chat_id"], gist(each)) for each in await settled()] == [
            (LEARNER, "Practise!"),
            (LEARNER, QUIZ.question),
        ]
        assert (await is_blocked("telegram:2"), await is_blocked(ACCOUNT)) == (True, False)
        telegram.block()
        await settled()
    async with database.transaction() as session:
        assert list(await session.scalars(select(Learner.account).filter_by(blocked=False))) == ["web:1"]


async def test_the_menu_is_published_in_every_language(telegram, bot, tutor, messages):
    menus = telegram.calls["setMyCommands"]
    await until(lambda: len(menus) > len(messages.languages))
    assert [menu.get("language_code") for menu in menus] == [None, *messages.languages]
    for menu in menus:
        say = tutor.wording(menu.get("language_code"))
        assert all(each["description"] == say(f"chat.menu.{each['command']}") for each in menu["commands"])
    assert tutor.services.school.bot_username == ME["username"]
