"""Words to roberta-base's subword ids."""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from tokenizers import Tokenizer

from bot.language.words import Word

START, END, MASK = 0, 2, 50264
LONGEST_INPUT = 500


class Encoded(NamedTuple):
    """`starts` has the position of each word's first subword, and then that of the end mark."""

    ids: list[int]
    starts: list[int]


class Subwords:
    def __init__(self, tokenizer_file: Path) -> None:
        self._tokenizer = Tokenizer.from_file(str(tokenizer_file)).compile()
        self.pieces = lru_cache(maxsize=50_000)(self._pieces)

    def encode(self, words: Sequence[Word]) -> Encoded:
        letters = "".join(word.text for word in words)
        is_shouted = sum(map(str.isupper, letters)) > max(8, 2 * sum(map(str.islower, letters)))
        share = max(1, LONGEST_INPUT // max(1, len(words)))
        ids, starts = [START], []
        for word in words:
            starts.append(len(ids))
            ids += self.pieces(word.lower if is_shouted else word.text, word.glued)[:share]
        return Encoded([*ids, END], [*starts, len(ids)])

    def word(self, piece: int) -> str | None:
        """None for a subword that does not begin a word."""
        text = self._tokenizer.id_to_token(piece) or ""
        return text[1:] if text.startswith("Ġ") and text[1:].isascii() and text[1:].isalpha() else None

    def _pieces(self, text: str, glued: bool = False) -> tuple[int, ...]:
        return tuple(self._tokenizer.encode(text if glued else f" {text}", add_special_tokens=False).ids)
