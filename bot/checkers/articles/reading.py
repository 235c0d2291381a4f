"""The classifier's view of each article slot in a message."""

from itertools import chain
from typing import NamedTuple

from spacy.tokens import Doc

from bot.checkers.articles.discourse import Discourse, Slot
from bot.checkers.articles.earlier import earlier_mentions
from bot.checkers.articles.features import describe
from bot.checkers.articles.links import is_unique, link_of
from bot.checkers.articles.model import ArticleModel, Probabilities
from bot.checkers.articles.nouns import Nouns
from bot.checkers.articles.sentences import Sentence, sentences_of
from bot.language.lexicon import lexicon

FIRST_NAMES = ("bill", "mark", "sky")


class Estimate(NamedTuple):
    slot: Slot
    features: list[str]
    probabilities: Probabilities


class Reading(NamedTuple):
    sentences: list[Sentence]
    estimates: list[Estimate]


def read(doc: Doc, preceding_text: str, model: ArticleModel, nouns: Nouns) -> Reading:
    discourse, sentences = Discourse(earlier_mentions(preceding_text, nouns)), list(sentences_of(doc))
    slots = [_with_common_noun(slot) for sentence in sentences for slot in discourse.read(sentence)]
    described = [(slot, list(chain(*describe(slot)))) for slot in slots]
    return Reading(sentences, [Estimate(slot, features, model.probabilities(features)) for slot, features in described])


def _with_common_noun(slot: Slot) -> Slot:
    """The tagger takes "Driver was tired" to be about a Mr Driver. After a taxi, we know better."""
    phrase, head = slot.phrase, slot.phrase.head
    if (head.i, head.tag, head.dep[:5]) != (0, "NNP", "nsubj") or phrase.text != head.text or head.lower in FIRST_NAMES:
        return slot
    link = link_of(slot)
    is_common = link.is_fresh and link.antecedent.text.islower() if link else is_unique(head.lower)
    if is_common and not lexicon().is_name(head.text):
        return slot._replace(phrase=phrase._replace(head=head._replace(tag="NN")))
    return slot
