import html
import re

import pytest

from bot.tutor.conversation import Tutor
from bot.tutor.proofreader import Proofreader
from bot.tutor.services import School


@pytest.fixture(scope="session")
def frames_only():
    return Proofreader.load(only=["frames"])


@pytest.fixture
def tutor(frames_only, database, messages, clock):
    return Tutor(frames_only, database, messages, school=School(clock=clock))


@pytest.fixture
def read():
    """The words on a page, which must have the given status."""

    async def read_(response, status=200):
        text = " ".join(
            html.unescape(re.sub(r"</?(?:ins|del|a|strong|bdi)\b[^>]*>", "", await response.text())).split()
        )
        assert response.status == status, re.findall(r"notice error.*?</p>", text)
        return text

    return read_


@pytest.fixture
def reword():
    """Sends the editor's form for a shipped frame, as a browser would, with these fields changed."""

    async def reword_(dashboard, rule="frame:go-to-place", path="/rules/edit", **changed):
        page = await dashboard.html("/rules/edit", rule=rule)
        areas = re.findall(r'<textarea[^>]* name="([^"]+)"[^>]*>(.*?)</textarea>', page, re.DOTALL)
        fields = {name: html.unescape(text) for name, text in areas}
        renamed = {
            {"message": "message-", "why": "why-"}.get(name, name.replace("_", "-")): text
            for name, text in changed.items()
        }
        return await dashboard.post(path, rule=rule, **fields | renamed)

    return reword_
