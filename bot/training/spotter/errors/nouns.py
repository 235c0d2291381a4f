"""Errors in noun phrases: articles, number, countability, possessives and pronouns."""

from collections.abc import Iterator

from spacy.tokens import Token

from bot.language import word_classes as classes
from bot.language.edits import Edit
from bot.language.inflection import inflect, regular_form
from bot.language.syntax import DETERMINERS, child, noun_phrase_start, word_at
from bot.training.spotter.errors.slip import Slip, add_after, add_before, drop, put, reinflect, slip

CONFUSED = {
    "a": "an", "an": "a", "these": "this", "those": "that", "many": "much", "much": "many", "fewer": "less",
    "few": "little", "another": "other", "other": "another others", "others": "other", "most": "almost",
    "every": "all", "any": "no some", "anything": "nothing something", "anyone": "nobody",
    "who": "which what", "which": "who what", "whose": "who which", "mine": "my", "yours": "your",
    "my": "me mine", "your": "you yours", "their": "they them theirs", "our": "us we", "his": "he him",
    "her": "she", "me": "I my", "him": "he his", "us": "we our", "them": "they their it",
    "myself": "me", "himself": "him", "themselves": "them themself", "yourself": "you",
}  # fmt: skip
CASE_SWAPS = {"i": "me", "he": "him", "she": "her", "we": "us", "they": "them"}


def needless_article(noun: Token) -> Iterator[Slip]:
    if noun.pos_ not in ("NOUN", "PROPN") or noun.dep_ in ("compound", "flat", "nmod:poss", "vocative", "nmod:desc"):
        return
    start = noun_phrase_start(noun)
    if child(noun, *DETERMINERS) is not None:
        if start.tag_ == "PRP$" or start.lower_ in ("some", "each", "every", "another", "both"):
            yield from slip(0.003, add_before(start, "the"))
        return
    article = "an" if start.lower_[0] in "aeiou" else "a"
    if noun.pos_ == "PROPN":
        yield from slip(0.012, add_before(start, "the"))
    elif noun.dep_ != "conj":
        is_specified = child(noun, "nmod", "acl", "acl:relcl") is not None  # "the" would often be right too
        yield from slip(0.03 if is_specified else 0.09, add_before(start, "the"))
        yield from slip(0.03 if noun.tag_ == "NN" else 0.012 if start != noun else 0.004, add_before(start, article))


def article_with_adjective(word: Token) -> Iterator[Slip]:
    if word.tag_ == "JJ" and child(word, "cop") is not None and child(word, "det") is None:
        yield from slip(0.008, add_before(child(word, "advmod") or word, "a"))
    if word.lower_ in ("most", "some", "many", "all") and word.dep_ in ("det", "amod") and word_at(word, 1) != "of":
        yield from slip(0.04, add_after(word, "of"))


def number(noun: Token) -> Iterator[Slip]:
    if noun.pos_ != "NOUN" or not noun.is_alpha:
        return
    plural = regular_form(noun.lemma_, "NNS")
    if noun.tag_ == "NNS":
        is_counted = child(noun, "nummod") is not None or any(
            word.lower_ in classes.QUANTIFIERS | {"these", "those", "of", "several"} for word in noun.lefts
        )
        is_free = child(noun, "det", "nmod:poss") is not None and not is_counted and noun.dep_ != "nsubj"
        yield from slip(0.01 if is_free else 0.11, reinflect(noun, "NN"))
        yield from slip(0.04, put(noun, plural))
        if noun.lower_ in ("children", "men", "women", "feet", "teeth"):
            yield from slip(0.04, put(noun, f"{noun.lower_}s"))
        yield from slip(0.002, put(noun, f"{noun.lemma_}'s"))
    elif noun.lemma_ in classes.UNCOUNTABLE_NOUNS:
        yield from slip(0.09, put(noun, plural))
    elif not noun.lower_.endswith("s"):
        determiner = child(noun, *DETERMINERS)
        is_free = determiner is not None and (determiner.lower_ == "the" or determiner.dep_ == "nmod:poss")
        is_each = determiner is not None and determiner.lower_ in ("each", "every", "another", "one")
        rate = 0.08 if is_each else 0.003 if is_free else 0.015 if determiner is not None else 0.035
        yield from slip(rate, put(noun, inflect(noun.lemma_, "NNS")))


def plural_modifier(word: Token) -> Iterator[Slip]:
    if word.dep_ in ("amod", "nummod") and word.head.tag_ == "NNS" and word.is_alpha and word.lower_[-1] not in "sy":
        yield from slip(0.06 if word.lower_ in ("hundred", "thousand", "million") else 0.006, put(word, f"{word}s"))
    if word.dep_ == "det" and word.lower_ in ("this", "that"):
        yield from slip(0.02, put(word, "these" if word.lower_ == "this" else "those"))


def possessive(mark: Token) -> Iterator[Slip]:
    if mark.tag_ == "POS":
        yield from slip(0.12, drop(mark))
        yield from slip(0.08, Edit(mark.idx, mark.idx + 1, ""))


def pronoun(word: Token) -> Iterator[Slip]:
    for wrong in CONFUSED.get(word.lower_, "").split():
        is_common = word.lower_ in ("an", "these", "those", "many", "much", "other", "another", "who", "whose")
        yield from slip(0.06 if is_common else 0.004 if word.lower_ in ("a", "my", "your") else 0.012, put(word, wrong))
    if word.lower_ in CASE_SWAPS and word_at(word, 1)[:1].isalpha():
        is_joined = "and" in (word_at(word, -1), word_at(word, 1))
        yield from slip(0.02 if is_joined else 0.001, put(word, CASE_SWAPS[word.lower_]))
    if word.lower_ in ("that", "which") and word.head.dep_ == "acl:relcl":
        yield from slip(0.03, put(word, "what"))


RULES = (needless_article, article_with_adjective, number, plural_modifier, possessive, pronoun)
