"""One edit, seen in the written text and in the corrected text at once."""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from functools import cached_property

from spacy.tokens import Doc, Span, Token

from bot.language.passages import text_of
from bot.language.words import PLAIN_MARKS

Range = tuple[int, int]

WORD_OR_MARK = re.compile(r"[\w'’]+|\S")
INSIDE_WORD = re.compile(r"[\w'’-]{2}")
FULL_FORMS = {
    "n't": "not",
    "nt": "not",
    "'m": "am",
    "'re": "are",
    "'ve": "have",
    "'ll": "will",
    "ca": "can",
    "wo": "will",
}


@dataclass(frozen=True)
class Change:
    """`wrong` and `right` are whole words, for quoting. `source` and `target` are only the tokens that differ.

    From "don't" to "doesn't", `old` is "do" and `new` is "does". The corrected text is never empty.
    """

    wrong: str
    right: str
    source: Span
    target: Span

    @classmethod
    def between(cls, written: Doc, old: Range, corrected: Doc, new: Range) -> "Change":
        texts = text_of(written), text_of(corrected)
        old, new = _differing_words(texts, *_whole_words(texts, old, new))
        source, target = _tokens(written, old), _tokens(corrected, new)
        while source and target and plain(source[0]) == plain(target[0]) and len(source) + len(target) > 2:
            source, target = written[source.start + 1 : source.end], corrected[target.start + 1 : target.end]
        while source and target and plain(source[-1]) == plain(target[-1]) and len(source) + len(target) > 2:
            source, target = written[source.start : source.end - 1], corrected[target.start : target.end - 1]
        return cls(texts[0][slice(*old)], texts[1][slice(*new)], source, target)

    @cached_property
    def old(self) -> str:
        return " ".join(map(plain, self.source))

    @cached_property
    def new(self) -> str:
        return " ".join(map(plain, self.target))

    @property
    def spellings(self) -> tuple[str, str]:
        """`wrong` and `right` in lower case, with plain apostrophes."""
        return self.wrong.lower().translate(PLAIN_MARKS), self.right.lower().translate(PLAIN_MARKS)

    @property
    def is_one_for_one(self) -> bool:
        return len(self.source) == len(self.target) == 1

    @property
    def token(self) -> Token:
        """The first new token; for a deletion, the one that now stands in its place, or else the last of the text."""
        doc = self.target.doc
        return doc[min(self.target.start, len(doc) - 1)]

    @property
    def previous(self) -> Token | None:
        return self.target.doc[self.target.start - 1] if self.target.start else None

    @property
    def following(self) -> Token | None:
        doc = self.target.doc
        return doc[self.target.end] if self.target.end < len(doc) else None

    @property
    def before(self) -> str:
        return "" if self.previous is None else plain(self.previous)

    @property
    def after(self) -> str:
        return "" if self.following is None else plain(self.following)

    def around(self, left: int, right: int) -> Span:
        """The new words with some of their neighbours, up to any punctuation and never half a contraction."""
        doc, start, end = self.target.doc, self.target.start, self.target.end
        while start > 0 and _is_word(doc[start - 1]) and (left > 0 or not doc[start - 1].whitespace_):
            start -= 1
            left -= start == 0 or bool(doc[start - 1].whitespace_)
        while end < len(doc) and _is_word(doc[end]) and (right > 0 or not doc[end - 1].whitespace_):
            right -= bool(doc[end].whitespace_)
            end += 1
        return doc[start:end]


def plain(token: Token) -> str:
    """In lower case, and in full if it is part of a contraction."""
    word = token.lower_.translate(PLAIN_MARKS)
    if word == "'s" and token.tag_ == "VBZ":
        return "has" if token.dep_ == "aux" and token.head.tag_ != "VBG" else "is"
    if word == "'d":
        return "would" if token.tag_ == "MD" else "had"
    return FULL_FORMS.get(word, word)


def _is_word(token: Token) -> bool:
    return token.text == "-" or any(character.isalnum() for character in token.text)


def _whole_words(texts: tuple[str, str], old: Range, new: Range) -> tuple[Range, Range]:
    def cuts_word(*positions: int) -> bool:
        return any(at > 0 and INSIDE_WORD.match(text, at - 1) for text, at in zip(texts, positions, strict=True))

    (start, end), (new_start, new_end) = old, new
    while start and new_start and cuts_word(start, new_start):
        start, new_start = start - 1, new_start - 1
    while end < len(texts[0]) and new_end < len(texts[1]) and cuts_word(end, new_end):
        end, new_end = end + 1, new_end + 1
    return (start, end), (new_start, new_end)


def _differing_words(texts: tuple[str, str], old: Range, new: Range) -> tuple[Range, Range]:
    """Leaves out words that stay, or that only gain or lose a capital because their neighbour changed."""
    olds, news = list(WORD_OR_MARK.finditer(texts[0], *old)), list(WORD_OR_MARK.finditer(texts[1], *new))
    starts = old[0], new[0]
    if _letters(olds) != _letters(news):
        while olds and news and _is_same(olds[0][0], news[0][0], has_more=len(olds) + len(news) > 2):
            starts = olds.pop(0).end(), news.pop(0).end()
        while olds and news and olds[-1][0].lower() == news[-1][0].lower():
            del olds[-1], news[-1]
    return _extent(olds, starts[0]), _extent(news, starts[1])


def _letters(words: list[re.Match[str]]) -> str:
    return "".join(word[0] for word in words).lower().replace("-", "")


def _is_same(old: str, new: str, has_more: bool) -> bool:
    """An "a" that becomes "an" only follows the change after it."""
    return old.lower() == new.lower() or (has_more and {old.lower(), new.lower()} == {"a", "an"})


def _extent(words: list[re.Match[str]], gap: int) -> Range:
    return (words[0].start(), words[-1].end()) if words else (gap, gap)


def _tokens(doc: Doc, characters: Range) -> Span:
    start, end = characters
    first = bisect_right(range(len(doc)), start, key=lambda index: doc[index].idx + len(doc[index]))
    last = bisect_left(range(len(doc)), end, key=lambda index: doc[index].idx) if start < end else first
    return doc[first:last]
