import asyncio
import json
import logging
import os
from datetime import UTC, datetime

import pytest
from telegram import WebhookInfo
from typer.testing import CliRunner

from bot.cli.doctor import installation
from bot.cli.doctor.telegram import _webhook_verdict
from bot.cli.doctor.verdict import State, Verdict
from bot.cli.logs import JsonFormatter, secrets_in
from bot.cli.main import app
from bot.cli.settings import Settings
from tests.support.bot_api import TOKEN
from tests.support.databases import on_both_databases


@pytest.fixture
def doctor(tmp_path, monkeypatch, telegram):
    """The models are left out, since they are slow to load."""
    (folder := tmp_path / "school").mkdir()
    monkeypatch.chdir(folder)
    for name in [name for name in os.environ if name.startswith("AKAPEN_")]:
        monkeypatch.delenv(name)
    for name in ("frames_verdict", "model_verdict"):
        monkeypatch.setattr(installation, name, lambda *_: Verdict("models", State.OK, "Left out."))

    async def run(**settings):
        settings = {"telegram_api_url": telegram.url} | settings
        environment = {f"AKAPEN_{name.upper()}": value for name, value in settings.items()}
        result = await asyncio.to_thread(CliRunner().invoke, app, ["doctor"], env=environment, catch_exceptions=False)
        assert not list(folder.iterdir())
        return result.exit_code, result.output

    return run


async def test_a_new_school_is_ready_and_nothing_is_made(doctor):
    status, output = await doctor()
    assert (status, "It is new" in output) == (0, True)


@on_both_databases
async def test_a_working_school_keeps_its_webhook(doctor, database, database_url, telegram):
    telegram.webhook = {"url": "https://other.test/their-secret"}
    status, output = await doctor(database_url=database_url, telegram_token=TOKEN, telegram_tokn="x")
    assert status == 0
    assert all(part in output for part in ("up to date", "@", "other.test", "Did you mean AKAPEN_TELEGRAM_TOKEN?"))
    assert telegram.webhook
    assert not any(secret in output for secret in (TOKEN, "their-secret"))


@pytest.mark.parametrize(
    ("settings", "remedy"),
    [
        ({"telegram_token": "1:wrong"}, "@BotFather"),
        ({"telegram_token": TOKEN, "webhook_secret": "no spaces"}, "A-Z"),
        ({"port": "eighty"}, "AKAPEN_PORT"),
        ({"database_url": "mysql://x"}, "sqlite:///FILE"),
        ({"database_url": "sqlite:///../broken.db"}, "akapen restore"),
        ({"database_url": "postgresql://me:hunter2@/school?host={folder}"}, "PostgreSQL is running"),
    ],
)
async def test_each_fault_has_its_remedy(doctor, tmp_path, settings, remedy):
    (tmp_path / "broken.db").write_bytes(b"rubbish" * 1000)
    status, output = await doctor(**{name: value.format(folder=tmp_path) for name, value in settings.items()})
    assert (status, output.count("FAILED"), remedy in output, "hunter2" in output) == (1, 1, True, False), output


def test_a_missing_model_is_reported_and_not_fetched(tmp_path, monkeypatch):
    monkeypatch.setattr(installation, "converted_folder", lambda: tmp_path / "converted")
    for folder, cause in ((None, "not installed"), (tmp_path, "has no tokenizer.json")):
        verdict = installation.model_verdict(Settings(model_folder=folder))
        assert (verdict.state, cause in verdict.finding, "models fetch" in verdict.remedy) == (State.FAILED, True, True)
    assert not list(tmp_path.iterdir())


def test_a_webhook_that_telegram_cannot_reach():
    trouble = {"last_error_date": datetime.now(UTC), "last_error_message": "502 Bad Gateway"}
    info = WebhookInfo("https://school.test/telegram/webhook", False, 12, **trouble)
    verdict = _webhook_verdict(Settings(webhook_secret="s", public_url="https://school.test"), info)
    assert (verdict.state, "502 Bad Gateway" in verdict.finding) == (State.FAILED, True)
    assert "https://" in _webhook_verdict(Settings(webhook_secret="s"), info).remedy


def test_a_json_log_line_holds_no_secret_and_no_text():
    settings = Settings(database_url="postgresql://me:p%40ss-word@db/x", api_key='k"ey/12345', telegram_token=TOKEN)
    message = f'{TOKEN} p@ss-word p%40ss-word k"ey/12345\n/key/k%22ey%2F12345'
    record = logging.makeLogRecord(
        {"msg": message, "levelname": "ERROR", "exc_info": (KeyError, KeyError("Yui"), None)}
    )
    (line,) = JsonFormatter(*secrets_in(settings)).format(record).splitlines()
    entry = json.loads(line)
    assert entry["message"] == "<secret> <secret> <secret> <secret>\n/key/<secret>"
    assert (entry["level"], entry["exception"]) == ("error", "builtins.KeyError")
