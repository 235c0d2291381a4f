"""The fitted weights that turn each option's features into its chance of being the right word."""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from bot.checkers.collocations.counts import FOLDER
from bot.checkers.collocations.options import Options

WEIGHTS_FILE = "weights.json"


@dataclass(frozen=True)
class Weights:
    """One set for the counts alone, and one for when the masked model has been asked too."""

    counted: Mapping[str, float]
    consulted: Mapping[str, float]


def chances(options: Options, weights: Mapping[str, float]) -> dict[str, float]:
    """A softmax in which keeping the learner's word competes with every replacement."""
    scores = {
        partner: sum(weights[name] * value for name, value in features.items()) for partner, features in options.items()
    }
    highest = max(scores.values())
    total = sum(math.exp(score - highest) for score in scores.values())
    return {partner: math.exp(score - highest) / total for partner, score in scores.items()}


@cache
def load_weights(folder: Path = FOLDER) -> Weights:
    return Weights(**json.loads((folder / WEIGHTS_FILE).read_text(encoding="utf-8")))
