"""The paper's measure of how alike two words are. It serves for letters and for sounds."""

from collections.abc import Sequence

SHORT_WORD = 4
# The paper raises the threshold with the length, or every word in comp- would be like every other.
SHORT_THRESHOLD = 0.5
LONG_THRESHOLD = 0.7


def similarity(first: Sequence[str], second: Sequence[str]) -> float:
    """One less the Hamming distance over the longer length.

    Words of unequal length are lined up at the start if they begin alike, and otherwise at the end.
    """
    if not first or not second:
        return 0.0
    if first[0] != second[0]:
        first, second = first[::-1], second[::-1]
    return sum(ours == theirs for ours, theirs in zip(first, second, strict=False)) / max(len(first), len(second))


def are_similar(first: Sequence[str], second: Sequence[str]) -> bool:
    """Short words must also share their first two letters, or their first and their last."""
    if max(len(first), len(second)) > SHORT_WORD:
        return similarity(first, second) >= LONG_THRESHOLD
    return similarity(first, second) >= SHORT_THRESHOLD and (
        first[:2] == second[:2] or (first[0], first[-1]) == (second[0], second[-1])
    )
