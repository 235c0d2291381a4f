"""Decides whether the written article is a slip, or one of the choices that a native writer has."""

import math

from spacy.tokens import Doc

from bot.checkers.articles.discourse import Slot
from bot.checkers.articles.editing import article_edit, spelling_of
from bot.checkers.articles.features import role_of
from bot.checkers.articles.links import Relation, link_of
from bot.checkers.articles.model import ArticleModel, Probabilities
from bot.checkers.articles.nouns import Usage
from bot.checkers.articles.phrases import Article, NounPhrase
from bot.checkers.articles.reading import Estimate
from bot.checkers.articles.reasons import reason_for
from bot.checkers.articles.sentences import EDGE
from bot.checkers.finding import UNDIAGNOSED, Finding, Kind, Severity
from bot.language.lexicon import lexicon
from bot.language.syntax import HELPERS

FAMILY = "article-context"
# The odds that a learner writes the first article where the second is needed, against writing the second.
SLIP_ODDS = {
    (Article.NONE, Article.A): 0.12,
    (Article.NONE, Article.THE): 0.06,
    (Article.A, Article.THE): 0.02,
    (Article.A, Article.NONE): 0.015,
    (Article.THE, Article.A): 0.02,
    (Article.THE, Article.NONE): 0.02,
}
# A thing that the reader already knows leaves the writer much less choice.
DESCRIBED = 25.0
RETOLD = 5.0
SEVERAL_FROM = 0.45
# The paper's θ, as a confidence: below the first the checker abstains, and below the second it only hints.
HINT_FROM = 0.2
ERROR_FROM = 0.65
NO_PLACE_FOR_ARTICLES = ("vocative", "discourse", "list", "dep", "amod", "advmod")


def wrong_article(doc: Doc, estimate: Estimate, usage: Usage, model: ArticleModel) -> Finding | None:
    phrase, written, probabilities = estimate.slot.phrase, estimate.slot.written, estimate.probabilities
    familiarity = _familiarity(estimate.slot, usage)
    intended = _intended(written, probabilities, familiarity)
    best, other = sorted((article for article in Article if article is not written), key=lambda a: -intended[a])
    if intended[best] < HINT_FROM or not _can_judge(phrase, usage):
        return None
    reason, right = reason_for(estimate, best, usage, model), spelling_of(best, phrase)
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
            "article_known_thing": math.log(familiarity) if best is Article.THE else 0.0,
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


def _intended(written: Article, probabilities: Probabilities, familiarity: float) -> Probabilities:
    """Bayes' rule: the classifier says what a native writer would put, and SLIP_ODDS how learners stray from it."""
    weights = {article: p * SLIP_ODDS.get((written, article), 1.0) for article, p in probabilities.items()}
    if written is not Article.THE:
        weights[Article.THE] *= familiarity if written is Article.A else math.sqrt(familiarity)
    return {article: weight / sum(weights.values()) for article, weight in weights.items()}


def _familiarity(slot: Slot, usage: Usage) -> float:
    """How much likelier a slip is because the reader has the thing in mind. One, where a new one could be meant."""
    link, phrase, role = link_of(slot), slot.phrase, role_of(slot.phrase)
    if link is None or not link.is_fresh or phrase.number != "singular" or role in ("complement", "there-is"):
        return 1.0
    is_subject, predicate = role.startswith("subject"), phrase.governor
    # "A driver was tired" describes someone whom we should know; "a driver waved" may bring in a new one.
    is_described = is_subject and predicate.tag == "JJ"
    if link.relation is Relation.IMPLIED:
        is_one_of_several = usage.plural_share > SEVERAL_FROM  # "a wheel", "a passenger"
        return DESCRIBED if is_described and not is_one_of_several else 1.0
    # In the present, "a dog needs walks" may be about any dog.
    is_story = "VBD" in (predicate.tag, phrase.sentence.child(predicate, *HELPERS).tag)
    if is_described or (is_subject and is_story):
        return DESCRIBED
    return RETOLD if is_story and link.antecedent.article is Article.A else 1.0


def _can_judge(phrase: NounPhrase, usage: Usage) -> bool:
    sentence, first = phrase.sentence, phrase.sentence.words[phrase.start]
    is_prose = all(
        word.text in lexicon() or word.tag in ("HYPH", ",", "CD") for word in (*phrase.modifiers, phrase.head)
    )
    is_quoted = phrase.before.tag in ("``", "-LRB-") and phrase.after.tag in ("''", "-RRB-")
    is_title_or_letter = (
        bool(phrase.article) and sentence.words[phrase.slot].text[0].isupper() and phrase.before.text.isalpha()
    )
    is_fragment = phrase.governor is EDGE and phrase.child("cop") is EDGE
    # "Few" and "a few" mean different things, and both are right.
    is_either_way = first.lower == "few" or (first.lower == "little" and not usage.is_countable)
    is_out_of_place = phrase.head.dep in NO_PLACE_FOR_ARTICLES or not phrase.head.text.isalpha()
    return is_prose and not (is_quoted or is_title_or_letter or is_fragment or is_either_way or is_out_of_place)
