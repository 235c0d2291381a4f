"""Chooses "a" or "an" by how the next word sounds."""

import re

from bot.language.lexicon import lexicon

VOWEL_LETTER_NAMES = "AEFHILMNORSX"
# Speakers differ, or the spelling does not tell.
EITHER_WAY = re.compile(r"herb|histor|homage|hotel|u[nt]i|[^a-z0-9]|1[18]\d\d|.$", re.IGNORECASE)
VOWEL_NUMBER = re.compile(r"8|1[18](?!\d)")
CONSONANT_SOUND = re.compile(r"eu|ew|onc?e\b|u[bcfklrstv][aeiou]|uk")
VOWEL_SOUND = re.compile(r"[aeiou]|h(our|onest|onou?r|eir)")


def indefinite_article(word: str) -> str | None:
    """None where both can be right."""
    entry = lexicon().get(word)
    if word.isupper() and word.isalpha():
        as_letters = "an" if word[0] in VOWEL_LETTER_NAMES else "a"
        is_sayable = len(word) > 2 and re.search("[AEIOUY]", word)
        return as_letters if not is_sayable or as_letters == _by_spelling(word.lower()) else None
    if word[0].isdigit():
        return None if EITHER_WAY.match(word) and len(word) > 1 else "an" if VOWEL_NUMBER.match(word) else "a"
    if (
        entry
        and entry.sounds
        and entry.spelling[1:].islower()
        and not word.lower().startswith(("herb", "histor", "homage"))
    ):
        return "an" if entry.sounds[0] in "AEIOU" else "a"
    return None if EITHER_WAY.match(word) or not re.search("[aeiouy]", word) else _by_spelling(word.lower())


def _by_spelling(word: str) -> str:
    return "an" if VOWEL_SOUND.match(word) and not CONSONANT_SOUND.match(word) else "a"
