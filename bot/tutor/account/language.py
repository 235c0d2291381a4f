"""The language that the tutor speaks: /language."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace

from bot.feedback.locales import locale_of, own_name
from bot.feedback.messages import FALLBACK_LANGUAGE
from bot.tutor.account.welcome import language_buttons
from bot.tutor.replies import Block, Button, Reply
from bot.tutor.turn import Turn

FOLLOW_APP = "auto"


async def choose_language(turn: Turn, argument: str) -> Reply:
    if code := _language_named(argument, turn.services.messages.languages):
        await set_language(turn, code)
        return _confirmation(turn)
    question = ask_language(turn, "language")
    unknown = (Block.of(turn.say("account.language.unknown")),) if argument else ()
    return replace(question, blocks=unknown + question.blocks)


async def press_language(turn: Turn, code: str) -> Reply | None:
    return replace(_confirmation(turn), in_place=True) if await set_language(turn, code) else None


def ask_language(turn: Turn, action: str) -> Reply:
    follow = Button(turn.say("account.language.follow"), f"{action}:{FOLLOW_APP}", new_row=True)
    question = turn.say("account.language.ask", language=language_in_use(turn))
    return Reply((Block.of(question),), (*language_buttons(turn, action), follow))


async def set_language(turn: Turn, code: str) -> bool:
    """False for a language that there are no texts in."""
    if is_known := code in (*turn.services.messages.languages, FOLLOW_APP):
        await turn.change(language=None if code == FOLLOW_APP else code)
    return is_known


def language_in_use(turn: Turn) -> str:
    code = turn.say.language
    return own_name(code if code and code in turn.services.messages.languages else FALLBACK_LANGUAGE)


def _confirmation(turn: Turn) -> Reply:
    key = "account.language.set" if turn.learner.language else "account.language.following"
    return Reply.of(turn.say(key, language=language_in_use(turn)))


def _language_named(name: str, codes: Sequence[str]) -> str | None:
    """By its code, by a tag such as "ja-JP", or by its name in any of the tutor's languages."""
    names = {_plain(locale_of(other).languages.get(code, code)): code for code in codes for other in codes}
    names |= {_plain(code): code for code in (*codes, FOLLOW_APP)}
    return names.get(_plain(name)) or names.get(re.split(r"[-_]", _plain(name))[0])


def _plain(name: str) -> str:
    letters = unicodedata.normalize("NFKD", name.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter)).strip(" .")
