"""Loads the proofreader for a command."""

from collections.abc import Collection

from bot.checkers.frames.files import FrameFileError
from bot.cli.errors import UserError
from bot.cli.settings import load_settings
from bot.tutor.proofreader import Proofreader


def load_proofreader(only: Collection[str] | None = None) -> Proofreader:
    """Teachers edit the frames, so a mistake in one gets a sentence and no traceback."""
    try:
        return Proofreader.load(only, load_settings().model_folder)
    except FrameFileError as error:
        raise UserError(str(error)) from None
