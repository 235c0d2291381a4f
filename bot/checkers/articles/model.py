"""Two maximum-entropy classifiers: the paper's "the" or other, and then "a" or no article."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from bot.checkers.articles.phrases import Article
from bot.language.resources import MODELS

FOLDER = MODELS / "articles"
WEIGHTS_FILE = "weights.npz"

Probabilities = dict[Article, float]


def keys_of(features: Iterable[str]) -> list[int]:
    """A feature is stored as its checksum, which is a fifth of the size of its name."""
    return [crc32(feature.encode(errors="replace")) for feature in features]


@dataclass(frozen=True)
class ArticleModel:
    """`keys` are sorted. `weights` has a row for each, and a column for each classifier."""

    keys: NDArray[np.uint32]
    weights: NDArray[np.float16]
    bias: NDArray[np.float64]

    @classmethod
    def load(cls, folder: Path = FOLDER) -> "ArticleModel":
        with np.load(folder / WEIGHTS_FILE) as arrays:
            return cls(np.cumsum(arrays["key_steps"], dtype=np.uint32), arrays["weights"], arrays["bias"])

    def save(self, folder: Path) -> None:
        steps = np.diff(self.keys, prepend=np.uint32(0))  # they compress better than the keys
        np.savez_compressed(folder / WEIGHTS_FILE, key_steps=steps, weights=self.weights, bias=self.bias)

    def probabilities(self, features: Iterable[str]) -> Probabilities:
        the, a = (1 / (1 + math.exp(-score)) for score in np.clip(self._scores(features) + self.bias, -20, 20))
        return {Article.A: (1 - the) * a, Article.THE: the, Article.NONE: (1 - the) * (1 - a)}

    def pull(self, features: Iterable[str], towards: Article, away_from: Article) -> float:
        """How far some features move the choice between two articles, in log odds."""
        the, a = self._scores(features).tolist()
        scores = {Article.THE: the, Article.A: max(a, 0.0), Article.NONE: max(-a, 0.0)}
        return float(scores[towards] - scores[away_from])

    def _scores(self, features: Iterable[str]) -> NDArray[np.float64]:
        keys = np.array(keys_of(features), dtype=np.uint32)
        rows = np.minimum(self.keys.searchsorted(keys), len(self.keys) - 1)
        return np.asarray(self.weights[rows[self.keys[rows] == keys]].sum(axis=0, dtype=np.float64))
