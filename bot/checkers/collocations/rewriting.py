"""Writes other partners into the learner's sentence."""

from collections.abc import Sequence

from bot.checkers.collocations.pairs import Pair, Relation
from bot.language.edits import match_case
from bot.language.inflection import inflect
from bot.language.sounds import indefinite_article
from bot.language.syntax import word_at


def rewrite(pair: Pair, partners: Sequence[str]) -> tuple[int, list[str]]:
    """Where the change starts, and each partner in the form and case of the learner's word."""
    texts = [match_case(_inflected(partner, pair.tag), pair.word.text) for partner in partners]
    written = word_at(pair.word, -1)
    if pair.relation is Relation.ADJECTIVE and written in ("a", "an"):
        articles = [indefinite_article(partner) or written for partner in partners]
        if set(articles) != {written}:
            old = pair.word.nbor(-1)
            model = pair.word.text if pair.word.is_upper else old.text
            return old.idx, [f"{match_case(new, model)} {text}" for new, text in zip(articles, texts, strict=True)]
    return pair.word.idx, texts


def _inflected(partner: str, tag: str) -> str:
    word, *particles = partner.split()
    return " ".join([inflect(word, tag) or word, *particles])
