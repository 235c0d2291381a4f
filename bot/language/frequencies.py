"""How common a word is in each language, from wordfreq's small lists, in a twentieth of its memory."""

from functools import cache

import numpy as np
from numpy.typing import NDArray
from wordfreq import available_languages, read_cBpack


def word_bands(language: str) -> list[list[str]]:
    """Band n holds the words whose Zipf frequency is 9 - n / 100."""
    return list(read_cBpack(available_languages("small")[language]))


def zipf_in(word: str, language: str) -> float | None:
    hashes, bands = _table(language)
    place = int(hashes.searchsorted(hashed := hash(word)))
    return 9 - int(bands[place]) / 100 if place < len(hashes) and hashes[place] == hashed else None


@cache
def _table(language: str) -> tuple[NDArray[np.int64], NDArray[np.int16]]:
    bands = word_bands(language)
    hashes = np.fromiter((hash(word) for band in bands for word in band), np.int64)
    order = hashes.argsort()
    return hashes[order], np.repeat(np.arange(len(bands), dtype=np.int16), list(map(len, bands)))[order]
