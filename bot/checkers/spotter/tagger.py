"""Runs the spotter's network: a probability for every tag, at every word and every gap."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bot.checkers.spotter.tags import GAP_TAG_INDEX, WORD_TAG_INDEX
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
        _pool_missing_it(Reading(words, head("word", hidden[1:-1]), head("gap", np.hstack([hidden[:-1], hidden[1:]]))))
        for words, hidden in zip(passages, states, strict=True)
    ]


def _pool_missing_it(reading: Reading) -> Reading:
    """Adding "it" and changing "is" to "it's" are one fix with two tags, so the likelier takes both shares."""
    for position in (position for position, word in enumerate(reading.words) if word.lower == "is"):
        ways = (reading.tags[position], WORD_TAG_INDEX["it's"]), (reading.gaps[position], GAP_TAG_INDEX["it"])
        (loser, lost), (winner, won) = sorted(ways, key=lambda way: way[0][way[1]])
        share = min(loser[lost], winner[0])
        winner[won], winner[0] = winner[won] + share, winner[0] - share
        loser[0], loser[lost] = loser[0] + loser[lost], 0
    return reading
