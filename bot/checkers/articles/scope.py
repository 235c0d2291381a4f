"""Keeps the checker quiet where the classifier has no business: titles, fragments, and phrases it has misread."""

from bot.checkers.articles.links import comes_in_portions
from bot.checkers.articles.nouns import Usage
from bot.checkers.articles.phrases import Article, NounPhrase
from bot.checkers.articles.sentences import EDGE
from bot.language.lexicon import lexicon

NO_PLACE_FOR_ARTICLES = ("vocative", "discourse", "list", "dep", "advmod")
# They come before the article, not after it.
FOCUSING_ADVERBS = ("just", "even", "also", "maybe", "especially")


def can_judge(phrase: NounPhrase, usage: Usage) -> bool:
    return _is_prose(phrase) and not _is_misread(phrase) and not _is_open(phrase, usage)


def _is_prose(phrase: NounPhrase) -> bool:
    words = (*phrase.modifiers, phrase.head)
    is_english = all(word.text in lexicon() or word.tag in ("HYPH", ",", "CD") for word in words)
    is_quoted = phrase.before.tag in ("``", "-LRB-") and phrase.after.tag in ("''", "-RRB-")
    is_capital = bool(phrase.article) and phrase.sentence.words[phrase.slot].text[0].isupper()
    is_title_or_letter = is_capital and phrase.before.text.isalpha()
    is_fragment = phrase.governor is EDGE and phrase.child("cop") is EDGE
    return is_english and phrase.head.text.isalpha() and not (is_quoted or is_title_or_letter or is_fragment)


def _is_misread(phrase: NounPhrase) -> bool:
    has_adverb = phrase.number != "adjective" and any(word.tag == "RB" for word in phrase.modifiers[-1:])
    first = phrase.sentence.words[phrase.start].lower
    is_meant_as_plural = first in ("many", "several") and phrase.number == "singular"
    is_doubtful_name = phrase.number == "name" and phrase.head.text.islower()
    is_out_of_place = first in FOCUSING_ADVERBS or phrase.head.dep in NO_PLACE_FOR_ARTICLES
    return has_adverb or is_meant_as_plural or is_doubtful_name or is_out_of_place


def _is_open(phrase: NounPhrase, usage: Usage) -> bool:
    """Right either way: "(a) few friends", "(a) coffee", "on (a) Monday", "a writer and (a) teacher"."""
    first = phrase.sentence.words[phrase.start].lower
    is_amount = first == "few" or (first == "little" and not usage.is_countable)
    is_one_so_named = phrase.number == "name" and phrase.article is Article.A
    can_share = phrase.head.dep == "conj" and phrase.sentence.child(phrase.governor, "det", "nmod:poss") is not EDGE
    is_portion = phrase.article is Article.A and comes_in_portions(phrase.head.lemma)
    return is_amount or is_one_so_named or is_portion or (can_share and phrase.article is Article.NONE)
