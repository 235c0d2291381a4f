"""Measures of how strongly two words go together."""

import math

from bot.checkers.collocations.counts import Tally

# Stands in for a count of zero, which has no logarithm.
UNSEEN = 0.3


def expected(tally: Tally) -> float:
    """The joint count if the two words met by chance."""
    return max(tally.partner, 1) * max(tally.noun, 1) / tally.total


def mutual_information(tally: Tally) -> float:
    """The paper's equation 1."""
    return math.log2(max(tally.joint, UNSEEN) / expected(tally))


def log_likelihood(tally: Tally) -> float:
    """The Poisson form of Dunning's G², negative below chance. Unlike MI, it doesn't flatter rare words."""
    chance = expected(tally)
    surprise = tally.joint * math.log(tally.joint / chance) if tally.joint else 0.0
    return math.copysign(2 * (surprise - tally.joint + chance), tally.joint - chance)
