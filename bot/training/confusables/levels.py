"""Derives each word's CEFR level from the CEFR-J and Octanove vocabulary profiles."""

import lzma
from pathlib import Path


def write_levels(profile: Path, output: Path) -> None:
    """A word with several uses gets the level of its easiest."""
    levels: dict[str, str] = {}
    for line in lzma.decompress(profile.read_bytes()).decode().splitlines():
        word, _, level = line.split("\t")
        levels[word.lower()] = min(level, levels.get(word.lower(), level))
    output.write_bytes(lzma.compress("".join(f"{word}\t{levels[word]}\n" for word in sorted(levels)).encode()))
