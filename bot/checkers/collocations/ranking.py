"""The paper's ranking of the verbs that could replace the learner's."""

from collections.abc import Mapping
from functools import lru_cache

from bot.checkers.collocations.association import mutual_information
from bot.checkers.collocations.counts import Counts

MOST_RANKED = 30
# Our counts are far smaller than the web's: with fewer verbs than this, the other nouns narrow too much.
MIN_VERBS_IN_COMPANY = 3


@lru_cache(maxsize=2000)
def rank_partners(counts: Counts, noun: str, other_nouns: tuple[str, ...] = ()) -> Mapping[str, float]:
    """Narrows by the other nouns, cuts at the mean count, and adds normalised count to normalised MI. Best first."""
    narrowed = counts.in_company(noun, other_nouns)
    if len(narrowed) >= MIN_VERBS_IN_COMPANY:
        joint, mean = narrowed, sum(narrowed.values()) / len(narrowed)
    else:
        joint = {partner: tally.joint for partner, tally in counts.commonest_partners(noun, MOST_RANKED).items()}
        mean = counts.mean_count(noun)
    kept = {partner: count for partner, count in joint.items() if count >= mean}
    by_count = _normalised(kept)
    by_information = _normalised({partner: mutual_information(counts.tally(partner, noun)) for partner in kept})
    scores = {partner: by_count[partner] + by_information[partner] for partner in kept}
    return dict(sorted(scores.items(), key=lambda entry: (-entry[1], entry[0])))


def _normalised(values: Mapping[str, float]) -> dict[str, float]:
    """The paper's equation 2."""
    low, high = min(values.values(), default=0), max(values.values(), default=0)
    return {key: (value - low) / (high - low) if high > low else 1.0 for key, value in values.items()}
