import logging
import os

import pytest

from bot.cli.errors import UserError
from bot.cli.logs import DiscreetFormatter
from bot.cli.settings import load_settings


@pytest.fixture(autouse=True)
def nothing_set(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in [name for name in os.environ if name.startswith("AKAPEN_")]:
        monkeypatch.delenv(name)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_environment_wins_over_the_file(tmp_path, monkeypatch, encoding):
    saved = 'AKAPEN_TELEGRAM_TOKEN=" 1:abc "\r\nAKAPEN_PORT=1\r\nAKAPEN_HOST=\r\nOTHER=1\r\n'
    (tmp_path / ".env").write_bytes(saved.encode(encoding))
    monkeypatch.setenv("AKAPEN_PORT", "2")
    settings = load_settings()
    assert (settings.telegram_token.get_secret_value(), settings.port, settings.host) == ("1:abc", 2, "127.0.0.1")


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("AKAPEN_PORT", "eighty"),
        ("AKAPEN_PORT", "70000"),
        ("AKAPEN_TELEGRAM_API_URL", "example.test"),
        ("AKAPEN_TELEGRAM_API_URL", "https://example.test/bot"),
    ],
)
def test_a_wrong_setting_is_named(monkeypatch, name, value):
    monkeypatch.setenv(name, value)
    with pytest.raises(UserError, match=f"{name} is wrong"):
        load_settings()


def test_the_log_holds_neither_the_token_nor_an_exceptions_message():
    written = "my secret"
    try:
        try:
            raise KeyError(written)
        except KeyError as error:
            raise ValueError(written) from error
    except ValueError as error:
        record = logging.makeLogRecord({"msg": "Calling /bot1234:abcdef", "exc_info": (ValueError, error, None)})
    line = DiscreetFormatter("1234:abcdef").format(record)
    assert all(part in line for part in ("KeyError", "ValueError", "test_settings.py"))
    assert "1234:abcdef" not in line
    assert written not in line
