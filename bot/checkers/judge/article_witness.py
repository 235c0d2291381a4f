"""What the article classifier thinks of an article edit, whoever proposed it."""

import math

from spacy.tokens import Doc

from bot.checkers.articles.checker import ArticleChecker
from bot.checkers.finding import Context
from bot.language.changes import WordChange
from bot.language.passages import words_of

CHOICES = {(): "", ("a",): "a", ("an",): "a", ("the",): "the"}
FLOOR = 0.005


def article_evidence(articles: ArticleChecker, doc: Doc, context: Context, change: WordChange) -> dict[str, float]:
    old, new, words = CHOICES.get(change.folded.old), CHOICES.get(change.folded.new), words_of(doc)
    if old is None or new is None or old == new or change.start >= len(words):
        return {}
    opinion = articles.opinion(doc, context, words[change.start].start)
    if opinion is None or opinion[0] != old:
        return {"articles_no_slot": 1.0}
    shares = opinion[1]
    return {"articles_old": math.log(shares[old] + FLOOR), "articles_new": math.log(shares[new] + FLOOR)}
