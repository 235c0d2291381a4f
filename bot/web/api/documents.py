"""Checks whole documents, within limits that leave the tutor free to answer its learners."""

import asyncio
from collections import OrderedDict
from collections.abc import Sequence
from itertools import islice

from aiohttp import web

from bot.checkers.finding import Context
from bot.tutor.events import UNSTORABLE
from bot.tutor.paragraphs import Paragraph, paragraphs_of
from bot.tutor.report import Note, Report
from bot.tutor.results import MAX_TEXT_CHARACTERS, first_language_of
from bot.tutor.services import Services
from bot.web.api.refusal import Refusal
from bot.web.rates import RateLimit

CHARACTERS_AT_ONCE, CHARACTERS_A_MINUTE = 1_000_000, 200_000
# What a request, and each new paragraph in it, counts as at least.
LEAST_CHARACTERS = 40
MOST_PARAGRAPHS = 5_000
PARAGRAPHS_IN_HAND = 4
PARAGRAPHS_REMEMBERED = 1_000

_Question = tuple[str, str, str | None]


def split_document(text: str) -> list[Paragraph]:
    if len(text) > MAX_TEXT_CHARACTERS:
        raise Refusal(413, "too_long", limit=MAX_TEXT_CHARACTERS)
    paragraphs = list(islice(paragraphs_of(UNSTORABLE.sub("\ufffd", text)), MOST_PARAGRAPHS + 1))
    if len(paragraphs) > MOST_PARAGRAPHS:
        raise Refusal(413, "too_many_lines", limit=MOST_PARAGRAPHS)
    return paragraphs


def read_language(name: str, tag: str | None) -> str | None:
    try:
        return first_language_of(tag)
    except ValueError:
        raise Refusal(400, "bad_language", name=name) from None


class Documents:
    """An editor sends its whole document at each pause, so the latest paragraphs' reports are kept in memory."""

    def __init__(self, services: Services) -> None:
        self.services = services
        self._rate = RateLimit(CHARACTERS_AT_ONCE, CHARACTERS_A_MINUTE)
        self._in_hand = asyncio.Semaphore(PARAGRAPHS_IN_HAND)
        self._reports: OrderedDict[_Question, Report] = OrderedDict()

    async def check(self, request: web.Request, paragraphs: Sequence[Paragraph], language: str | None) -> list[Note]:
        questions = [(paragraph.text, paragraph.preceding_text, language) for paragraph in paragraphs]
        new = sum(max(LEAST_CHARACTERS, len(question[0])) for question in questions if question not in self._reports)
        cost = max(LEAST_CHARACTERS, new)
        if seconds := self._rate.wait(request, self.services.now(), cost):
            raise Refusal(429, "too_fast", limit=CHARACTERS_A_MINUTE, seconds=seconds)
        notes: list[Note] = []
        for paragraph, question in zip(paragraphs, questions, strict=True):
            if request.transport is None:  # the editor has moved on
                break
            notes += paragraph.placed(await self._report(question))
        return notes

    async def _report(self, question: _Question) -> Report:
        text, preceding_text, language = question
        if (report := self._reports.pop(question, None)) is None:
            async with self._in_hand:
                context = Context(first_language=language, preceding_text=preceding_text)
                report = await self.services.checking.check(text, context)
        self._reports[question] = report
        if len(self._reports) > PARAGRAPHS_REMEMBERED:
            self._reports.popitem(last=False)
        return report
