"""Tells whether a sentence can be handed to the whole class. In doubt it can't, and the worksheet takes another."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache

from bot.checkers.frames.classes import SemanticClasses
from bot.language.lexicon import lexicon
from bot.language.verbatim import VERBATIM

WORD = re.compile(r"[^\W\d_]+")
CONTRACTION = re.compile(r"(?:n['’]t|['’](?:s|m|d|re|ve|ll))\b", re.IGNORECASE)
PHONE_NUMBER = re.compile(r"(?:\d[ ()-]*){6}")
PUBLIC_CLASSES = frozenset({"PLACE", "LANGUAGE", "WEEKDAY", "MONTH"})
# With the stems that "can't", "won't" and "shan't" leave.
PUBLIC_WORDS = frozenset({"i", "tv", "ok", "christmas", "internet", "ca", "wo", "sha"})
# A learner called Will or An must not cost the class every sentence with "will" or "an".
GRAMMAR_WORD_ZIPF = 5.9
# A first word's capital says nothing, so the word must be commoner than "Mark", "Rose" or "Grace".
OPENING_WORD_ZIPF = 5.2
OPENING_WORDS = frozenset("yesterday tomorrow tonight everybody nobody somebody suddenly unfortunately".split())


class Anonymity:
    def __init__(self, names: Iterable[str]) -> None:
        self._names = {_plain(word) for name in names for word in WORD.findall(unicodedata.normalize("NFKC", name))}

    def allows(self, written: str, corrected: str) -> bool:
        """What was written may be misspelt, so only the corrected sentence must be all everyday words."""
        if VERBATIM.search(written) or PHONE_NUMBER.search(written):
            return False
        if self.names_a_member(written) or self.names_a_member(corrected):
            return False
        return all(_is_public(word, is_first=not n) for n, word in enumerate(_words(corrected)))

    def names_a_member(self, text: str) -> bool:
        return any(self._is_member(word) for word in _words(text))

    def _is_member(self, word: str) -> bool:
        is_grammar = (word.islower() or len(word) == 1) and lexicon().zipf(word) >= GRAMMAR_WORD_ZIPF
        return _plain(word) in self._names and not is_grammar


def _is_public(word: str, is_first: bool) -> bool:
    """A nickname, a name in another script or a friend from outside the class is on no list of members."""
    if word.lower() in PUBLIC_WORDS or _classes().widen([word.lower()]) & PUBLIC_CLASSES:
        return True
    entry = lexicon().get(word)
    if entry is None or not entry.spelling.islower():
        return False
    return word.islower() or (is_first and (entry.zipf >= OPENING_WORD_ZIPF or word.lower() in OPENING_WORDS))


def _words(text: str) -> list[str]:
    return WORD.findall(CONTRACTION.sub("", text))


def _plain(word: str) -> str:
    return "".join(each for each in unicodedata.normalize("NFKD", word.casefold()) if not unicodedata.combining(each))


@cache
def _classes() -> SemanticClasses:
    return SemanticClasses.load()
