import asyncio

import pytest
from aiohttp.test_utils import TestServer
from sqlalchemy import func, literal, select

from bot.store.mailbox import MARKS_LAST, Mailbox
from bot.store.models.history import Message
from bot.store.models.telegram import TelegramMark, TelegramUpdate
from bot.telegram.connection import TokenRefused, verify_token
from bot.tutor import conversation, flooding
from tests.support.bot_api import LEARNER, ME, TOKEN, BotApi, Refusal, until
from tests.support.databases import on_both_databases

JAPAN = "He will go back Japan."


def first_lines(replies):
    return [reply["text"].partition("\n")[0] for reply in replies]


async def count(database, table):
    async with database.transaction() as session:
        return await session.scalar(select(func.count()).select_from(table))


@on_both_databases
async def test_a_backlog_is_answered_with_each_chat_in_order(telegram, running, settled):
    texts = [f"This is message {number}." for number in range(8)]
    for text in texts:
        for user in (1, 2, 3):
            telegram.write(text, user=user)
    async with running():
        replies = await settled()
    for user in (1, 2, 3):
        assert first_lines(reply for reply in replies if reply["chat_id"] == user) == texts


async def test_confirmed_updates_survive_a_stop_and_count_once(telegram, running, settled, abrupt, scripted):
    telegram.refusals["sendMessage"].append(Refusal(429, "Too Many Requests", retry_after=3600))
    telegram.write(JAPAN)
    telegram.write("Next.")
    async with running():
        await until(lambda: telegram.calls["sendMessage"] and not telegram.updates)
    async with running():
        assert first_lines(await settled()) == ["He will go back to Japan.", "Next."]
    assert [text for text, _ in scripted.calls] == [JAPAN, "Next."]


async def test_repeats_edits_and_buttons_after_a_restart(telegram, running, settled):
    async with running():
        message = telegram.write(JAPAN)
        (reply,) = await settled()
    telegram.push(message=message)
    telegram.press(reply, "Why?")
    telegram.edit(message, "I like tea.")
    async with running():
        edited, why = await settled()
    assert edited["text"].startswith("I like tea.")
    assert why["text"].endswith("A goal.")


async def test_a_stop_finishes_the_work_in_hand_and_leaves_the_rest(telegram, running, scripted, mailbox):
    telegram.write("I walk slowly.")
    telegram.write("Next.")
    async with running():
        await until(lambda: scripted.calls)
        asyncio.get_running_loop().call_later(0.1, scripted.released.set)
    assert (first_lines(telegram.messages.values()), await mailbox.backlog()) == (["I walk slowly."], (1, 0))


@on_both_databases
async def test_what_the_first_release_left_is_answered(telegram, running, settled, database):
    for text in ("One.", "Two."):
        telegram.write(text)
    async with database.transaction() as session:
        session.add_all(TelegramUpdate(bot_id=ME["id"], update_id=u["update_id"], payload=u) for u in telegram.updates)
    del telegram.updates[0]  # the other had not been confirmed yet
    async with running():
        assert first_lines(await settled()) == ["One.", "Two."]


async def test_a_number_that_is_used_again_is_no_repeat_and_old_marks_go(telegram, running, settled, database, clock):
    async with running():
        for text in ("One.", "Two."):
            telegram.write(text)
            telegram.updates[-1]["update_id"] = 500
            await settled()
            await until(lambda: "offset" not in telegram.calls["getUpdates"][-1])
    assert first_lines(telegram.messages.values()) == ["One.", "Two."]
    for now, marks in ((clock(), 2), (clock() + 2 * MARKS_LAST, 0)):
        await Mailbox(database, ME["id"]).prune(now)
        assert await count(database, TelegramMark) == marks


async def test_an_update_that_another_has_answered_leaves_no_history(telegram, running, scripted, mailbox, database):
    telegram.write("I walk slowly.")
    (update,) = telegram.updates
    async with running():
        await until(lambda: scripted.calls)
        await mailbox.finish(update["update_id"])
        scripted.released.set()
    assert (telegram.messages, await count(database, Message)) == ({}, 0)


@on_both_databases
async def test_what_the_database_will_never_take_is_no_outage(telegram, running, settled, monkeypatch):
    async def ask_too_much(turn, _argument):
        async with turn.database.transaction() as session:
            await session.execute(select(*map(literal, range(2500))))

    monkeypatch.setitem(conversation._COMMANDS, "huge", ask_too_much)
    telegram.write("/huge")
    telegram.write("Hello.")
    async with running():
        apology, greeting = first_lines(await settled())
    assert (apology[:5], greeting) == ("Sorry", "Hello.")


async def test_a_server_that_is_gone_is_waited_for_without_naming_the_token(telegram, running, caplog):
    async with TestServer(BotApi().app) as server:
        telegram.url = str(server.make_url("")).rstrip("/")
    async with running():
        await until(lambda: "Cannot reach Telegram (ClientConnectorError)" in caplog.text)
    assert TOKEN not in caplog.text


async def test_an_outage_gets_one_line_however_many_chats_wait(telegram, running, settled, caplog):
    caplog.set_level("INFO", "bot")
    telegram.refusals["sendMessage"] = [Refusal(502, "Bad Gateway")] * 100_000
    for user in range(1, 6):
        telegram.write("Hello.", user=user)
    async with running():
        await until(lambda: len({call["chat_id"] for call in telegram.calls["sendMessage"]}) == 5)
        telegram.refusals.clear()
        assert len(await settled()) == 5
    assert (caplog.text.count("Cannot reach Telegram"), caplog.text.count("Telegram answers again")) == (1, 1)


async def test_a_rate_limit_is_waited_out_in_order(telegram, bot, settled):
    telegram.refusals["sendMessage"].append(Refusal(429, "Too Many Requests", retry_after=1))
    telegram.write("One.")
    telegram.write("Two.")
    assert first_lines(await settled()) == ["One.", "Two."]


async def test_a_chat_that_must_wait_delays_no_other(telegram, running, abrupt):
    telegram.refusals["sendMessage"].append(Refusal(429, "Too Many Requests", retry_after=3600))
    async with running():
        telegram.write("One.")
        await until(lambda: telegram.calls["sendMessage"])
        telegram.write("Two.", user=2)
        assert first_lines(await telegram.replies(1)) == ["Two."]


async def test_a_block_a_refusal_and_a_crash_stop_nothing(telegram, bot, settled):
    telegram.blocked.add(2)
    telegram.write("Goodbye.", user=2)
    await settled()
    telegram.refusals["sendMessage"].append(Refusal(400, "Bad Request: not enough rights"))
    for text in ("Refused.", "This will crash.", "Hello."):
        telegram.write(text)
    apology, greeting = await settled()
    assert apology["text"].startswith("Sorry")
    assert (greeting["chat_id"], first_lines([greeting])) == (LEARNER, ["Hello."])


async def test_outages_and_a_second_poller_are_reported_and_outlasted(telegram, running, settled, caplog):
    for method in ("getMe", "getUpdates", "sendMessage"):
        telegram.refusals[method].append(Refusal(502, "Bad Gateway"))
    telegram.refusals["getUpdates"].append(Refusal(409, "Conflict: terminated by other getUpdates request"))
    telegram.write("Hello.")
    async with running():
        assert first_lines(await settled()) == ["Hello."]
    assert "Cannot reach Telegram (Bad Gateway)" in caplog.text
    assert "Another program is using this bot's token" in caplog.text


@pytest.mark.parametrize("token", ["1:wrong", "not a token", "１:あ"])
async def test_a_wrong_token_is_refused(telegram, token):
    with pytest.raises(TokenRefused):
        await verify_token(token, telegram.url)


async def test_an_outage_is_not_taken_for_a_wrong_token(telegram):
    telegram.refusals["getMe"].append(Refusal(502, "Bad Gateway"))
    await verify_token(TOKEN, telegram.url)


async def test_a_token_revoked_while_running_stops_the_bot(telegram, running):
    with pytest.raises(TokenRefused):
        async with running() as task:
            await until(lambda: telegram.calls["getUpdates"])
            telegram.token = "4242:new"
            await task


async def test_a_flood_is_told_at_once_and_only_once(telegram, running, settled, monkeypatch):
    monkeypatch.setattr(flooding, "BURST", 5)
    monkeypatch.setattr(flooding, "MESSAGES_PER_MINUTE", 0)
    for number in range(9):
        telegram.write(f"This is message {number}.")
    async with running():
        refusal, *replies = await settled()
    assert "skipping" in refusal["text"]
    assert first_lines(replies) == [f"This is message {number}." for number in range(5)]
