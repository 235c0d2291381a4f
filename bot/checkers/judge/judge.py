"""Gives each candidate a probability, and makes it an error, a hint or nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from spacy.tokens import Doc

from bot.checkers.articles.checker import ArticleChecker
from bot.checkers.finding import Context, Finding, Severity
from bot.checkers.judge.article_witness import article_evidence
from bot.checkers.judge.candidate import Candidate, Proposals, gather
from bot.checkers.judge.features import Features, describe
from bot.checkers.judge.scorer import Scorer
from bot.checkers.judge.settle import settle
from bot.language.roberta.masked import MaskedModel

ERROR_FROM = 0.4
HINT_FROM = 0.24
CLOSE_SHARE = 0.3
PLAIN_FROM = {"collocations": 0.55, "spelling": 0.9, "spotter": 0.95}


@dataclass(frozen=True)
class Judge:
    masked: MaskedModel
    articles: ArticleChecker
    scorer: Scorer

    def __call__(
        self, docs: Sequence[Doc], contexts: Sequence[Context], proposals: Sequence[Proposals]
    ) -> list[list[Finding]]:
        candidates = [gather(doc, proposed) for doc, proposed in zip(docs, proposals, strict=True)]
        described = self.describe(docs, contexts, candidates)
        return [decide(found, list(map(self.scorer, rows))) for found, rows in zip(candidates, described, strict=True)]

    def describe(
        self, docs: Sequence[Doc], contexts: Sequence[Context], candidates: Sequence[Sequence[Candidate]]
    ) -> list[list[Features]]:
        described = describe(self.masked, docs, candidates)
        for doc, context, found, rows in zip(docs, contexts, candidates, described, strict=True):
            for candidate, features in zip(found, rows, strict=True):
                features.update(article_evidence(self.articles, doc, context, candidate.change))
        return described


def decide(candidates: Sequence[Candidate], probabilities: Sequence[float]) -> list[Finding]:
    return settle(_verdicts(candidates, probabilities))


def _verdicts(candidates: Sequence[Candidate], probabilities: Sequence[float]) -> Iterator[Finding]:
    rivals: dict[tuple[int, int], list[Finding]] = {}
    for candidate, probability in zip(candidates, probabilities, strict=True):
        if candidate.is_final:
            yield candidate.finding
        else:
            if probability >= HINT_FROM and _is_plain(candidate):
                probability = max(probability, ERROR_FROM)
            place = candidate.change.start, candidate.change.end
            rivals.setdefault(place, []).append(replace(candidate.finding, confidence=probability))
    for (start, end), findings in rivals.items():
        # Two words may be missing from one gap, but one word has only one fix.
        for group in [findings] if start < end else ([finding] for finding in findings):
            yield from _best_of(group)


def _is_plain(candidate: Candidate) -> bool:
    """Annotators pass over many errors, or mend them in another way, so the weights undervalue even the plain ones."""
    return any(found.confidence >= PLAIN_FROM.get(checker, 2) for checker, found in candidate.proposals.items())


def _best_of(rivals: list[Finding]) -> Iterator[Finding]:
    """A word can be plainly wrong while its fix is in doubt ("she don't": doesn't, didn't), so rival fixes add up."""
    best, *others = sorted(rivals, key=lambda finding: -finding.confidence)
    close = [other for other in others if other.confidence >= CLOSE_SHARE * best.confidence]
    together = best.confidence + sum(other.confidence for other in close) * (best.confidence >= HINT_FROM)
    if together >= HINT_FROM:
        fixes = (other.replacement for other in close if (other.start, other.end) == (best.start, best.end))
        alternatives = tuple(dict.fromkeys([*best.alternatives, *fixes]))
        yield replace(
            best, severity=Severity.ERROR if together >= ERROR_FROM else Severity.HINT, alternatives=alternatives
        )
