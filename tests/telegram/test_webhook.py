import asyncio

import pytest
from aiohttp import web
from aiohttp.test_utils import TestClient, TestServer
from sqlalchemy.exc import OperationalError

from bot.store.mailbox import Mailbox
from bot.telegram import webhook as webhooks
from bot.telegram.webhook import PATH, SECRET_HEADER, Webhook, WebhookRefused
from tests.support.bot_api import Refusal, until
from tests.support.databases import on_both_databases

SECRET = "open-sesame"
KEYBOARD = {"inline_keyboard": [[{"text": "Old", "callback_data": "old:"}]]}


@pytest.fixture
def webhook():
    return Webhook("https://school.example/akapen", SECRET)


@pytest.fixture
async def post(webhook):
    app = web.Application()
    webhook.add_route(app)
    async with TestClient(TestServer(app)) as client:

        async def post(update=None, secret=SECRET, **body):
            headers = {SECRET_HEADER: secret} if secret else {}
            return (await client.post(PATH, json=update, headers=headers, **body)).status

        yield post


@on_both_databases
async def test_an_update_is_answered_once_however_often_it_comes(telegram, running, settled, webhook, post):
    telegram.write("/help")
    telegram.press({"message_id": 1, "chat_id": 5, "reply_markup": KEYBOARD}, "Old")
    updates, telegram.updates = telegram.updates, []
    async with running(webhook.open):
        for _ in range(2):
            assert set(await asyncio.gather(*(post(update) for update in updates * 3))) == {200}
            assert (len(await settled()), len(telegram.calls["answerCallbackQuery"])) == (1, 1)
        await until(lambda: telegram.webhook)
    assert (telegram.webhook["url"], telegram.webhook["secret_token"]) == (
        f"https://school.example/akapen{PATH}",
        SECRET,
    )
    assert not telegram.calls["getUpdates"]


async def test_only_an_update_from_telegram_is_taken(telegram, running, settled, webhook, post):
    telegram.write("Hello.")
    update = telegram.updates.pop()
    async with running(webhook.open):
        assert [await post(update, secret) for secret in (None, "wrong", "é")] == [403] * 3
        assert [await post(data=body) for body in (b"", b"\xff", b"[]", b'{"update_id": 1e99}')] == [400] * 4
        assert [await post({"update_id": 9, **odd}) for odd in ({"news": 1}, {"message": {"chat": 3}})] == [200] * 2
        assert await settled() == []


async def test_what_cannot_be_stored_is_not_confirmed(telegram, running, webhook, post, monkeypatch):
    async def fail(*_):
        raise OperationalError("", None, Exception("database or disk is full"))

    monkeypatch.setattr(Mailbox, "receive", fail)
    monkeypatch.setattr(webhooks, "STORE_WITHIN_SECONDS", 0.05)
    async with running(webhook.open):
        await until(lambda: telegram.webhook)
        assert await post({"update_id": 1}) == 503


async def test_an_address_that_telegram_refuses_stops_the_bot(telegram, running, webhook):
    telegram.refusals["setWebhook"].append(Refusal(400, "Bad Request: bad webhook: an HTTPS URL must be provided"))
    with pytest.raises(WebhookRefused, match=r"(?i)https"):
        async with running(webhook.open) as task:
            await task
