"""Finds noun phrases, and the place in each where an article goes."""

from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from bot.checkers.articles.sentences import EDGE, Sentence, Word


class Article(StrEnum):
    A = "a"
    THE = "the"
    NONE = ""


ARTICLES = {"a": Article.A, "an": Article.A, "the": Article.THE}
NUMBERS = {"NN": "singular", "NNS": "plural", "NNP": "name", "NNPS": "names"}
MODIFYING = ("amod", "compound", "nummod")
PARTS_OF_PHRASES = frozenset({*MODIFYING, "flat", "fixed", "goeswith"})
BEFORE_ARTICLES = frozenset("all both half such what quite".split())
OTHER_DETERMINERS = frozenset(
    "this these those my your his its our their whose each every no some any another either neither 's ’s".split()
)
# Tagged as nouns, but they work as pronouns and adverbs.
NOT_NOUNS = frozenset(
    "today tonight tomorrow yesterday something anything nothing everything someone anyone everyone somebody anybody "
    "nobody everybody none".split()
)
RANKING_WORDS = frozenset("first second third fourth fifth only same main whole".split())


class NounPhrase(NamedTuple):
    """`start` is the first word after the article. `article` is None where "my" or "this" takes its place."""

    sentence: Sentence
    head: Word
    start: int
    article: Article | None

    @property
    def modifiers(self) -> list[Word]:
        return self.sentence.words[self.start : self.head.i]

    @property
    def slot(self) -> int:
        """Where the article is, or would go."""
        return self.start - bool(self.article)

    @property
    def before(self) -> Word:
        return self.sentence.at(self.slot - 1)

    @property
    def after(self) -> Word:
        return self.sentence.at(self.head.i + 1)

    @property
    def governor(self) -> Word:
        return EDGE if self.head.head == self.head.i else self.sentence.words[self.head.head]

    @property
    def number(self) -> str:
        return NUMBERS.get(self.head.tag, "adjective")

    @property
    def text(self) -> str:
        """Without the article. A name runs on past its head: "Lake Biwa"."""
        rest = [word for word in self.sentence.children[self.head.i] if word.dep == "flat"]
        words = [word.text for word in (*self.modifiers, self.head, *rest)]
        return " ".join(words).replace(" - ", "-").replace(" ,", ",")

    @property
    def postmodifier(self) -> Word:
        """The head of a phrase or clause that follows the noun and describes it."""
        word = self.child("nmod", "acl", "acl:relcl")
        return word if word.i > self.head.i else EDGE

    @property
    def superlative(self) -> Word:
        for word in (*self.modifiers, self.head):
            # "Most people" is no superlative; "most famous people" is.
            if word.tag == "RBS" or (word.tag == "JJS" and word.lower not in ("most", "least")):
                return word
        return EDGE

    def child(self, *relations: str) -> Word:
        return self.sentence.child(self.head, *relations)


def noun_phrases(sentence: Sentence) -> Iterator[NounPhrase]:
    for word in sentence.words:
        can_head = word.tag in NUMBERS or word.tag == "JJS" or word.lower == "same"
        if can_head and word.dep not in PARTS_OF_PHRASES and word.lemma not in NOT_NOUNS:
            start = _start(sentence, word)
            yield NounPhrase(sentence, word, start, _article(sentence, word, start))


def _start(sentence: Sentence, head: Word) -> int:
    first = sentence.child(head, *MODIFYING)
    start = sentence.left_edge(first) if 0 <= first.i < head.i else head.i
    while start < head.i and (
        sentence.words[start].lower in BEFORE_ARTICLES or sentence.words[start].lower in ARTICLES
    ):
        start += 1
    # The parser may hang a modifier elsewhere, but it still stands between the article and the noun.
    reach = start
    while (word := sentence.at(reach - 1)).tag[:2] in ("JJ", "RB", "HY") or word.dep in MODIFYING:
        reach -= 1
    determiner = sentence.child(head, "det")
    if determiner.lower in ARTICLES and determiner.i < start:
        return determiner.i + 1
    return reach if word.lower in ARTICLES or word.lower in OTHER_DETERMINERS else start


def _article(sentence: Sentence, head: Word, start: int) -> Article | None:
    before, determiner = sentence.at(start - 1), sentence.child(head, "det", "nmod:poss")
    if any(word.lower in ARTICLES or word.tag in ("POS", "PRP$") for word in sentence.words[start : head.i]):
        return None
    if before.lower in ARTICLES:
        return ARTICLES[before.lower]
    is_determined = determiner is not EDGE and determiner.lower not in BEFORE_ARTICLES
    return None if is_determined or before.lower in OTHER_DETERMINERS or before.tag == "HYPH" else Article.NONE
