"""Builds the dictionary of similar words: the paper's rules on spelling and on sound, and one edit."""

import lzma
import re
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from functools import cache
from itertools import islice
from pathlib import Path

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import OSA

from bot.checkers.confusables.hamming import LONG_THRESHOLD, SHORT_WORD
from bot.checkers.confusables.likeness import MERGED_LETTERS, Likeness, as_heard, likeness_of, sounds_of
from bot.language.inflection import lemmas_of
from bot.language.lexicon import LEXICON_PATH, lexicon
from bot.training.confusables.variants import are_different_words

# Rarer words are likely to be slips of the finger, so only their nearest neighbours are kept.
MIN_CONFUSED_ZIPF = 2.0
MIN_MEANT_ZIPF = 3.0
# Nobody writes "from" for a word a hundred times rarer often enough to look for it.
MOST_ZIPF_DROP = 1.3
MOST_NEIGHBOURS = 12
MOST_DISTANT_NEIGHBOURS = 3
DISTANT = (Likeness.SPELLING, Likeness.SOUND)
SHORTEST_WORDS = frozenset("am an as at be by do go he hi if in is it me my no of oh on or so to up us we".split())
# When a word has too many neighbours, frequency decides, after this handicap in Zipf units.
HANDICAPS = {Likeness.SAME_SOUND: -3, Likeness.ACCENT: -2, Likeness.SWAPPED_LETTERS: -2, Likeness.DOUBLED_LETTER: -2}
HANDICAPS |= {Likeness.CHANGED_VOWEL: -1, Likeness.DROPPED_LETTER: -1, Likeness.SOUND: 1}
NEVER_OFFERED = re.compile(r"fuck|shit|bitch|cunt|nigg|whore|slut|porn|^(ass|dick|cock|piss|tit|fag|rape|puss)[sdy]?$")


def words_by_frequency() -> list[str]:
    rows = lzma.decompress(LEXICON_PATH.read_bytes()).decode().splitlines()
    return sorted((row.partition("\t")[0].lower() for row in rows), key=lambda word: -lexicon().zipf(word))


def write_similar_words(path: Path) -> None:
    zipf = cache(lexicon().zipf)
    written = [word for word in words_by_frequency() if _is_plain(word)]
    meant = [word for word in written if zipf(word) >= MIN_MEANT_ZIPF and _may_be_offered(word)]
    near: defaultdict[str, set[str]] = defaultdict(set)
    for word, other in _near_pairs(written, meant):
        is_near = zipf(word) >= MIN_CONFUSED_ZIPF or OSA.distance(word, other) == 1
        if is_near and word != other and zipf(other) >= zipf(word) - MOST_ZIPF_DROP:
            near[word].add(other)
    rows = []
    for word in sorted(near):
        found = {other: how for other in sorted(near[word]) if (how := likeness_of(word, other)) is not Likeness.NONE}
        ranked = sorted(found, key=lambda other: HANDICAPS.get(found[other], 0) - zipf(other))
        close = (other for other in ranked if found[other] not in DISTANT and are_different_words(word, other))
        distant = (other for other in ranked if found[other] in DISTANT and are_different_words(word, other))
        if kept := [*islice(close, MOST_NEIGHBOURS), *islice(distant, MOST_DISTANT_NEIGHBOURS)]:
            rows.append(f"{word}\t{' '.join(found[other] + other for other in kept)}\n")
    path.write_bytes(lzma.compress("".join(rows).encode()))


def _is_plain(word: str) -> bool:
    is_word = len(word) > 2 or word in SHORTEST_WORDS
    return is_word and word.isascii() and word.isalpha() and not lexicon().is_name(word)


def _may_be_offered(word: str) -> bool:
    return (bool(lemmas_of(word)) or lexicon().zipf(word) > 4.5) and not NEVER_OFFERED.search(word)


def _near_pairs(written: Sequence[str], meant: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Every pair that may be alike. Edit distance is never above Hamming distance, and far quicker to search by."""
    yield from _within_reach({word: word for word in written}, {word: word for word in meant}, letters=True)
    yield from _within_reach(*({word: _phones(word) for word in side} for side in (written, meant)), letters=False)
    alike: defaultdict[Hashable, list[str]] = defaultdict(list)
    for word in meant:
        alike[word.translate(MERGED_LETTERS)].append(word)
        alike[as_heard(sounds_of(word)) or word].append(word)
    for word in written:
        for key in (word.translate(MERGED_LETTERS), as_heard(sounds_of(word))):
            yield from ((word, other) for other in alike.get(key, ()))


def _within_reach(written: dict[str, str], meant: dict[str, str], *, letters: bool) -> Iterator[tuple[str, str]]:
    for length in range(2, 18):
        reach = 2 if letters and length == SHORT_WORD else max(1, int((length + 1) * (1 - LONG_THRESHOLD)))
        rows = [word for word, form in written.items() if len(form) == length]
        columns = [word for word, form in meant.items() if form and abs(len(form) - length) <= reach]
        forms = [written[word] for word in rows], [meant[word] for word in columns]
        distances = process.cdist(*forms, scorer=OSA.distance, score_cutoff=reach, dtype=np.uint8)
        yield from ((rows[row], columns[column]) for row, column in np.argwhere(distances <= reach).tolist())


def _phones(word: str) -> str:
    return "".join(map(_phone_letter, sounds_of(word)))


@cache
def _phone_letter(sound: str) -> str:
    """One character a sound, in order of first sight."""
    return chr(ord("A") + _phone_letter.cache_info().currsize)
