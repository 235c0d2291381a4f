"""Finds a verb or an adjective that doesn't go with its noun, and offers those that do."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spacy.tokens import Doc

from bot.checkers.collocations.backoff import consult
from bot.checkers.collocations.counts import load_counts
from bot.checkers.collocations.options import Choice
from bot.checkers.collocations.scope import pairs_to_check
from bot.checkers.collocations.slips import load_slips
from bot.checkers.collocations.spellings import american
from bot.checkers.collocations.translations import load_translations
from bot.checkers.collocations.verdict import Verdict
from bot.checkers.collocations.weights import chances, load_weights
from bot.checkers.finding import Context, Finding
from bot.checkers.spotter.opinion import spotter_doubts
from bot.language.passages import word_range
from bot.language.roberta.masked import MaskedModel

# Chances that a corrector would change the word. Correctors pass over many wrong ones, so some bars are low.
ASK_FROM = 0.03
HINT_FROM = 0.1
ERROR_FROM = 0.2
# A word that no learner was seen to misuse is more often a good writer's choice: "refine your skills".
ERROR_FROM_IF_NEVER_MISUSED = 0.5
HINT_FROM_COUNTS_ALONE = 0.5
ERROR_FROM_COUNTS_ALONE = 0.75
# Where the spotter has run and is this sure of the word, the question is saved.
UNDOUBTED_BELOW = 0.001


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
            if verdict.doubt >= (HINT_FROM if self.masked else HINT_FROM_COUNTS_ALONE):
                found[index].append(verdict.finding(self._error_from(verdict.choice)))
        return found

    def _error_from(self, choice: Choice) -> float:
        if not self.masked:
            return ERROR_FROM_COUNTS_ALONE
        return ERROR_FROM if choice.was_ever_misused else ERROR_FROM_IF_NEVER_MISUSED


def choices_in(doc: Doc, context: Context) -> Iterator[Choice]:
    doubts = spotter_doubts(doc)
    for pair in pairs_to_check(doc):
        position, _ = word_range(doc, pair.word.idx, pair.word.idx)
        if position < len(doubts) and doubts[position] < UNDOUBTED_BELOW:
            continue
        # The masked model knows few British spellings, and would take any for a bad choice.
        if american(pair.word.lemma_) != pair.word.lemma_:
            continue
        counts = load_counts(pair.relation)
        if counts.uses_of_noun(pair.noun.lemma_):
            yield Choice(pair, counts, load_translations(), load_slips(), context.first_language)


def _by_counts(choice: Choice) -> Verdict:
    return Verdict(choice, choice.options, chances(choice.options, load_weights().counted))


def _by_model(masked: MaskedModel, choices: Sequence[Choice]) -> list[Verdict]:
    return [
        Verdict(choice, options, chances(options, load_weights().consulted))
        for choice, options in zip(choices, consult(masked, choices), strict=True)
    ]
