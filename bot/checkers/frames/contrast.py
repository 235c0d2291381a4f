"""The frequencies that the paper ignores: how much more often native writers use one label than another."""

from typing import NamedTuple

from bot.checkers.frames.frame import ANY
from bot.checkers.frames.native import NativeFrames, Setting

EVERY_HEAD = Setting(ANY)
# What the head's general habit is worth, in sightings of one element.
PRIOR_WEIGHT = 3.0
# Any head may take an adjunct that the corpus happens not to show with it.
UNSEEN_CASES, UNSEEN_SHARE = 3.0, 0.02
ELEMENT_SMOOTHING = 0.1


class Contrast(NamedTuple):
    """`wrong` and `right` are raw counts. The smoothed `share` is the right label's, among all labels."""

    wrong: int
    right: int
    odds: float
    share: float


class Bar(NamedTuple):
    """The least that a contrast must show."""

    right: int
    odds: float
    share: float

    def is_met(self, found: Contrast) -> bool:
        return found.right >= self.right and found.odds >= self.odds and found.share >= self.share


def contrast(native: NativeFrames, setting: Setting, wrong: str, right: str, element: str) -> Contrast:
    shares = label_shares(native, setting, element)
    least = min(shares.values(), default=1.0)
    return Contrast(
        native.count(setting, wrong, element),
        native.count(setting, right, element),
        shares.get(right, 0.0) / shares.get(wrong, least),
        shares.get(right, 0.0),
    )


def label_shares(native: NativeFrames, setting: Setting, element: str) -> dict[str, float]:
    """P(label | head, element), backed off to P(label | head) × P(element | label)."""
    everywhere = native.usage(EVERY_HEAD)
    all_cases = sum(elements[ANY] for elements in everywhere.values())
    if not all_cases:
        return {}
    commonness = (1 + sum(elements[element] for elements in everywhere.values())) / all_cases
    usage = native.usage(setting)
    unseen = UNSEEN_CASES + UNSEEN_SHARE * sum(elements[ANY] for elements in usage.values())
    prior = {}
    for label, elements in everywhere.items():
        with_head = (usage[label][ANY] if label in usage else 0) + unseen * elements[ANY] / all_cases
        prior[label] = with_head * (elements[element] / elements[ANY] + ELEMENT_SMOOTHING * commonness)
    scale = PRIOR_WEIGHT / sum(prior.values())
    counts = {label: (usage[label][element] if label in usage else 0) + scale * prior[label] for label in prior}
    total = sum(counts.values())
    return {label: count / total for label, count in counts.items()}
