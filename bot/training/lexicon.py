"""Builds the word table from spelling lists, word frequencies, pronunciations and native text."""

import lzma
import re
from collections import Counter
from pathlib import Path

from wordfreq import zipf_frequency

from bot.training.native import read_documents

COMMON_LISTS = ("american-english", "british-english")
LARGE_LISTS = ("american-english-large", "british-english-large")
CASE_SOURCES = ("tatoeba", "simplewiki", "oanc-slate", "oanc-travel-nonfiction", "wikinews", "openstax", "medquad")
MID_SENTENCE_WORD = re.compile(r"(?<=[a-z,] )[A-Za-z]+(?:'[a-z]+)?\b")
NAME_SHARE = 0.97
MIN_SIGHTINGS = 8


def build_lexicon(data: Path, spelling_lists: Path, output: Path) -> None:
    common, large = (_read_lists(spelling_lists, names) for names in (COMMON_LISTS, LARGE_LISTS))
    listed = common | large
    written = Counter(
        word
        for source in CASE_SOURCES
        for document in read_documents(data / "native" / f"{source}.jsonl.xz")
        for word in MID_SENTENCE_WORD.findall(document["text"])
    )
    sounds = _read_pronunciations(data / "words" / "cmudict.dict.xz")
    spellings: dict[str, list[str]] = {}
    for word in sorted(listed | {word for word, count in written.items() if count >= 2 * MIN_SIGHTINGS}):
        spellings.setdefault(word.lower(), []).append(word)
    rows = []
    for key, variants in sorted(spellings.items()):
        usual = _usual_case(key, variants, written)
        if usual in listed or usual != key:  # unlisted lower-case words in the corpus are often typos
            is_common = any(variant in common for variant in variants)
            rows.append(f"{usual}\t{zipf_frequency(key, 'en'):g}\t{int(is_common)}\t{sounds.get(key, '')}\n")
    output.write_bytes(lzma.compress("".join(rows).encode()))


def _read_lists(folder: Path, names: tuple[str, ...]) -> set[str]:
    words = {word for name in names for word in (folder / name).read_text(encoding="utf-8").split()}
    return {word for word in words if not word.endswith("'s")}


def _usual_case(key: str, variants: list[str], written: Counter[str]) -> str:
    """Lower case, unless the word is nearly always a name: "Japan", though a spelling list has "japan" too."""
    capitalised = max((variant for variant in variants if variant != key), key=written.__getitem__, default=None)
    if capitalised is None or key not in variants:
        return capitalised or key
    sightings = written[capitalised] + written[key]
    return capitalised if sightings >= MIN_SIGHTINGS and written[capitalised] > NAME_SHARE * sightings else key


def _read_pronunciations(path: Path) -> dict[str, str]:
    lines = lzma.decompress(path.read_bytes()).decode().splitlines()
    return {word: re.sub(r"\d| *#.*", "", phones) for word, _, phones in (line.partition(" ") for line in lines)}
