"""A sentence as the dialogue shows it: its words and marks, numbered from 1."""

import re
import string
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from bot.checkers.grammar.leaves import Leaf
from bot.language.edits import EditLike, apply_edits, capitalise
from bot.language.lexicon import lexicon
from bot.language.words import Word, split_words

STOPS = frozenset(".!?")
LOWER_CASE = str.maketrans(string.ascii_uppercase, string.ascii_lowercase)
SPACE_BEFORE_MARK = re.compile(r" +(?=[.,;:!?](?:\s|$))")


@dataclass(frozen=True)
class Sentence:
    text: str

    @cached_property
    def words(self) -> list[Word]:
        """Words as a reader counts them: "don't", "well-known" and "3.5" are one each."""
        words: list[Word] = []
        for word in split_words(self.text):
            if len(words) > 1 and word.glued and words[-1].glued and _joins(words[-2].text, words[-1].text, word.text):
                words.pop()
                word = words.pop()._replace(end=word.end)
            words.append(word._replace(text=self.text[word.start : word.end]))
        return words

    @property
    def readable(self) -> str:
        """A sentence in capitals, as in the paper, would be all names to the tagger."""
        letters = [character for character in self.text if character.isalpha()]
        if sum(map(str.isupper, letters)) < 0.7 * len(letters):
            return self.text
        return capitalise(re.sub(r"\bi\b", "I", self.text.translate(LOWER_CASE)))

    def mended(self, edits: Iterable[EditLike]) -> str:
        text = apply_edits(self.text, edits)
        return text.upper() if self.text.isupper() else text

    def quote(self, first: int, last: int) -> str:
        return self.text[self.words[first - 1].start : self.words[last - 1].end]

    def numbers(self, start: int, end: int) -> tuple[int, int]:
        """The first and last of the words that these characters touch."""
        first = min(sum(word.end <= start for word in self.words) + 1, len(self.words))
        return first, max(first, sum(word.start < end for word in self.words))

    def numbers_of(self, leaves: Sequence[Leaf]) -> tuple[int, int]:
        return self.numbers(leaves[0].span.start_char, leaves[-1].span.end_char)

    def only(self, numbers: Iterable[int]) -> "Sentence":
        chosen = set(numbers)
        pieces = (
            " " * (not word.glued or (number - 1 not in chosen and word.text[0].isalnum())) + word.text
            for number, word in enumerate(self.words, 1)
            if number in chosen
        )
        return Sentence("".join(pieces).strip())

    def edited(self, first: int, last: int, new: str) -> "Sentence":
        """Puts `new` in place of some words. With `last` just below `first`, it goes before word `first`."""
        start = self.words[first - 1].start if first <= len(self.words) else len(self.text)
        before, after = self.text[:start], self.text[self.words[last - 1].end if last >= first else start :]
        if first == 1 and self.text[start].isupper():
            after = _uncapitalised(after) if new and last < first else after
            new, after = (capitalise(new), after) if new else (new, capitalise(after.lstrip()))
        if new[-1:] in STOPS:
            after = capitalise(after.lstrip())
        left = " " * (not before.endswith(("(", "“")) and not re.search(r'(^|\s)"$', before))
        right = " " * (not re.match(r'[)”]|"(\W|$)', after))
        joined = before + left + new + right + after if new else before + left * bool(right) + after
        return Sentence(SPACE_BEFORE_MARK.sub("", " ".join(joined.split())))


def _joins(left: str, mark: str, right: str) -> bool:
    if mark in ("-", "/"):
        return left[-1].isalnum() and right[0].isalnum()
    return mark in (".", ",", ":") and left[-1].isdigit() and right[0].isdigit()


def _uncapitalised(text: str) -> str:
    word = re.split(r"\W", text)[0]
    is_plain = word in lexicon() and not lexicon().is_name(word) and word != "I" and not word[1:].isupper()
    return text[:1].lower() + text[1:] if is_plain else text
