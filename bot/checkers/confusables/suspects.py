"""Chooses the few words that are worth a question to the masked model."""

from collections.abc import Mapping, Sequence

from bot.checkers.confusables.rivals import Rival
from bot.checkers.confusables.weights import log_odds

# Log-odds from the word-pair counts. With the spotter as a second pair of eyes, the counts may be stricter.
SUSPECT_ALONE = -5.0
SUSPECT_UNDOUBTED = -3.3
SUSPECT_DOUBTED = -6.0
DOUBTED_FROM = 0.08
# Once a word is in question its other rivals cost little to score, except contractions, which need their own.
RIVAL_FROM = -9.0


def suspects(rivals: Sequence[Rival], weights: Mapping[str, float], doubts: Sequence[float] = ()) -> list[Rival]:
    scored = [(rival, log_odds(weights, rival.features)) for rival in rivals]
    places = {rival.position for rival, suspicion in scored if suspicion >= _threshold(rival.position, doubts)}
    return [
        rival._replace(features=rival.features | {"suspicion": suspicion})
        for rival, suspicion in scored
        if rival.position in places
        and suspicion >= (RIVAL_FROM if "'" not in rival.neighbour.word else SUSPECT_DOUBTED)
    ]


def _threshold(position: int, doubts: Sequence[float]) -> float:
    if position >= len(doubts):
        return SUSPECT_ALONE
    return SUSPECT_DOUBTED if doubts[position] >= DOUBTED_FROM else SUSPECT_UNDOUBTED
