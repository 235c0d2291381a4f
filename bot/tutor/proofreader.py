"""Checks messages and explains what it finds."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from spacy.language import Language

from bot.checkers.finding import Checker, Context, Finding
from bot.checkers.frames.checker import FrameChecker
from bot.feedback.frames import FrameFeedback
from bot.feedback.messages import Messages
from bot.feedback.quoting import quote_change
from bot.language.parser import load_parser
from bot.tutor.report import Note, Report

CHECKER_NAMES = ("frames", "spelling", "spotter")


@dataclass(frozen=True)
class Proofreader:
    nlp: Language
    checkers: Sequence[Checker]
    frame_feedback: FrameFeedback
    # True when the language model could not be had, so that only some errors are looked for.
    limited: bool = False

    @classmethod
    def load(cls, only: Collection[str] | None = None) -> "Proofreader":
        frames = FrameChecker.load()
        checkers = [frames] if only is None or "frames" in only else []
        return cls(load_parser(), checkers, FrameFeedback(frames.index.frames, Messages()))

    def check(self, text: str, context: Context | None = None) -> Report:
        return self.check_many([(text, context or Context())])[0]

    def check_many(self, messages: Sequence[tuple[str, Context]]) -> list[Report]:
        reports = []
        for doc, context in self.nlp.pipe(messages, as_tuples=True):
            findings = sorted((f for checker in self.checkers for f in checker(doc, context)), key=lambda f: f.start)
            reports.append(Report(doc.text, tuple(self._note(doc.text, finding, context) for finding in findings)))
        return reports

    def _note(self, text: str, finding: Finding, context: Context) -> Note:
        message, why = self.frame_feedback.explain(finding, context.first_language)
        return Note(finding, *quote_change(text, finding), message, why)
