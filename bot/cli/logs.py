"""Logging that holds no secret and nothing that a learner wrote."""

import json
import logging
import re
import traceback
from collections.abc import Iterable
from datetime import UTC, datetime
from types import TracebackType
from urllib.parse import quote, quote_plus, unquote

from bot.cli.settings import Settings

ExceptionInfo = tuple[type[BaseException], BaseException, TracebackType | None] | tuple[None, None, None]
# These log URLs, which hold the token, or whole updates.
SILENCED = ("httpx", "httpcore", "telegram")
PASSWORD_IN_ADDRESS = re.compile(r"://[^:/]*:(.+)@|[?&]password=([^&]+)")


class DiscreetFormatter(logging.Formatter):
    def __init__(self, *secrets: str) -> None:
        super().__init__("%(asctime)s %(levelname)s %(message)s", "%Y-%m-%d %H:%M:%S")
        self._secrets = secrets

    def format(self, record: logging.LogRecord) -> str:
        record.exc_text = None  # another handler may have left the full text here
        return without_secrets(super().format(record), self._secrets)

    def formatException(self, ei: ExceptionInfo) -> str:
        """Types and places only, since an exception's message may quote the text that caused it."""
        chain: list[BaseException] = []
        error = ei[1]
        while error is not None and error not in chain:
            chain.append(error)
            error = error.__cause__ or error.__context__
        return "\n".join(
            f"{''.join(traceback.format_tb(link.__traceback__))}{type(link).__module__}.{type(link).__qualname__}"
            for link in reversed(chain)
        )


class JsonFormatter(DiscreetFormatter):
    """One object a line."""

    def format(self, record: logging.LogRecord) -> str:
        entry = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": without_secrets(record.getMessage(), self._secrets),
        }
        if record.exc_info:
            entry["exception"] = without_secrets(self.formatException(record.exc_info), self._secrets)
        return json.dumps(entry)


def secrets_in(settings: Settings) -> list[str]:
    found = PASSWORD_IN_ADDRESS.findall(settings.database_url.get_secret_value())
    passwords = [form for pair in found for password in pair for form in (password, unquote(password))]
    keys = (settings.telegram_token, settings.api_key, settings.webhook_secret)
    return [*passwords, *(key.get_secret_value() for key in keys)]


def without_secrets(text: str, secrets: Iterable[str]) -> str:
    forms = {form for secret in secrets if secret for form in (secret, quote(secret, safe=""), quote_plus(secret))}
    for form in sorted(forms, key=len, reverse=True):
        # A short password, such as "a", must not be picked out of every word.
        text = re.sub(re.escape(form) if len(form) >= 8 else rf"(?<!\w){re.escape(form)}(?!\w)", "<secret>", text)
    return text


def configure_logging(settings: Settings) -> None:
    formatter = JsonFormatter if settings.log_format == "json" else DiscreetFormatter
    handler = logging.StreamHandler()
    handler.setFormatter(formatter(*secrets_in(settings)))
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.captureWarnings(True)
    logging.getLogger("bot").setLevel(logging.INFO)
    for name in SILENCED:
        logging.getLogger(name).setLevel(logging.CRITICAL + 1)
