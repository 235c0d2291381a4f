"""Akapen, an English tutor. `check` and what it returns are public; every other module is internal."""

import os
from functools import cache
from pathlib import Path
from threading import Lock
from typing import TYPE_CHECKING

from bot.tutor.results import MAX_TEXT_CHARACTERS, Finding, Result, first_language_of, result_of

if TYPE_CHECKING:
    from bot.tutor.proofreader import Proofreader

__all__ = ["Finding", "Result", "check"]

_loading = Lock()


def check(text: str, language: str | None = None) -> Result:
    """Corrects English text and explains each error. `language` is the writer's own, as "ja".

    The first call loads the models. Threads may call it at once.
    """
    if not isinstance(text, str):
        raise TypeError(f"The text must be a str, not {type(text).__name__}.")
    if len(text) > MAX_TEXT_CHARACTERS:
        raise ValueError(f"The text is longer than {MAX_TEXT_CHARACTERS:,} characters. Check it in parts.")
    first_language = first_language_of(language)

    from bot.checkers.finding import Context
    from bot.tutor.events import UNSTORABLE
    from bot.tutor.paragraphs import paragraphs_of
    from bot.tutor.report import Note, Report

    with _loading:
        proofreader = _proofreader()
    notes: list[Note] = []
    for paragraph in paragraphs_of(UNSTORABLE.sub("\ufffd", text)):
        context = Context(first_language=first_language, preceding_text=paragraph.preceding_text)
        notes += paragraph.placed(proofreader.check(paragraph.text, context))
    return result_of(Report(text, tuple(notes)))


@cache
def _proofreader() -> "Proofreader":
    from bot.tutor.proofreader import Proofreader

    folder = os.environ.get("AKAPEN_MODEL_FOLDER")
    return Proofreader.load(model_folder=Path(folder) if folder else None)
