"""Runs the spotter's network: a probability for every tag, at every word and every gap."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bot.language.roberta.encoder import Array, log_softmax
from bot.language.roberta.model import LanguageModel
from bot.language.words import Word


@dataclass(frozen=True)
class Reading:
    """Row i of `gaps` is the gap before word i; its last row is the end of the passage."""

    words: Sequence[Word]
    tags: Array
    gaps: Array


def read_passages(model: LanguageModel, passages: Sequence[Sequence[Word]]) -> list[Reading]:
    encoded = [model.subwords.encode(words) for words in passages]
    states = model.spotter([ids for ids, _ in encoded], [[0, *starts] for _, starts in encoded])

    def head(name: str, features: Array) -> Array:
        scores = features @ model.spotter.head[f"{name}.weight"].T + model.spotter.head[f"{name}.bias"]
        return np.exp(log_softmax(scores))

    return [
        Reading(words, head("word", hidden[1:-1]), head("gap", np.hstack([hidden[:-1], hidden[1:]])))
        for words, hidden in zip(passages, states, strict=True)
    ]
