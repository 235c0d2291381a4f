"""Checks the token and the webhook, with calls that only read."""

import re
from datetime import UTC, datetime, timedelta
from urllib.parse import urlsplit

from telegram import WebhookInfo
from telegram.error import TelegramError

from bot.cli.doctor.verdict import State, Verdict
from bot.cli.settings import Settings
from bot.telegram.connection import TokenRefused, connect
from bot.telegram.webhook import PATH

TELEGRAM_ITSELF = "https://api.telegram.org"
WEBHOOK_PORTS = ("", "443", "80", "88", "8443")
RECENTLY = timedelta(minutes=10)


async def verdicts(settings: Settings) -> list[Verdict]:
    if not (token := settings.telegram_token.get_secret_value()):
        remedy = "For Telegram, set AKAPEN_TELEGRAM_TOKEN to a token from @BotFather."
        off = Verdict("token", State.OK, "None is set, so only the web pages run.", remedy)
        return [off, Verdict("webhook", State.OK, "None is needed without a token.")]
    try:
        async with connect(token, settings.telegram_api_url) as bot:
            me, webhook = await bot.get_me(read_timeout=10), await bot.get_webhook_info(read_timeout=10)
    except TokenRefused:
        failure = "Telegram refuses it.", "Copy it again from @BotFather into AKAPEN_TELEGRAM_TOKEN."
    except TelegramError as error:
        remedy = "Check this machine's internet access, any HTTPS_PROXY, and AKAPEN_TELEGRAM_API_URL."
        failure = f"Telegram cannot be reached at {settings.telegram_api_url} ({error.message}).", remedy
    else:
        return [Verdict("token", State.OK, f"It is that of @{me.username}."), _webhook_verdict(settings, webhook)]
    unknown = _webhook_settings_trouble(settings) or Verdict("webhook", State.WARNING, "Not checked: mend the token.")
    return [Verdict("token", State.FAILED, *failure), unknown]


def _webhook_settings_trouble(settings: Settings) -> Verdict | None:
    if not (secret := settings.webhook_secret.get_secret_value()):
        return None
    if not re.fullmatch(r"[\w-]{1,256}", secret, re.ASCII):
        remedy = "Use up to 256 of A-Z, a-z, 0-9, _ and -."
        return Verdict("webhook", State.FAILED, "Telegram does not allow this AKAPEN_WEBHOOK_SECRET.", remedy)
    url = urlsplit(settings.own_url)
    port = url.netloc.rpartition("]")[2].partition(":")[2]
    if settings.telegram_api_url == TELEGRAM_ITSELF and (url.scheme != "https" or port not in WEBHOOK_PORTS):
        remedy = "Set AKAPEN_PUBLIC_URL to an https:// address on port 443 or 8443, or unset AKAPEN_WEBHOOK_SECRET."
        return Verdict("webhook", State.FAILED, f"Telegram will not send to {settings.own_url}.", remedy)
    return None


def _webhook_verdict(settings: Settings, webhook: WebhookInfo) -> Verdict:
    if trouble := _webhook_settings_trouble(settings):
        return trouble
    # Another program's path may be its secret.
    elsewhere = f"Telegram sends this bot's updates to {urlsplit(webhook.url).hostname}"
    if not settings.webhook_secret.get_secret_value():
        if not webhook.url:
            return Verdict("webhook", State.OK, "None is set, so Akapen polls.")
        remedy = "`akapen serve` will remove it and poll. If that server needs it, use another token here."
        return Verdict("webhook", State.WARNING, f"{elsewhere}, but AKAPEN_WEBHOOK_SECRET is not set.", remedy)
    if webhook.url != (ours := settings.own_url + PATH):
        finding = f"{elsewhere}, not to {ours}." if webhook.url else "It is not registered with Telegram yet."
        return Verdict("webhook", State.WARNING, finding, "Start `akapen serve`, which registers it.")
    failed_at, waiting = webhook.last_error_date, webhook.pending_update_count
    if failed_at and (waiting or datetime.now(UTC) - failed_at < RECENTLY):
        finding = f"Telegram could not deliver to it ({webhook.last_error_message}). Updates waiting: {waiting:,}."
        remedy = f"Check that Akapen runs, that the certificate is valid, and that the proxy passes on {PATH}."
        return Verdict("webhook", State.FAILED if waiting else State.WARNING, finding, remedy)
    return Verdict("webhook", State.OK, f"Telegram delivers to {ours}.")
