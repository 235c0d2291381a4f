"""The real command in a process of its own, with the real checkers."""

import asyncio
import json
import os
import re
import socket
import sys
from asyncio.subprocess import PIPE

import pytest
from aiohttp import ClientSession

from bot.cli.errors import UserError
from bot.cli.serve import serve
from bot.cli.settings import Settings
from bot.cli.worker import work
from tests.support.bot_api import TOKEN

JAPAN = "He will go back Japan."


@pytest.fixture
async def akapen(tmp_path, telegram):
    started = []

    async def start(*arguments, **settings):
        settings = {"port": "0", "telegram_api_url": telegram.url} | settings
        environment = {name: value for name, value in os.environ.items() if not name.startswith("AKAPEN_")}
        environment |= {f"AKAPEN_{name.upper()}": value for name, value in settings.items()}
        command = (sys.executable, "-c", "from bot.cli.main import main; main()", *arguments)
        pipes = {"stdin": PIPE, "stdout": PIPE, "stderr": PIPE}
        started.append(await asyncio.create_subprocess_exec(*command, cwd=tmp_path, env=environment, **pipes))
        return started[-1]

    yield start
    for process in started:
        if process.returncode is None:
            process.kill()
        await process.communicate()


async def test_a_learner_is_tutored_on_telegram_and_on_the_web(akapen, telegram):
    telegram.write(JAPAN)
    telegram.write("/history")
    process, log = await akapen("serve", telegram_token=TOKEN), ""
    while not (address := re.search(r"Web chat: (\S+)", log)):
        line = await process.stderr.readline()
        assert line, log
        log += line.decode()
    async with ClientSession(address[1], headers={"X-Requested-With": "fetch"}) as session:
        assert (await session.get("/healthz")).status == 200
        assert (
            "He will go back <ins>to</ins> Japan." in await (await session.post("/chat", data={"text": JAPAN})).text()
        )
    reply, history = await telegram.replies(2)
    assert reply["text"].startswith("He will go back to Japan.\n\n1. Preposition: ")
    assert "go back to Japan" in history["text"]
    process.terminate()
    log += b"".join(await process.communicate()).decode()
    assert process.returncode == 0
    assert not any(secret in log for secret in (TOKEN, "Japan", "Traceback"))


async def test_a_wrong_token_gives_one_sentence(akapen):
    process = await akapen("serve", telegram_token="1:wrong")
    output = b"".join(await process.communicate()).decode()
    assert output == "akapen: Telegram refused the token in AKAPEN_TELEGRAM_TOKEN; copy it again from @BotFather.\n"
    assert process.returncode == 1


@pytest.mark.parametrize(
    ("command", "settings", "cause"),
    [
        ("worker", {"telegram_token": TOKEN}, "needs a postgresql:// address"),
        ("worker", {"database_url": "postgresql:///akapen"}, "needs the bot's token"),
        ("serve", {"webhook_secret": "open sesame"}, "AKAPEN_WEBHOOK_SECRET is wrong"),
    ],
)
def test_settings_that_cannot_work_are_refused_at_once(command, settings, cause):
    with pytest.raises(UserError, match=cause):
        {"worker": work, "serve": serve}[command](Settings(**settings))


async def test_a_port_in_use_gives_one_sentence(akapen):
    with socket.create_server(("127.0.0.1", 0)) as other:
        process = await akapen("serve", port=str(other.getsockname()[1]))
        (line,) = b"".join(await process.communicate()).decode().splitlines()
    assert "already in use" in line
    assert process.returncode == 1


async def test_check_answers_each_line_before_the_next_is_written(akapen):
    process = await akapen("check", "-", "--format", "jsonl", "--only", "frames")
    for line, corrected in (("", ""), (JAPAN, "He will go back to Japan."), ("Hi", "Hi")):
        process.stdin.write(f"{line}\n".encode())
        async with asyncio.timeout(300):
            assert json.loads(await process.stdout.readline())["corrected"] == corrected
    process.stdin.close()
    assert await process.wait() == 0
