"""Lists the words that may have been meant in each place, with the evidence that costs nothing to get."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bot.checkers.confusables.dictionary import Neighbour, SimilarWords
from bot.checkers.confusables.weights import Features
from bot.checkers.confusables.word_pairs import WordPairs
from bot.language.inflection import lemmas_of
from bot.language.lexicon import lexicon
from bot.language.word_classes import NEGATED_AUXILIARIES, POSSESSIVES
from bot.language.words import Word

SENTENCE_OPENERS = frozenset('.!?:"(') | {"...", "…"}
# A guess must never turn a sentence's meaning round: "cant" is not "can", and "I want go" is not "won't".
BARE_NEGATIONS = frozenset(word.replace("'", "") for word in NEGATED_AUXILIARIES)
JOINERS = frozenset("-/_@&*'")
# The masked model has read "its" for "it's" too often to object, so the next word must speak for the change.
GAIN_TO_ADD_APOSTROPHE = 0.5
GAIN_TO_DROP_APOSTROPHE = 1.5


class Rival(NamedTuple):
    """`neighbour` may have been meant where `words[position]` stands."""

    position: int
    neighbour: Neighbour
    features: Features


class RivalFinder:
    def __init__(self, similar: SimilarWords, pairs: WordPairs) -> None:
        self._similar, self._pairs = similar, pairs
        self._neighbours = lru_cache(maxsize=3000)(self._described_neighbours)

    def __call__(self, words: Sequence[Word]) -> list[Rival]:
        found = [
            (position, *known) for position in _open_places(words) for known in self._neighbours(words[position].lower)
        ]
        if not found:
            return []
        text = [".", *(word.lower for word in words), "."]
        before, written, after = ([text[position + step] for position, _, _ in found] for step in range(3))
        meant = [neighbour.word for _, neighbour, _ in found]
        old_left, new_left = (self._pairs.association(before, middle) for middle in (written, meant))
        old_right, new_right = (self._pairs.association(middle, after) for middle in (written, meant))
        company = {
            "written_company": old_left + old_right,
            "written_worse_side": np.minimum(old_left, old_right),
            "meant_company": new_left + new_right,
            "meant_worse_side": np.minimum(new_left, new_right),
            "best_side_gain": np.maximum(new_left - old_left, new_right - old_right),
        }
        rows = np.column_stack(list(company.values())).tolist()
        return [
            Rival(position, neighbour, features | dict(zip(company, row, strict=True)))
            for (position, neighbour, features), row, gain in zip(found, rows, new_right - old_right, strict=True)
            if gain >= _least_gain(text[position + 1], neighbour.word, text[position + 2])
        ]

    def _described_neighbours(self, word: str) -> list[tuple[Neighbour, Features]]:
        neighbours = [] if word in BARE_NEGATIONS else self._similar.neighbours(word)
        return [(each, _pair_features(word, each)) for each in neighbours if each.word not in NEGATED_AUXILIARIES]


def _least_gain(written: str, meant: str, following: str) -> float:
    """A typed apostrophe is seldom a slip, unless it stands for a possessive: before a noun, or "own"."""
    if "'" not in written:
        return GAIN_TO_ADD_APOSTROPHE if "'" in meant else -math.inf
    is_owned = following == "own" or ("NOUN" in lemmas_of(following) and "ADJ" not in lemmas_of(following))
    return GAIN_TO_DROP_APOSTROPHE if is_owned and meant in POSSESSIVES | {"whose"} else math.inf


def _pair_features(written: str, neighbour: Neighbour) -> Features:
    return {
        neighbour.likeness.name.lower(): 1.0,
        "well_known": float(neighbour.is_well_known),
        "written_zipf": _zipf(written),
        "meant_zipf": _zipf(neighbour.word),
        "same_start": float(written[0] == neighbour.word[0]),
        "letters": float(min(len(written), 8)),
    }


def _zipf(word: str) -> float:
    """The lexicon has no words in 's. "It's" is about a tenth as common as "it"."""
    return lexicon().zipf(word) or max(0.0, lexicon().zipf(word.removesuffix("'s")) - 1)


def _open_places(words: Sequence[Word]) -> Iterator[int]:
    """Not names, abbreviations or the parts of a compound."""
    for position, word in enumerate(words):
        before = words[position - 1] if position else None
        after = words[position + 1] if position + 1 < len(words) else None
        is_joined = (before and word.glued and before.text in JOINERS) or (
            after and after.glued and after.text in JOINERS
        )
        opens_sentence = before is None or before.text in SENTENCE_OPENERS
        begins_name = after is not None and after.text.istitle() and after.text.partition("'")[0] != "I"
        is_plain = word.text.islower() or (opens_sentence and word.text[1:].islower() and not begins_name)
        if is_plain and not word.fixed and not is_joined:
            yield position
