"""Words as the language model reads them: "don't" is one, and emoji are none."""

import re
from typing import NamedTuple

from bot.language.verbatim import verbatim_spans

WORD = re.compile(r"""\w+(?:['’´]\w+)*(?:(?<=s)['’](?!\w))?|\.{2,}|[!-/:-@\[-`{-~‘’“”–—…£€]""")
PLAIN_MARKS = str.maketrans("’‘´“”", "'''\"\"")
ODD_SPACE = re.compile(r"[^\S\n]|[\x00-\x08\x0e-\x1f\x7f]")
VERBATIM_STAND_IN = "URL"
LONGEST_WORD = 30


class Word(NamedTuple):
    """`text` has plain quotes. `glued` means no space before it. `fixed` words are never edited."""

    text: str
    start: int = 0
    end: int = 0
    glued: bool = False
    fixed: bool = False

    @property
    def lower(self) -> str:
        return self.text.lower()


def with_plain_spaces(text: str) -> str:
    """The same length, so that offsets hold. The parser takes a tab or a no-break space for a word."""
    return ODD_SPACE.sub(" ", text)


def split_words(text: str) -> list[Word]:
    words: list[Word] = []
    position = 0
    for start, end in [*verbatim_spans(text), (len(text), len(text))]:
        for match in WORD.finditer(text, position, start):
            glued = bool(words) and words[-1].end == match.start()
            plain = match[0].translate(PLAIN_MARKS)
            fixed = len(plain) > LONGEST_WORD or not re.fullmatch(r"[A-Za-z']*[A-Za-z]'?", plain)
            words.append(Word(plain[:LONGEST_WORD], *match.span(), glued, fixed))
        if start < end:
            words.append(Word(VERBATIM_STAND_IN, start, end, fixed=True))
        position = end
    return words
