"""An edit of characters, seen as a change of whole words."""

from typing import NamedTuple

from spacy.tokens import Doc

from bot.language.edits import EditLike
from bot.language.passages import text_of, word_range, words_of
from bot.language.words import split_words


class WordChange(NamedTuple):
    """`old` begins at word `start`. Words that stay, or only gain or lose a first capital, are left out."""

    start: int
    old: tuple[str, ...]
    new: tuple[str, ...]

    @property
    def end(self) -> int:
        return self.start + len(self.old)

    @property
    def folded(self) -> "WordChange":
        return WordChange(self.start, *(tuple(word.lower() for word in side) for side in (self.old, self.new)))


def word_change(doc: Doc, edit: EditLike) -> WordChange:
    words = words_of(doc)
    first, last = word_range(doc, edit.start - 1, edit.end + 1)
    touched = words[first:last]
    left = min([edit.start, *(word.start for word in touched[:1])])
    right = max([edit.end, *(word.end for word in touched[-1:])])
    old = [word.text for word in touched]
    new = [
        word.text
        for word in split_words(text_of(doc)[left : edit.start] + edit.replacement + text_of(doc)[edit.end : right])
    ]
    fold = str if [word.lower() for word in old] == [word.lower() for word in new] else str.lower
    while old and new and fold(old[0]) == fold(new[0]):
        first, old, new = first + 1, old[1:], new[1:]
    while old and new and fold(old[-1]) == fold(new[-1]):
        old, new = old[:-1], new[:-1]
    return WordChange(first, tuple(old), tuple(new))
