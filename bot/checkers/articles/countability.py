"""Finds uncountable nouns that were counted: "an advice", "many informations"."""

import math
from collections.abc import Iterator

from spacy.tokens import Doc

from bot.checkers.articles.choice import ERROR_FROM, FAMILY, facts_about
from bot.checkers.articles.editing import article_edit
from bot.checkers.articles.links import comes_in_portions
from bot.checkers.articles.nouns import Nouns, Usage
from bot.checkers.articles.phrases import Article, NounPhrase
from bot.checkers.articles.sentences import EDGE, Word
from bot.checkers.finding import Finding, Kind, Severity
from bot.language.edits import Edit, replace_words
from bot.language.passages import text_of
from bot.language.word_classes import UNCOUNTABLE_NOUNS

# How often a learner counts a noun that can't be counted.
SLIP_RATE = 0.01
# Where native writers count a noun more often than this, it has a countable sense: "a hair".
RARE_SHARE = 0.02
COUNTED_IN_PIECES = frozenset(
    "advice baggage bread clothing equipment furniture homework information luggage music news research".split()
)
SINGULAR_FORMS = {
    "many": "much",
    "few": "little",
    "fewer": "less",
    "several": "some",
    "these": "this",
    "those": "that",
    "are": "is",
    "were": "was",
    "have": "has",
    "do": "does",
}


def counted_uncountable(doc: Doc, phrase: NounPhrase, nouns: Nouns) -> Iterator[Finding]:
    head = phrase.head
    if head.lower.endswith("s") and head.lower[:-1] in UNCOUNTABLE_NOUNS:  # the tagger has never seen "homeworks"
        head = head._replace(lemma=head.lower[:-1], tag="NNS" if head.text.islower() else head.tag)
    usage = nouns[head.lemma]
    if not is_never_counted(head.lemma, usage):
        return
    if head.tag == "NNS" and head.lower != head.lemma:
        yield from _plural(doc, phrase._replace(head=head), usage)
    elif head.tag == "NN" and phrase.article is Article.A:
        yield from _with_a(doc, phrase, usage)


def is_never_counted(lemma: str, usage: Usage) -> bool:
    is_rarely_counted = lemma in UNCOUNTABLE_NOUNS or usage.plural_share + usage.a_share < RARE_SHARE
    return usage.is_uncountable and is_rarely_counted and not comes_in_portions(lemma)


def _with_a(doc: Doc, phrase: NounPhrase, usage: Usage) -> Iterator[Finding]:
    # "A little advice" is right, and so is a kind of something: "a good knowledge of French".
    is_a_kind = phrase.after.lower in ("of", "that") or (phrase.modifiers and usage.with_a > 0.01 * usage.uses)
    if not is_a_kind and not any(word.lower in ("little", "bit", "lot") for word in phrase.modifiers):
        edit, some = (article_edit(doc, phrase, words) for words in ("", "some"))
        alternatives = (some.replacement + text_of(doc)[some.end : edit.end],) if edit.start == some.start else ()
        facts = facts_about(phrase, "")
        yield _finding(edit, Kind.ARTICLE, "uncountable", usage.a_share, facts, alternatives)


def _plural(doc: Doc, phrase: NounPhrase, usage: Usage) -> Iterator[Finding]:
    def finding(word: Word, right: str, kind: Kind, reason: str) -> Finding:
        index = phrase.sentence.start + word.i
        facts = {"noun": phrase.head.lemma, "wrong": word.lower, "right": right}
        return _finding(replace_words(doc[index : index + 1], right), kind, reason, usage.plural_share, facts)

    if (number := phrase.child("nummod")) is not EDGE:
        if number.i == phrase.head.i - 1 and phrase.head.lemma in COUNTED_IN_PIECES:
            yield finding(phrase.head, f"pieces of {phrase.head.lemma}", Kind.NOUN_NUMBER, "uncountable-plural")
        return
    yield finding(phrase.head, phrase.head.lemma, Kind.NOUN_NUMBER, "uncountable-plural")
    for word in _agreeing_words(phrase):
        if word.lower in SINGULAR_FORMS:
            yield finding(word, SINGULAR_FORMS[word.lower], Kind.AGREEMENT, "uncountable-agreement")


def _agreeing_words(phrase: NounPhrase) -> Iterator[Word]:
    yield phrase.child("det")
    yield from phrase.modifiers
    if phrase.head.dep.startswith("nsubj") and phrase.child("conj") is EDGE:
        helper = phrase.sentence.child(phrase.governor, "aux", "aux:pass", "cop")
        yield phrase.governor if helper is EDGE else helper


def _finding(
    edit: Edit, kind: Kind, reason: str, native_share: float, facts: dict[str, str], alternatives: tuple[str, ...] = ()
) -> Finding:
    confidence = SLIP_RATE / (SLIP_RATE + native_share)
    severity = Severity.ERROR if confidence >= ERROR_FROM else Severity.HINT
    evidence = {"article_uncountable": 1.0, "article_written": math.log(native_share), "article_has_reason": 1.0}
    return Finding(*edit, kind, f"{FAMILY}:{reason}", confidence, severity, alternatives, facts, evidence)
