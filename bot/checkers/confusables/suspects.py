"""Chooses the few words that are worth a question to the masked model."""

from collections.abc import Mapping, Sequence

from bot.checkers.confusables.rivals import Rival
from bot.checkers.confusables.weights import log_odds

# Log-odds from the word-pair counts. With the spotter as a second pair of eyes, the counts may be stricter.
SUSPECT_ALONE = -5.0
SUSPECT_UNDOUBTED = -3.3
SUSPECT_DOUBTED = -6.0
DOUBTED_FROM = 0.08
LONG_WORD = 6
# Once a word is in question its other rivals cost little to score, except contractions, which need their own.
RIVAL_FROM = -9.0


def suspects(rivals: Sequence[Rival], weights: Mapping[str, float], doubts: Sequence[float] = ()) -> list[Rival]:
    scored = [(rival, log_odds(weights, rival.features)) for rival in rivals]
    places = {rival.position for rival, suspicion in scored if suspicion >= _threshold(rival, doubts)}
    return [
        rival._replace(features=rival.features | {"suspicion": suspicion})
        for rival, suspicion in scored
        if rival.position in places
        and suspicion >= (RIVAL_FROM if "'" not in rival.neighbour.word else SUSPECT_DOUBTED)
    ]


def _threshold(rival: Rival, doubts: Sequence[float]) -> float:
    if rival.position >= len(doubts):
        return SUSPECT_ALONE
    if doubts[rival.position] >= DOUBTED_FROM:
        return SUSPECT_DOUBTED
    # The spotter has seen too few of the long, well-known pairs to doubt them.
    is_unseen = rival.features.get("well_known") and len(rival.neighbour.word) >= LONG_WORD
    return SUSPECT_ALONE if is_unseen else SUSPECT_UNDOUBTED
