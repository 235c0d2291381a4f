"""The two fitted logistic models: which words to ask about, and what to make of the answer."""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path

WEIGHTS_FILE = "weights.json"
BIAS = "bias"

Features = dict[str, float]


@dataclass(frozen=True)
class Weights:
    suspicion: Mapping[str, float]
    verdict: Mapping[str, float]

    @classmethod
    def load(cls, folder: Path) -> "Weights":
        return cls(**json.loads((folder / WEIGHTS_FILE).read_bytes()))

    def save(self, folder: Path) -> None:
        (folder / WEIGHTS_FILE).write_text(json.dumps(asdict(self), indent=1, sort_keys=True) + "\n", encoding="utf-8")


def log_odds(weights: Mapping[str, float], features: Features) -> float:
    return weights.get(BIAS, 0.0) + sum(weights.get(name, 0.0) * value for name, value in features.items())
