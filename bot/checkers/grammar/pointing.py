"""Points to where a sentence that doesn't parse has probably gone wrong."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from bot.checkers.grammar.leaves import Leaf
from bot.checkers.grammar.near_misses import Change, NearMiss
from bot.checkers.grammar.parser import Parse

MOST_WORDS = 6
# An edit with less than this share of the likeliest one's weight doesn't widen the place.
SLIGHT = 0.05
# The share of the weight that one kind of edit needs for it to be named as the trouble.
CLEAR = 0.6


class Place(NamedTuple):
    """Characters. `change` is the kind of edit that is needed there, if that is clear."""

    start: int
    end: int
    change: Change | None


def point(parse: Parse, misses: Sequence[NearMiss]) -> Place:
    """The few words that most of the near misses touch, and at most a third of the sentence."""
    words = _words(parse.leaves)
    if not misses:
        # No one edit is enough, so the first trouble is where no sentence could go on.
        misses = [NearMiss(Change.ADD_LINK, min(parse.reach, len(parse.leaves) - 1), 0)]
    weights = [math.exp(misses[0].cost - miss.cost) for miss in misses]
    shares = [0.0] * len(words)
    for miss, weight in zip(misses, weights, strict=True):
        touched = _touched(words, miss)
        for index in touched:
            shares[index] += weight / len(touched)
    width = max(1, min(MOST_WORDS, len(words) // 3))
    first = max(range(len(words)), key=lambda start: sum(shares[start : start + width]))
    window = range(first, min(first + width, len(words)))
    kept = [words[index] for index in window if shares[index] >= SLIGHT * max(shares[first : first + width])]
    leaves = parse.leaves[kept[0].start : kept[-1].stop]
    return Place(leaves[0].span.start_char, leaves[-1].span.end_char, _clear_change(misses, weights))


def _words(leaves: Sequence[Leaf]) -> list[range]:
    """The leaves of each word: "I'm" has two, and a comma is no word."""
    words: list[range] = []
    for place, leaf in enumerate(leaves):
        if leaf.is_word:
            is_clitic = bool(words) and leaves[words[-1][-1]].span.end_char == leaf.span.start_char
            words.append(range(words.pop().start if is_clitic else place, place + 1))
    return words or [range(len(leaves))]


def _touched(words: Sequence[range], miss: NearMiss) -> range:
    """The words that an edit changes, or those on both sides of what it adds."""
    after = sum(word.stop <= miss.place for word in words)
    if miss.end == miss.place:
        return range(max(0, after - 1), min(after + 1, len(words)))
    return range(min(after, len(words) - 1), max(1, sum(word.start < miss.end for word in words)))


def _clear_change(misses: Sequence[NearMiss], weights: Sequence[float]) -> Change | None:
    totals = dict.fromkeys(Change, 0.0)
    for miss, weight in zip(misses, weights, strict=True):
        totals[miss.change] += weight
    best = max(totals, key=totals.__getitem__)
    return best if totals[best] >= CLEAR * sum(weights) else None
