"""Connects to the Bot API."""

import re
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

from telegram import Bot
from telegram.error import InvalidToken, TelegramError
from telegram.ext import AIORateLimiter, ExtBot
from telegram.request import HTTPXRequest


class TokenRefused(Exception):
    """Stands in for the library's own error, whose message holds the token."""


@asynccontextmanager
async def connect(token: str, api_url: str) -> AsyncIterator[Bot]:
    """Makes no call yet, so it works while Telegram is out of reach."""
    if not re.fullmatch(r"[\w:-]+", token, re.ASCII):
        raise TokenRefused
    async with HTTPXRequest(read_timeout=20) as sending, HTTPXRequest(connection_pool_size=1) as polling:
        try:
            yield ExtBot(
                token,
                base_url=f"{api_url}/bot",
                base_file_url=f"{api_url}/file/bot",
                request=sending,
                get_updates_request=polling,
                rate_limiter=AIORateLimiter(),
            )
        except InvalidToken:
            raise TokenRefused from None


async def verify_token(token: str, api_url: str) -> None:
    """Raises `TokenRefused`. Other troubles may pass, and are left for polling to report."""
    with suppress(TelegramError):
        async with connect(token, api_url) as bot:
            await bot.get_me(read_timeout=5)
