"""Finds idioms and phrasal verbs in a text, in any of their forms."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from bot.feedback.glosses.levels import dictionary_forms
from bot.language.word_classes import DEMONSTRATIVES, OBJECT_PRONOUNS, POSSESSIVES
from bot.language.words import Word, split_words

OBJECTS = OBJECT_PRONOUNS | DEMONSTRATIVES | {"someone", "something", "everything", "things"}
# An object may come between a verb and these: "put it off", "take me for granted".
PARTICLES = frozenset("up down off out away over back in on".split())
AFTER_AN_OBJECT = ("for granted", "into account")


class PhraseFinder:
    def __init__(self, phrases: Iterable[str]) -> None:
        self._by_first_word: dict[str, list[tuple[str, list[str]]]] = {}
        for phrase in sorted(phrases, key=lambda phrase: (-len(phrase), phrase)):
            first, *rest = _parts(phrase)
            self._by_first_word.setdefault(first, []).append((phrase, rest))

    def at(self, words: Sequence[Word], start: int) -> tuple[str, int] | None:
        """The longest phrase that begins at `start`, and the index after its last word."""
        for form in dictionary_forms(words[start].lower):
            for phrase, rest in self._by_first_word.get(form, ()):
                for position in _starts_of_rest(words, start + 1, rest):
                    following = words[position : position + len(rest)]
                    if len(following) == len(rest) and all(map(_fills, following, rest)):
                        return phrase, position + len(rest)
        return None


@lru_cache(maxsize=10_000)
def _parts(phrase: str) -> tuple[str, ...]:
    return tuple(word.lower for word in split_words(phrase))


def _starts_of_rest(words: Sequence[Word], position: int, rest: list[str]) -> tuple[int, ...]:
    is_separable = (len(rest) == 1 and rest[0] in PARTICLES) or " ".join(rest) in AFTER_AN_OBJECT
    has_object = position < len(words) and words[position].lower in OBJECTS
    return (position, position + 1) if is_separable and has_object else (position,)


def _fills(word: Word, part: str) -> bool:
    if part in ("one's", "someone's"):
        return word.lower in POSSESSIVES or word.lower.endswith("'s")
    return word.lower == part or (part in ("someone", "something") and word.lower in OBJECTS)
