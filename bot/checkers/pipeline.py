"""Runs the checkers, the judge and the diagnosis over messages."""

from collections.abc import Callable, Collection, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from spacy.language import Language
from spacy.tokens import Doc

from bot.checkers.articles.checker import ArticleChecker
from bot.checkers.basics import check_basics
from bot.checkers.collocations.checker import CollocationChecker
from bot.checkers.confusables.checker import ConfusableChecker
from bot.checkers.constructions.checker import check_constructions
from bot.checkers.diagnosis.diagnose import diagnose
from bot.checkers.finding import BatchChecker, Checker, Context, Finding
from bot.checkers.frames.checker import FrameChecker
from bot.checkers.grammar.checker import GrammarChecker
from bot.checkers.grammar.failures import explain_failures
from bot.checkers.judge.candidate import Proposals, gather
from bot.checkers.judge.judge import Judge
from bot.checkers.judge.scorer import Scorer
from bot.checkers.judge.settle import settle
from bot.checkers.silencing import without_echoes
from bot.checkers.spelling.checker import SpellingChecker
from bot.checkers.spotter.checker import Spotter
from bot.checkers.spotter.review import review
from bot.language.roberta.masked import MaskedModel
from bot.language.roberta.model import LanguageModel
from bot.language.words import with_plain_spaces

TWO_LANES_FROM = 16


@dataclass(frozen=True)
class OneByOne:
    checker: Checker

    def check_many(self, docs: Sequence[Doc], contexts: Sequence[Context]) -> list[list[Finding]]:
        return [list(self.checker(doc, context)) for doc, context in zip(docs, contexts, strict=True)]


# They run in this order, and those after the spotter use its doubts. None: it can't run without the model.
CHECKERS: Mapping[str, Callable[[FrameChecker, LanguageModel | None], BatchChecker | None]] = {
    "frames": lambda frames, model: OneByOne(frames),
    "basics": lambda frames, model: OneByOne(check_basics),
    "grammar": lambda frames, model: OneByOne(GrammarChecker()),
    "constructions": lambda frames, model: OneByOne(check_constructions),
    "articles": lambda frames, model: ArticleChecker(),
    "spelling": lambda frames, model: SpellingChecker(model.masked if model else None),
    "spotter": lambda frames, model: Spotter(model) if model else None,
    "collocations": lambda frames, model: CollocationChecker(model.masked if model else None),
    "confusables": lambda frames, model: ConfusableChecker.load(model.masked) if model else None,
}


@dataclass(frozen=True)
class Pipeline:
    """The judge leans on the spotter. Without them, each checker's own verdicts stand."""

    nlp: Language
    checkers: Mapping[str, BatchChecker]
    judge: Judge | None
    masked: MaskedModel | None = None

    @classmethod
    def build(
        cls, nlp: Language, frames: FrameChecker, model: LanguageModel | None, names: Collection[str] = CHECKERS
    ) -> "Pipeline":
        checkers = {
            name: checker for name, make in CHECKERS.items() if name in names and (checker := make(frames, model))
        }
        if model is None or "spotter" not in checkers:
            return cls(nlp, checkers, None, model.masked if model else None)
        articles = checkers.get("articles")
        witness = articles if isinstance(articles, ArticleChecker) else ArticleChecker()
        return cls(nlp, checkers, Judge(model.masked, witness, Scorer.load()), model.masked)

    def __call__(self, texts: Sequence[str], contexts: Sequence[Context]) -> list[list[Finding]]:
        docs = list(self.nlp.pipe(map(with_plain_spaces, texts)))
        findings = self._check(docs, contexts)
        return explain_failures(self.nlp, docs, findings, self.masked) if "grammar" in self.checkers else findings

    def _check(self, docs: Sequence[Doc], contexts: Sequence[Context]) -> list[list[Finding]]:
        if self.judge is None or len(docs) < TWO_LANES_FROM:
            return diagnose(self.nlp, docs, self._decide(docs, contexts))
        # While one half waits for the language model, the other runs its Python.
        half = len(docs) // 2
        with ThreadPoolExecutor(2) as lanes:
            first, second = lanes.map(self._decide, (docs[:half], docs[half:]), (contexts[:half], contexts[half:]))
        return diagnose(self.nlp, docs, first + second)

    def propose(self, docs: Sequence[Doc], contexts: Sequence[Context]) -> list[Proposals]:
        found = {name: checker.check_many(docs, contexts) for name, checker in self.checkers.items()}
        return [{name: findings[index] for name, findings in found.items()} for index in range(len(docs))]

    def _decide(self, docs: Sequence[Doc], contexts: Sequence[Context]) -> list[list[Finding]]:
        proposals = self.propose(docs, contexts)
        if self.judge:
            decided = self.judge(docs, contexts, proposals)
            if isinstance(spotter := self.checkers["spotter"], Spotter):
                decided = review(spotter.model, docs, decided)
        else:
            decided = [settle(candidate.finding for candidate in found) for found in map(gather, docs, proposals)]
        return list(map(without_echoes, docs, decided, proposals, (context.class_rules for context in contexts)))
