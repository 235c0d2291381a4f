"""Decides whether the written article is a slip, or one of the choices that a native writer has."""

import math

from spacy.tokens import Doc

from bot.checkers.articles.editing import article_edit, spelling_of
from bot.checkers.articles.familiarity import familiarity
from bot.checkers.articles.model import ArticleModel, Probabilities
from bot.checkers.articles.nouns import Usage
from bot.checkers.articles.phrases import Article, NounPhrase
from bot.checkers.articles.reading import Estimate
from bot.checkers.articles.reasons import reason_for
from bot.checkers.articles.scope import can_judge
from bot.checkers.finding import UNDIAGNOSED, Finding, Kind, Severity

FAMILY = "article-context"
# The odds that a learner writes the first article where the second is needed, against writing the second.
SLIP_ODDS = {
    (Article.NONE, Article.A): 0.12,
    (Article.NONE, Article.THE): 0.05,
    (Article.A, Article.THE): 0.02,
    (Article.A, Article.NONE): 0.015,
    (Article.THE, Article.A): 0.035,
    (Article.THE, Article.NONE): 0.04,
}
# Most of what the corpus has of this is the tagger's error. The rest counts an amount: "a good many years".
A_BEFORE_PLURAL = 0.1
AMOUNTS = frozenset("few many couple dozen lot".split())
# The paper's θ, as a confidence: below the first the checker abstains, and below the second it only hints.
HINT_FROM = 0.2
ERROR_FROM = 0.65
# With no reason to give, "a" against "the" is usually the writer's choice.
UNEXPLAINED_SWAP_FROM = 0.45


def wrong_article(doc: Doc, estimate: Estimate, usage: Usage, model: ArticleModel) -> Finding | None:
    phrase, written, probabilities = estimate.slot.phrase, estimate.slot.written, estimate.probabilities
    known = familiarity(estimate.slot)
    intended = _intended(estimate, known)
    best, other = sorted((article for article in Article if article is not written), key=lambda a: -intended[a])
    if intended[best] < HINT_FROM or not can_judge(phrase, usage) or (best is Article.A and usage.is_uncountable):
        return None
    reason, right = reason_for(estimate, best, usage, model), spelling_of(best, phrase)
    if written and best and not reason and intended[best] < UNEXPLAINED_SWAP_FROM:
        return None
    is_close = intended[other] > intended[best] / 4
    is_sure = intended[best] >= ERROR_FROM
    return Finding(
        *article_edit(doc, phrase, right),
        kind=Kind.ARTICLE,
        rule=f"{FAMILY}:{reason.name}" if reason else UNDIAGNOSED,
        confidence=intended[best],
        severity=Severity.ERROR if is_sure else Severity.HINT,
        alternatives=(article_edit(doc, phrase, spelling_of(other, phrase)).replacement,) if is_close else (),
        facts={**facts_about(phrase, right), **dict(reason.facts)} if reason else {},
        evidence={
            "article_new": math.log(probabilities[best]),
            "article_written": max(-9.0, math.log(probabilities[written])),
            "article_known_thing": math.log(known) if best is Article.THE else 0.0,
            "article_has_reason": float(reason is not None),
            "article_name": float(phrase.number in ("name", "names")),
        },
    )


def facts_about(phrase: NounPhrase, right: str) -> dict[str, str]:
    """What every explanation may use."""
    is_name = phrase.number in ("name", "names")
    text = phrase.text if is_name or phrase.start > 0 else phrase.text[0].lower() + phrase.text[1:]
    return {
        "noun": phrase.head.text if is_name else phrase.head.lower,
        "phrase": text,
        "wrong": phrase.sentence.words[phrase.slot].lower if phrase.article else "",
        "right": right,
        "corrected": f"{right} {text}".strip(),
    }


def _intended(estimate: Estimate, known: float) -> Probabilities:
    """Bayes' rule: the classifier says what a native writer would put, and SLIP_ODDS how learners stray from it."""
    phrase, written = estimate.slot.phrase, estimate.slot.written
    weights = {article: p * SLIP_ODDS.get((written, article), 1.0) for article, p in estimate.probabilities.items()}
    if written is not Article.THE:
        # With no article at all, familiarity only chooses between "a" and "the".
        weights[Article.THE] *= known if written is Article.A else math.sqrt(max(known, 1.0))
    if phrase.number == "plural" and not any(word.tag == "CD" or word.lower in AMOUNTS for word in phrase.modifiers):
        weights[Article.A] *= A_BEFORE_PLURAL
    return {article: weight / sum(weights.values()) for article, weight in weights.items()}
