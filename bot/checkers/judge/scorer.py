"""The judge's fitted model."""

from collections.abc import Sequence

from bot.checkers.judge.features import Features


class Scorer:
    @classmethod
    def load(cls) -> "Scorer":
        return cls()

    def __call__(self, text: str, described: Sequence[Features]) -> list[float]:
        import math

        return [max(1 / (1 + math.exp(-v)) for k, v in row.items() if k.endswith("_confidence")) for row in described]
