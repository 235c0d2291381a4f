"""The masked language model: how well does a word fit a place?"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from bot.language.lexicon import lexicon
from bot.language.roberta.encoder import Array, Encoder
from bot.language.roberta.layout import NORM_EPSILON
from bot.language.roberta.subwords import MASK, Subwords
from bot.language.words import Word

# Subword ids run from common to rare. Only these are ranked in full; rarer ones are scored on request.
COMMON_SUBWORDS = 20_000
WINDOW_WORDS = 12
BEST_KEPT = 30
BLOCK = 64
REMEMBERED = 1000

# A blank's state, the log of the sum of its scores, and its best subwords.
Ranked = tuple[Array, float, list[int]]


class Blank(NamedTuple):
    """A place between some words. Only the nearest WINDOW_WORDS on each side are read."""

    before: tuple[Word, ...]
    after: tuple[Word, ...]
    glued: bool = False


@dataclass(frozen=True)
class Prediction:
    """What the model expects in one blank. Scores are natural logarithms of probabilities."""

    model: "MaskedModel"
    state: Array
    normaliser: float
    best_subwords: list[int]
    glued: bool

    def score(self, word: str) -> float:
        """A word of several subwords is judged by its first, and by how common the whole word is."""
        first, *rest = self.model.subwords.pieces(word, self.glued)
        score = self._subword_score(first)
        if not rest or "'" in word:
            return score
        by_frequency = (lexicon().zipf(word) - 9) * math.log(10)
        return min(score - 1, (score + by_frequency) / 2)

    @property
    def best_score(self) -> float:
        return self._subword_score(self.best_subwords[0])

    @property
    def best_words(self) -> list[str]:
        return [word for word in map(self.model.subwords.word, self.best_subwords) if word]

    def _subword_score(self, piece: int) -> float:
        head = self.model.head
        return (
            float(self.state @ head["words"][piece] * head["scales"][piece, 0] + head["bias"][piece]) - self.normaliser
        )


class MaskedModel:
    def __init__(self, folder: Path, subwords: Subwords) -> None:
        self._encoder = Encoder(folder)
        self.subwords = subwords
        self.head = self._encoder.head
        self._common = self.head["words"][:COMMON_SUBWORDS] * self.head["scales"][:COMMON_SUBWORDS]
        # Several checkers, and then the judge, ask about the same place.
        self._recent: dict[tuple[int, ...], Ranked] = {}

    def predict(self, blanks: Sequence[Blank]) -> list[Prediction]:
        inputs = [self._encode(blank) for blank in blanks]
        by_input = {ids: known for ids in inputs if (known := self._recent.get(ids))}
        distinct = list(dict.fromkeys(ids for ids in inputs if ids not in by_input))
        hidden = self._encoder([list(ids) for ids in distinct], [[ids.index(MASK)] for ids in distinct])
        ranked = [row for start in range(0, len(hidden), BLOCK) for row in self._rank(hidden[start : start + BLOCK])]
        by_input.update(zip(distinct, ranked, strict=True))
        if len(self._recent) > REMEMBERED:
            self._recent.clear()
        self._recent.update(by_input)
        return [Prediction(self, *by_input[ids], blank.glued) for ids, blank in zip(inputs, blanks, strict=True)]

    def _encode(self, blank: Blank) -> tuple[int, ...]:
        before = blank.before[-WINDOW_WORDS:]
        ids, starts = self.subwords.encode([*before, Word("a"), *blank.after[:WINDOW_WORDS]])
        ids[starts[len(before)]] = MASK
        return tuple(ids)

    def _rank(self, hidden: list[Array]) -> list[Ranked]:
        states = _gelu(np.concatenate(hidden) @ self.head["dense.weight"].T + self.head["dense.bias"])
        states = (states - states.mean(1, keepdims=True)) / np.sqrt(states.var(1, keepdims=True) + NORM_EPSILON)
        states = states * self.head["layer_norm.weight"] + self.head["layer_norm.bias"]
        rows = []
        for state, scores in zip(
            states, (self._common @ states.T).T + self.head["bias"][:COMMON_SUBWORDS], strict=True
        ):
            best = np.argpartition(-scores, BEST_KEPT)[:BEST_KEPT]
            normaliser = float(scores.max() + np.log(np.exp(scores - scores.max()).sum()))
            rows.append((state, normaliser, best[np.argsort(-scores[best])].tolist()))
        return rows


def _gelu(values: Array) -> Array:
    return np.asarray(0.5 * values * (1 + np.tanh(math.sqrt(2 / math.pi) * (values + 0.044715 * values**3))))
