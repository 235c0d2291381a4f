"""Connects to the Bot API."""

import re
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

from telegram import Bot
from telegram.error import InvalidToken, TelegramError

from bot.telegram.transport import AiohttpRequest


class TokenRefused(Exception):
    """Stands in for the library's own error, whose message holds the token."""


@asynccontextmanager
async def connect(token: str, api_url: str) -> AsyncIterator[Bot]:
    """Makes no call yet, so it works while Telegram is out of reach."""
    if not re.fullmatch(r"[\w:-]+", token, re.ASCII):
        raise TokenRefused
    async with AiohttpRequest(api_url) as request:
        try:
            yield Bot(
                token,
                base_url=f"{api_url}/bot",
                base_file_url=f"{api_url}/file/bot",
                request=request,
                get_updates_request=request,
            )
        except InvalidToken:
            raise TokenRefused from None


async def verify_token(token: str, api_url: str) -> None:
    """Raises `TokenRefused`. Other troubles may pass, and are left for polling to report."""
    with suppress(TelegramError):
        async with connect(token, api_url) as bot:
            await bot.get_me(read_timeout=5)
