import os
from pathlib import Path

import pytest
from hypothesis import settings

from bot.language.parser import load_parser

pytest_plugins = ["tests.support.fixtures"]

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def nlp():
    return load_parser()


@pytest.fixture(scope="session")
def shared():
    folder = Path(os.environ.get("AKAPEN_SHARED", Path(__file__).parents[2] / "shared"))
    if not folder.is_dir():
        pytest.skip("the shared corpora are not beside the project")
    return folder
