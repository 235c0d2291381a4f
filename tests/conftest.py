import os
from pathlib import Path

import pytest
from hypothesis import settings

from bot.language.parser import load_parser
from bot.language.roberta.install import ModelUnavailableError
from bot.language.roberta.model import LanguageModel
from bot.tutor.proofreader import Proofreader

pytest_plugins = ["tests.support.fixtures", "tests.support.dashboard", "tests.support.browser"]

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def nlp():
    return load_parser()


@pytest.fixture(scope="session")
def language_model():
    try:
        return LanguageModel.load()
    except ModelUnavailableError as error:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"no language model: {error}")


@pytest.fixture(scope="session")
def shared():
    folder = Path(os.environ.get("AKAPEN_SHARED", Path(__file__).parents[2] / "shared"))
    if not folder.is_dir():
        pytest.skip("the shared corpora are not beside the project")
    return folder


@pytest.fixture(scope="session")
def proofreader():
    return Proofreader.load()


def pytest_make_parametrize_id(val):
    """Archives hold the time of their making, and each worker must find the same test names."""
    return "bytes" if isinstance(val, bytes) else None
