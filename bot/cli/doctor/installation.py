"""Checks the settings and the models."""

import difflib
import io
import os
from collections.abc import Iterator

from dotenv import dotenv_values

from bot.checkers.frames.checker import FrameChecker
from bot.checkers.frames.files import FrameFileError
from bot.cli.doctor.verdict import State, Verdict
from bot.cli.files import read_text_file
from bot.cli.settings import ENV_FILE, PREFIX, Settings
from bot.cli.wiring import api_access
from bot.language.parser import load_parser
from bot.language.roberta.install import ModelUnavailableError, converted_folder, find_roberta
from bot.language.roberta.model import LanguageModel

SHORTEST_GOOD_KEY = 16
NEW_KEY = '`python3 -c "import secrets; print(secrets.token_urlsafe())"`'


def settings_verdicts(settings: Settings) -> Iterator[Verdict]:
    yield Verdict("settings", State.OK, f"Learners and teachers reach this server at {settings.own_url}.")
    known = [PREFIX + name.upper() for name in Settings.model_fields]
    saved = dotenv_values(stream=io.StringIO(read_text_file(ENV_FILE))) if ENV_FILE.is_file() else {}
    for name in sorted({name for name in (*saved, *os.environ) if name.startswith(PREFIX)} - set(known)):
        nearest = difflib.get_close_matches(name, known, n=1, cutoff=0.75)
        remedy = f"Did you mean {nearest[0]}?" if nearest else ".env.example lists the settings."
        yield Verdict("settings", State.WARNING, f"{name} is not a setting, so it is ignored.", remedy)
    access = api_access(settings)
    if not access.is_open and not access.key:
        remedy = f"To use them, set AKAPEN_API_KEY to the output of {NEW_KEY}."
        yield Verdict("API", State.WARNING, "Editors and /metrics are refused, since no key is set.", remedy)
    elif not access.is_open and len(access.key) < SHORTEST_GOOD_KEY:
        yield Verdict("API", State.WARNING, "AKAPEN_API_KEY is short enough to guess.", f"Use the output of {NEW_KEY}.")
    else:
        who = "anyone" if settings.api_open else "this machine" if access.is_open else "whoever has the key"
        yield Verdict("API", State.OK, f"The API and /metrics are open to {who}.")


def frames_verdict() -> Verdict:
    try:
        load_parser()
        frames = FrameChecker.load()
    except FrameFileError as error:
        return Verdict("models", State.FAILED, str(error), "Mend that file, or put back the one that came with Akapen.")
    except (OSError, ValueError) as error:
        finding = f"A model that comes with Akapen is missing or damaged ({type(error).__name__})."
        return Verdict("models", State.FAILED, finding, "Install Akapen again.")
    return Verdict("models", State.OK, f"The parser and {len(frames.index.frames):,} frames load.")


def model_verdict(settings: Settings) -> Verdict:
    folder = converted_folder()
    try:
        if folder.is_dir():
            LanguageModel.load()
            return Verdict("models", State.OK, f"The language model loads from {folder}.")
        if settings.model_folder:
            find_roberta(settings.model_folder)
    except ModelUnavailableError as error:
        mend = "Delete that folder" if folder.is_dir() else "Put roberta-base in AKAPEN_MODEL_FOLDER"
        return Verdict("models", State.FAILED, f"{error}.", f"{mend}, and run `akapen models fetch`.")
    remedy = "Run `akapen models fetch`. With no internet access, first set AKAPEN_MODEL_FOLDER to a copy of it."
    return Verdict("models", State.FAILED, "The language model is not installed, so many errors are missed.", remedy)
