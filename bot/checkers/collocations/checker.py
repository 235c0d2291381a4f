"""Finds a verb or an adjective that doesn't go with its noun, and offers those that do."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spacy.tokens import Doc

from bot.checkers.collocations.backoff import consult
from bot.checkers.collocations.counts import load_counts
from bot.checkers.collocations.options import Choice
from bot.checkers.collocations.pairs import pairs_in
from bot.checkers.collocations.scope import is_checkable
from bot.checkers.collocations.slips import load_slips
from bot.checkers.collocations.translations import load_translations
from bot.checkers.collocations.verdict import Verdict
from bot.checkers.collocations.weights import chances, load_weights
from bot.checkers.finding import Context, Finding
from bot.language.roberta.masked import MaskedModel

# Chances that the learner's word is wrong.
ASK_FROM = 0.03
HINT_FROM = 0.25
ERROR_FROM = 0.5
ERROR_FROM_COUNTS_ALONE = 0.8


@dataclass(frozen=True)
class CollocationChecker:
    """The counts raise a doubt, and the masked model settles it. Without the model, only a grave doubt is an error."""

    masked: MaskedModel | None

    def check_many(self, docs: Sequence[Doc], contexts: Sequence[Context]) -> list[list[Finding]]:
        doubted = [
            (index, verdict)
            for index, (doc, context) in enumerate(zip(docs, contexts, strict=True))
            for verdict in map(_by_counts, choices_in(doc, context))
            if verdict.doubt >= ASK_FROM
        ]
        verdicts = [verdict for _, verdict in doubted]
        if self.masked and verdicts:
            verdicts = _by_model(self.masked, [verdict.choice for verdict in verdicts])
        found: list[list[Finding]] = [[] for _ in docs]
        for (index, _), verdict in zip(doubted, verdicts, strict=True):
            if verdict.doubt >= HINT_FROM:
                found[index].append(verdict.finding(ERROR_FROM if self.masked else ERROR_FROM_COUNTS_ALONE))
        return found


def choices_in(doc: Doc, context: Context) -> Iterator[Choice]:
    for pair in pairs_in(doc[:]):
        counts = load_counts(pair.relation)
        if is_checkable(pair, counts):
            yield Choice(pair, counts, load_translations(), load_slips(), context.first_language)


def _by_counts(choice: Choice) -> Verdict:
    return Verdict(choice, choice.options, chances(choice.options, load_weights().counted))


def _by_model(masked: MaskedModel, choices: Sequence[Choice]) -> list[Verdict]:
    return [
        Verdict(choice, options, chances(options, load_weights().consulted))
        for choice, options in zip(choices, consult(masked, choices), strict=True)
    ]
