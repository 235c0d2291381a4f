"""How much more often than by chance one word follows another in native text. It costs microseconds to ask."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Scores = NDArray[np.float64]

WORD_PAIRS_FILE = "word_pairs.npz"
STOP, PAUSE, UNKNOWN = 0, 1, 2
RESERVED = ("<stop>", "<pause>", "<unknown>")
MARKS = dict.fromkeys(',;:()"“”-–—', PAUSE) | dict.fromkeys((".", "...", "!", "?", "…", "\n"), STOP)
# The vocabulary has no words in 's. "It's" follows what "it" follows, and is followed by what follows "is".
IN_TWO = {f"{word}'s": (word, "is") for word in ("it", "he", "she", "that", "there", "here", "what", "who")}
IN_TWO["let's"] = ("let", "to")
# Counts are kept as logarithms, in steps of this size.
COUNT_STEP = 0.7
# A pair that is not in the table was seen about this often at most.
MOST_UNSEEN = 1.0


def word_ids(vocabulary: Sequence[str]) -> dict[str, int]:
    return {word: number for number, word in enumerate(vocabulary)} | MARKS


class WordPairs:
    """Pairs too rare to be in the table are judged by the classes of their words."""

    def __init__(self, path: Path) -> None:
        with np.load(path) as stored:
            ids = word_ids(stored["vocabulary"].tobytes().decode().split())
            gaps = np.ascontiguousarray(stored["key_gaps"].T).view("<u4").ravel()
            self._keys = np.cumsum(gaps, dtype=np.uint32)
            self._count_steps = stored["count_steps"]
            self._log_counts = stored["log_counts"].astype(np.float64)
            self._classes = stored["classes"]
            self._class_association = stored["class_association"].astype(np.float64)
        self._first_ids = ids | {word: ids.get(end, UNKNOWN) for word, (_, end) in IN_TWO.items()}
        self._second_ids = ids | {word: ids.get(start, UNKNOWN) for word, (start, _) in IN_TWO.items()}
        self._log_total = np.log(np.exp(self._log_counts).sum())

    def association(self, first_words: Iterable[str], second_words: Iterable[str]) -> Scores:
        """Pointwise mutual information of each first word with its second."""
        first = np.array([self._first_ids.get(word, UNKNOWN) for word in first_words], dtype=np.int64)
        second = np.array([self._second_ids.get(word, UNKNOWN) for word in second_words], dtype=np.int64)
        keys = (first * len(self._classes) + second).astype(np.uint32)
        places = np.minimum(np.searchsorted(self._keys, keys), len(self._keys) - 1)
        by_chance = self._log_counts[first] + self._log_counts[second] - self._log_total
        by_class = self._class_association[self._classes[first], self._classes[second]]
        unseen = -np.log(np.exp(-by_chance - by_class) + 1 / MOST_UNSEEN)
        seen = self._count_steps[places] * COUNT_STEP
        return np.asarray(np.where(self._keys[places] == keys, seen, unseen) - by_chance)
