"""Reads the reason for an article from the features that chose it.

A reason is offered only where it is true of the sentence. Of those, the one whose features pull hardest wins.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from bot.checkers.articles.familiarity import familiarity
from bot.checkers.articles.features import role_of, unlinked_features
from bot.checkers.articles.links import Relation, is_unique, link_of
from bot.checkers.articles.model import ArticleModel
from bot.checkers.articles.nouns import Usage
from bot.checkers.articles.phrases import RANKING_WORDS, Article, NounPhrase
from bot.checkers.articles.reading import Estimate
from bot.checkers.articles.sentences import EDGE

LINK_FEATURES = ("link", "with=")
NAME_FEATURES = ("head", "substring=", "modifier=", "noun=", "first=", "before_first=", "phrase", "shape=")
# The pull, in log odds, from which the very words count as a set phrase.
FIXED_PHRASE_PULL = 1.2
PHRASE_PREPOSITIONS = ("at", "by", "in", "on", "to")
PHRASE_VERBS = {
    Article.A: ("take", "make"),
    Article.THE: ("play", "tell", "do"),
    Article.NONE: ("play", "have", "eat", "watch"),
}
LONGEST_QUOTATION = 6


class Reason(NamedTuple):
    """`features` are the beginnings of the names of those that speak for it. With none, it is a last resort.

    `otherwise` are the features that the slot would have if the reason did not hold.
    """

    name: str
    features: tuple[str, ...] = ()
    facts: tuple[tuple[str, str], ...] = ()
    least_pull: float = 0.0
    otherwise: tuple[str, ...] = ()


def reason_for(estimate: Estimate, article: Article, usage: Usage, model: ArticleModel) -> Reason | None:
    def surplus(reason: Reason) -> float:
        features = (feature for feature in estimate.features if feature.startswith(reason.features))
        pull, without = (model.pull(each, article, estimate.slot.written) for each in (features, reason.otherwise))
        return pull - without - reason.least_pull

    true_reasons = {Article.THE: _for_the, Article.A: _for_a, Article.NONE: _for_none}[article](estimate, usage)
    weighed = [(surplus(reason), reason) for reason in (*true_reasons, *_fixed_phrase(estimate.slot.phrase, article))]
    pull, best = max(weighed, key=lambda pair: pair[0], default=(0.0, None))
    return best if pull >= 0 else None


def _for_the(estimate: Estimate, usage: Usage) -> Iterator[Reason]:
    phrase, link = estimate.slot.phrase, link_of(estimate.slot)
    first = phrase.sentence.words[phrase.start]
    if phrase.number in ("name", "names") and not is_unique(phrase.head.lower):
        yield Reason("name-with-the", NAME_FEATURES)
        return
    if link and link.relation is not Relation.CONTRASTED and role_of(phrase) not in ("complement", "there-is"):
        unlinked = tuple(unlinked_features(estimate.slot, role_of(phrase)))
        head_start = math.log(max(familiarity(estimate.slot), 1.0))
        yield Reason(link.relation.value, LINK_FEATURES, (("earlier", link.antecedent.text),), -head_start, unlinked)
    if (superlative := phrase.superlative) is not EDGE:
        words = phrase.sentence.words[superlative.i : superlative.i + 1 + (superlative.tag == "RBS")]
        facts = (("word", " ".join(word.lower for word in words)),)
        yield Reason("superlative", ("superlative=", "modifier", "first=", "shape=", "around=", "head_tag="), facts)
    elif first.lower in RANKING_WORDS:
        yield Reason("singled-out", ("ranked=", "modifier=", "first=", "head="), (("word", first.lower),))
    elif is_unique(phrase.head.lower) and not phrase.modifiers:
        yield Reason("only-one", ("unique=", "head"))
    elif description := _description(phrase):
        yield Reason("specified", ("described", "after=", "post_"), (("words", description),))


def _for_a(estimate: Estimate, usage: Usage) -> Iterator[Reason]:
    phrase, role = estimate.slot.phrase, role_of(estimate.slot.phrase)
    if phrase.number != "singular" or usage.is_uncountable:
        return
    if role == "there-is":
        yield Reason("there-is", ("role=", "new_role=", "two_before=", "before=", "described=", "around="))
    elif role == "complement" and usage.is_countable:
        yield Reason("one-of-a-kind", ("role=", "subject=", "head_role=", "before="))
    elif estimate.slot.namesake is None and estimate.slot.written is Article.THE:
        yield Reason("first-mention", ("new", "governor=", "before="))
    if usage.is_countable and estimate.slot.written is Article.NONE:
        yield Reason("countable")


def _for_none(estimate: Estimate, usage: Usage) -> Iterator[Reason]:
    phrase, written = estimate.slot.phrase, estimate.slot.written
    if phrase.number == "name":
        yield Reason("name", NAME_FEATURES)
    elif written is Article.A:
        if phrase.number == "plural":
            yield Reason("plural")
        elif usage.is_uncountable:
            yield Reason("uncountable", ("head",))
    elif phrase.number == "plural" or usage.is_uncountable:
        is_particular = estimate.slot.namesake or phrase.child("nummod", "nmod", "acl", "acl:relcl") is not EDGE
        if not is_particular and not phrase.modifiers:
            yield Reason("general")


def _fixed_phrase(phrase: NounPhrase, article: Article) -> Iterator[Reason]:
    """Being common is not enough: "in a village" and "buy a car" only follow the ordinary rule."""
    before = phrase.before
    # In "interested in history", the preposition belongs to the word before it.
    is_free = before.lower in PHRASE_PREPOSITIONS and phrase.sentence.at(before.i - 1).tag not in ("JJ", "VBN")
    can_open = before.lemma in PHRASE_VERBS[article] or (is_free and article is not Article.A)
    if can_open and phrase.number == "singular" and (article is Article.A or phrase.after.lower != "of"):
        yield Reason("fixed-phrase", ("phrase",), (("before", before.lower),), FIXED_PHRASE_PULL)


def _description(phrase: NounPhrase) -> str:
    """The "of" phrase or relative clause that says which one is meant."""
    sentence, post = phrase.sentence, phrase.postmodifier
    if post.dep != "acl:relcl" and sentence.child(post, "case").lower != "of":
        return ""
    words = sentence.words[sentence.left_edge(post) : max(post.i, sentence.child(post, "obj", "flat").i) + 1]
    if len(words) > LONGEST_QUOTATION or not all(word.text.isalnum() for word in words):
        return ""
    return " ".join(word.text for word in words)
