from contextlib import AsyncExitStack

import pytest
from aiohttp.test_utils import TestClient, TestServer

from bot.tutor import conversation
from bot.web.app import create_app


@pytest.fixture
async def serve(tutor, database):
    """`await serve(access)` is a client of a new server."""
    async with AsyncExitStack() as stack:
        yield lambda access=None: stack.enter_async_context(TestClient(TestServer(create_app(tutor, database, access))))


@pytest.fixture
async def client(serve):
    return await serve()


@pytest.fixture
def replying(monkeypatch):
    """`replying(quiz=reply)` makes the tutor give that reply to the command /quiz, and to buttons named quiz."""

    def arrange(**replies):
        for name, reply in replies.items():

            async def handler(turn, argument, reply=reply):
                return reply

            monkeypatch.setitem(conversation._COMMANDS, name, handler)
            monkeypatch.setitem(conversation._BUTTONS, name, handler)

    return arrange
