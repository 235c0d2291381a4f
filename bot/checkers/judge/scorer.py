"""The judge's logistic regression: one for each fold of the cross-validation, averaged."""

import json
import math
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from bot.checkers.judge.features import Features
from bot.language.resources import MODELS

JUDGE_PATH = MODELS / "judge.json"
FOLDS = 5
BIAS = "bias"


@dataclass(frozen=True)
class Scorer:
    """Each fold has a weight for each feature. A feature that the fitting never met weighs nothing."""

    folds: Sequence[Mapping[str, float]]

    @classmethod
    def load(cls) -> "Scorer":
        weights: dict[str, list[float]] = json.loads(JUDGE_PATH.read_bytes())
        return cls([{name: values[fold] for name, values in weights.items()} for fold in range(FOLDS)])

    def __call__(self, features: Features) -> float:
        terms = [*features.items(), (BIAS, 1.0)]
        total = sum(fold.get(name, 0.0) * value for fold in self.folds for name, value in terms) / len(self.folds)
        return (1 + math.tanh(total / 2)) / 2


def fold_of(text: str) -> int:
    """The fold that was fitted without this text. Only letters count, since corpora space their marks differently."""
    return zlib.crc32("".join(filter(str.isalpha, text)).encode()) % FOLDS
