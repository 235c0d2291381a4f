"""The classifier's view of each article slot in a message."""

from itertools import chain
from typing import NamedTuple

from spacy.tokens import Doc

from bot.checkers.articles.discourse import Discourse, Slot
from bot.checkers.articles.earlier import earlier_mentions
from bot.checkers.articles.features import describe
from bot.checkers.articles.model import ArticleModel, Probabilities
from bot.checkers.articles.nouns import Nouns
from bot.checkers.articles.sentences import Sentence, sentences_of


class Estimate(NamedTuple):
    slot: Slot
    features: list[str]
    probabilities: Probabilities


class Reading(NamedTuple):
    sentences: list[Sentence]
    estimates: list[Estimate]


def read(doc: Doc, preceding_text: str, model: ArticleModel, nouns: Nouns) -> Reading:
    discourse, sentences = Discourse(earlier_mentions(preceding_text, nouns)), list(sentences_of(doc))
    described = [(slot, list(chain(*describe(slot)))) for sentence in sentences for slot in discourse.read(sentence)]
    return Reading(sentences, [Estimate(slot, features, model.probabilities(features)) for slot, features in described])
