"""Most of the counted text is American, and a British spelling must not look like a rare word."""

import re
from functools import lru_cache

from bot.language.lexicon import lexicon

ENDINGS = (
    (r"practise$", "practice"),
    (r"(?<=\w{3}[iy])se$", "ze"),
    (r"(?<=\w{3})our(?=(ite|able|ful|hood)?$)", "or"),
    (r"(?<=\w{2}[tb])re$", "er"),
    (r"(?<=\w{3}en)ce$", "se"),
    (r"(?:(?<=fulfi|insti|disti)|(?<=enro))l$", "ll"),
    (r"mme$", "m"),
)


@lru_cache(maxsize=20_000)
def american(word: str) -> str:
    spellings = (re.sub(british, ending, word) for british, ending in ENDINGS)
    return next((spelling for spelling in spellings if spelling != word and spelling in lexicon()), word)
