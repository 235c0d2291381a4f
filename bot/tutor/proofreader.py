"""Checks messages and explains what it finds."""

import logging
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from spacy.language import Language
from threadpoolctl import ThreadpoolController

from bot.checkers.finding import Context, Finding
from bot.checkers.frames.checker import FrameChecker
from bot.checkers.pipeline import CHECKERS, Pipeline
from bot.checkers.silencing import wanted
from bot.feedback.explainer import Explainer
from bot.feedback.frames import FrameFeedback
from bot.feedback.messages import Messages
from bot.feedback.quoting import quote_change
from bot.language.parser import load_parser
from bot.language.roberta.install import ModelUnavailableError
from bot.language.roberta.masked import MaskedModel
from bot.language.roberta.model import LanguageModel
from bot.tutor.report import Note, Report

log = logging.getLogger(__name__)

CHECKER_NAMES = tuple(CHECKERS)


@dataclass(frozen=True)
class Proofreader:
    """Threads may share it. `limited` means that the language model could not be had, so many errors are missed."""

    _pipeline: Pipeline
    _explain: Explainer
    frames: FrameChecker
    limited: bool = False
    _thread_pools: ThreadpoolController = field(default_factory=ThreadpoolController)

    @classmethod
    def load(cls, only: Collection[str] | None = None, model_folder: Path | None = None) -> "Proofreader":
        """`only` names checkers. `model_folder` is a local copy of roberta-base, which is otherwise downloaded."""
        names = set(only or CHECKERS)
        if unknown := names - set(CHECKERS):
            raise ValueError(f"there is no checker called {min(unknown)!r}")
        needs_model = names != {"frames"}
        model = _load_model(model_folder) if needs_model else None
        frames, messages = FrameChecker.load(), Messages()
        explainer = Explainer(messages, FrameFeedback(frames.index.frames, messages))
        pipeline = Pipeline.build(load_parser(), frames, model, names)
        return cls(pipeline, explainer, frames, limited=needs_model and not model)

    @property
    def nlp(self) -> Language:
        return self._pipeline.nlp

    @property
    def masked(self) -> MaskedModel | None:
        return self._pipeline.judge.masked if self._pipeline.judge else None

    def check(self, text: str, context: Context | None = None) -> Report:
        return self.check_many([(text, context or Context())])[0]

    def check_many(self, messages: Sequence[tuple[str, Context]]) -> list[Report]:
        # NumPy's idle threads spin, and would take the cores from the language model.
        with self._thread_pools.limit(limits=1, user_api="blas"):
            found = self._pipeline([text for text, _ in messages], [context for _, context in messages])
        return [self._report(*message, findings) for message, findings in zip(messages, found, strict=True)]

    def _report(self, text: str, context: Context, found: Sequence[Finding]) -> Report:
        findings = wanted(text, found, context.class_rules)
        return Report(text, tuple(self._note(text, finding, findings, context) for finding in findings))

    def _note(self, text: str, finding: Finding, findings: Sequence[Finding], context: Context) -> Note:
        return Note(finding, *quote_change(text, finding, findings), *self._explain(finding, context))


def _load_model(folder: Path | None) -> LanguageModel | None:
    try:
        return LanguageModel.load(folder)
    except ModelUnavailableError as error:
        log.warning("Working without the language model, so many errors will be missed: %s.", error)
        return None
