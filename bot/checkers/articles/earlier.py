"""Finds the nouns of earlier messages by dictionary alone. Parsing them again would cost more than the whole check."""

import re
from collections.abc import Iterator

from bot.checkers.articles.discourse import Mention
from bot.checkers.articles.nouns import Nouns
from bot.checkers.articles.phrases import ARTICLES, OTHER_DETERMINERS, Article
from bot.language import word_classes as classes
from bot.language.inflection import lemmas_of

SENTENCE_BREAK = re.compile(r"[.!?]+\s|\n")
TOKEN = re.compile(r"\w+(?:['’](?!s\b)\w+)?|['’]s|[^\w\s-]")
DETERMINERS = OTHER_DETERMINERS | ARTICLES.keys()
FUNCTION_WORDS = DETERMINERS.union(
    classes.PREPOSITIONS,
    classes.PRONOUNS,
    classes.WH_WORDS,
    classes.CONJUNCTIONS,
    classes.AUXILIARIES,
    classes.CONTRACTIONS,
    ("that", "not", "there", "here", "today", "yesterday", "tomorrow", "last", "next"),
)


def earlier_mentions(text: str, nouns: Nouns) -> Iterator[Mention]:
    sentences = [sentence for sentence in SENTENCE_BREAK.split(text) if sentence.strip()]
    for number, sentence in enumerate(sentences, start=-len(sentences)):
        for opener, words in _runs(sentence):
            yield from _mentions(opener, words, number, nouns)


def _runs(sentence: str) -> Iterator[tuple[str, list[str]]]:
    """Each run of content words, with the function word or mark before it."""
    opener, words = "", list[str]()
    for token in TOKEN.findall(sentence):
        if token.lower() in FUNCTION_WORDS or not token.isalpha():
            yield opener, words
            opener, words = token.lower(), []
        else:
            words.append(token)
    yield opener, words


def _mentions(opener: str, words: list[str], sentence_number: int, nouns: Nouns) -> Iterator[Mention]:
    lemmas = [lemmas_of(word).get("NOUN", (word.lower(),))[0] for word in words]
    shares = [nouns[lemma].noun_share for lemma in lemmas]
    is_noun = [share >= 0.5 for share in shares]
    # After "a", some word must be a noun, even if it is more often a verb: "a watch".
    if opener in DETERMINERS and any(shares) and not any(is_noun):
        is_noun[shares.index(max(shares))] = True
    article = ARTICLES.get(opener, None if opener in DETERMINERS else Article.NONE)
    start = 0
    for end, word in enumerate(words, start=1):
        if is_noun[end - 1] and not any(is_noun[end : end + 1]):
            compound = tuple(lemmas[index] for index in range(start, end) if is_noun[index])
            modifiers = frozenset(map(str.lower, words[start : end - 1]))
            yield Mention(word, compound, modifiers, word.lower() != lemmas[end - 1], article, sentence_number)
            start, article = end, Article.NONE
