"""Chooses what is worth a lesson, and explains it."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from jinja2 import UndefinedError

from bot.checkers.class_rules import ClassRules
from bot.checkers.finding import Context, Finding, Kind
from bot.checkers.points import shipped_frames
from bot.feedback.explainer import Explainer
from bot.feedback.frames import FrameFeedback
from bot.feedback.messages import Messages
from bot.store.class_examples import ClassExamples, Tally
from bot.store.class_statistics import PointTotal
from bot.store.models.history import Correction
from bot.store.models.retention import ERASED
from bot.tutor.classes.week import SLIP_FAMILIES, points_to_teach
from bot.web.dashboard.statistics.examples import Example, find_examples
from bot.web.dashboard.statistics.view import View


class Explanation(NamedTuple):
    message: str
    why: str


@dataclass(frozen=True)
class Lesson:
    """The explanation is that of the first example."""

    point: str
    makers: Sequence[Tally]
    examples: Sequence[Example]
    explanation: Explanation

    @property
    def errors(self) -> int:
        return sum(each.errors for each in self.makers)


@dataclass(frozen=True)
class Syllabus:
    """The points of the period in order, without those that the teacher has switched off or that are one-off slips."""

    view: View
    rules: ClassRules
    points: list[PointTotal]
    slips: list[PointTotal]

    @classmethod
    async def of(cls, view: View) -> "Syllabus":
        rules = await view.page.services.rulebooks.for_class(view.scope.class_id)
        wanted = await points_to_teach(view.page.services, view.scope)
        slips = [each for each in wanted if each.point.startswith(SLIP_FAMILIES) and each.errors > 1]
        return cls(view, rules, [each for each in wanted if not each.point.startswith(SLIP_FAMILIES)], slips)

    async def lessons(self, points: Sequence[str], most_examples: int) -> list[Lesson]:
        """A point that nobody got wrong in the period is left out."""
        store = ClassExamples(self.view.scope)
        tallies = await store.tallies(points)
        found = await find_examples(store, tallies, most_examples)
        return await asyncio.to_thread(
            lambda: [Lesson(p, tallies[p], each, self.explain(each[0].error)) for p, each in found.items() if each]
        )

    def explain(self, error: Correction) -> Explanation:
        """In English and in the class's wording of today. What is stored is in the learner's language."""
        if error.before == ERASED:
            return Explanation("", "")
        edit = (error.start, error.end, error.replacement)
        finding = Finding(*edit, Kind(error.kind), error.rule, error.confidence, facts=error.facts)
        try:
            message, why = _explainer(self.view.page.services.messages)(finding, Context(class_rules=self.rules))
        except UndefinedError:
            # The error was stored before its template came to need a fact.
            message = why = ""
        return Explanation(message, why) if message else Explanation(error.explanation, error.why)


@cache
def _explainer(messages: Messages) -> Explainer:
    return Explainer(messages, FrameFeedback(shipped_frames().values(), messages))
