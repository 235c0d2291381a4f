import pytest
from aiohttp.test_utils import TestClient, TestServer

from bot.web.app import create_app


@pytest.fixture
async def client(tutor, database):
    async with TestClient(TestServer(create_app(tutor, database))) as client:
        yield client
