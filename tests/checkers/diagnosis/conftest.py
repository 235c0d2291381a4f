import pytest

from bot.feedback.explainer import Explainer
from bot.feedback.frames import FrameFeedback


@pytest.fixture(scope="session")
def explain(messages):
    return Explainer(messages, FrameFeedback([], messages))
