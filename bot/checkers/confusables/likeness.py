"""Names the way in which one word can be written for another."""

import re
from enum import StrEnum
from functools import lru_cache

from rapidfuzz.distance import OSA

from bot.checkers.confusables.hamming import are_similar
from bot.language.lexicon import lexicon

# Sounds that many learners' languages do not tell apart, each folded into its partner.
MERGED_SOUNDS = {"R": "L", "V": "B", "TH": "S", "Z": "S", "IY": "IH", "UW": "UH", "AE": "AH", "AA": "AH", "AO": "OW"}
MERGED_LETTERS = str.maketrans("rv", "lb")


class Likeness(StrEnum):
    """The values are the codes in the dictionary's file."""

    SAME_SOUND = "h"  # peace, piece
    ACCENT = "l"  # correct, collect
    SWAPPED_LETTERS = "w"  # dairy, diary
    DOUBLED_LETTER = "2"  # desert, dessert
    CHANGED_VOWEL = "v"  # adapt, adopt
    DROPPED_LETTER = "d"  # though, thought
    ADDED_LETTER = "a"  # thought, though
    CHANGED_LETTER = "c"  # hears, years
    SPELLING = "s"  # continual, continuous
    SOUND = "p"  # accept, except
    NONE = "n"  # lend, borrow: only in a well-known set


@lru_cache(maxsize=20_000)
def sounds_of(word: str) -> tuple[str, ...]:
    entry = lexicon().get(word)
    return tuple(entry.sounds.split()) if entry else ()


def as_heard(sounds: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(MERGED_SOUNDS.get(sound, sound) for sound in sounds)


def likeness_of(written: str, meant: str) -> Likeness:
    """The first that holds, from the easiest mistake to the hardest."""
    ours, theirs = sounds_of(written), sounds_of(meant)
    if ours and ours == theirs:
        return Likeness.SAME_SOUND
    if written.translate(MERGED_LETTERS) == meant.translate(MERGED_LETTERS) or (
        ours and as_heard(ours) == as_heard(theirs)
    ):
        return Likeness.ACCENT
    if OSA.distance(written, meant, score_cutoff=1) == 1:
        return _slip(written, meant)
    if are_similar(written, meant):
        return Likeness.SPELLING
    return Likeness.SOUND if are_similar(ours, theirs) else Likeness.NONE


def _slip(written: str, meant: str) -> Likeness:
    if len(written) != len(meant):
        if re.sub(r"(.)\1", r"\1", written) == re.sub(r"(.)\1", r"\1", meant):
            return Likeness.DOUBLED_LETTER
        return Likeness.DROPPED_LETTER if len(written) < len(meant) else Likeness.ADDED_LETTER
    if sorted(written) == sorted(meant):
        return Likeness.SWAPPED_LETTERS
    is_vowel = re.sub("[aeiou]", "a", written) == re.sub("[aeiou]", "a", meant)
    return Likeness.CHANGED_VOWEL if is_vowel else Likeness.CHANGED_LETTER
