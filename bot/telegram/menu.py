"""Publishes the command menu in each of the tutor's languages."""

import logging
from functools import partial

from telegram import BotCommand
from telegram.error import BadRequest

from bot.telegram.line import Line
from bot.telegram.splitting import clipped
from bot.tutor.features import MENU

logger = logging.getLogger(__name__)


async def publish_menu(line: Line) -> None:
    # Telegram knows only two-letter codes. The menu with no code is for every other language.
    languages = [code for code in line.tutor.services.messages.languages if len(code) == 2]
    for language in (None, *languages):
        say = line.tutor.wording(language)
        commands = [BotCommand(name, clipped(say(f"chat.menu.{name}"), BotCommand.MAX_DESCRIPTION)) for name in MENU]
        try:
            await line.with_telegram(partial(line.bot.set_my_commands, commands, language_code=language))
        except BadRequest as error:
            logger.warning("Telegram refused the command menu: %s", error.message)
