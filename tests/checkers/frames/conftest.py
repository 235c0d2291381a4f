import pytest

from bot.checkers.finding import Context
from bot.checkers.frames.checker import FrameChecker
from bot.language.edits import apply_edits


@pytest.fixture(scope="session")
def checker():
    return FrameChecker.load()


@pytest.fixture(scope="session")
def classes(checker):
    return checker.classes


@pytest.fixture(scope="session")
def check(nlp, checker):
    return lambda text: list(checker(nlp(text), Context()))


@pytest.fixture(scope="session")
def corrected(check):
    return lambda text: apply_edits(text, [finding for finding in check(text) if finding.severity == "error"])
