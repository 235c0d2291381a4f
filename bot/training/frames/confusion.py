"""Section 4 of the paper: confusion sets from a translation table, here IBM Model 1's."""

import lzma
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from bot.checkers.frames.prepositions import TARGET_PREPOSITIONS
from bot.language.inflection import lemmas_of

Pair = tuple[list[str], list[str]]
# Foreign word → English preposition → (P(English | foreign), the share of the preposition that the word explains).
Table = dict[str, dict[str, tuple[float, float]]]

MIN_PROBABILITY = 0.05  # the paper's
# A rare word is "translated" by whatever stood near it, so a word must explain this much of a preposition.
MIN_SHARE = 0.03
ITERATIONS = 6
MAX_PAIRS = 50_000
NULL = "<null>"
ENGLISH_WORD = re.compile(r"[a-z]+")
FOREIGN_WORD = {
    "zh": re.compile(r"\w"),
    # Korean particles end their word, and two Arabic prepositions begin theirs.
    "ko": re.compile(r"\w+?(?=(?:에서|에게|한테|으로|부터|까지|[에로와과의을를])\b)|\w+"),
    "ar": re.compile(r"\b(?:ب(?=ال)|ل(?=ل))|\w+"),
}
ANY_WORD = re.compile(r"\w+")
# The dictionary has these as verbs too, but after "to" they are nouns.
NOUNS_AFTER_TO = frozenset("school bed work church class court market people sea college music dinner lunch".split())


def confusion_sets(table: Table) -> dict[str, list[str]]:
    """Follows the arrows twice: from a preposition to the foreign words that give it, and on to what else they give."""
    sets: dict[str, set[str]] = {word: set() for word in TARGET_PREPOSITIONS}
    for translations in table.values():
        total = sum(probability for probability, _ in translations.values())
        if total <= MIN_PROBABILITY:
            continue
        # Model 1 spreads a common particle over "the" and "is" too, so its arrows are measured among prepositions.
        likely = {word for word, (probability, _) in translations.items() if probability / total > MIN_PROBABILITY}
        for word in likely:
            if translations[word][1] >= MIN_SHARE:
                sets[word] |= likely - {word}
    return {word: sorted(rivals) for word, rivals in sets.items()}


def translation_table(pairs: Sequence[Pair]) -> Table:
    english: dict[str, int] = {}
    foreign: dict[str, int] = {}
    links, widths = [], []
    for english_words, foreign_words in pairs:
        targets = np.array([english.setdefault(word, len(english)) for word in english_words], dtype=np.int64)
        sources = np.array([foreign.setdefault(word, len(foreign)) for word in (NULL, *foreign_words)], dtype=np.int64)
        links.append((targets[:, None] << 32 | sources).ravel())
        widths += [len(sources)] * len(targets)
    entries, entry_of_link = np.unique(np.concatenate(links), return_inverse=True)
    target, source = entries >> 32, entries & 0xFFFFFFFF
    token_of_link = np.repeat(np.arange(len(widths)), widths)
    probability = np.ones(len(entries))
    for _ in range(ITERATIONS):
        weights = probability[entry_of_link]
        counts = np.bincount(entry_of_link, weights / np.bincount(token_of_link, weights)[token_of_link])
        probability = counts / np.bincount(source, counts)[source]
    share = counts / np.bincount(target, counts)[target]
    words = list(foreign)
    table: Table = {}
    for preposition in filter(english.__contains__, TARGET_PREPOSITIONS):
        for entry in np.flatnonzero((target == english[preposition]) & (source != foreign[NULL])):
            table.setdefault(words[source[entry]], {})[preposition] = (probability[entry], share[entry])
    return table


def read_pairs(path: Path, language: str) -> list[Pair]:
    lines = lzma.decompress(path.read_bytes()).decode().lower().strip().split("\n")
    # The files are sorted, so take an even spread.
    return tokenise_pairs(lines[:: max(1, round(len(lines) / MAX_PAIRS))], language)


def tokenise_pairs(lines: Iterable[str], language: str) -> list[Pair]:
    foreign_word = FOREIGN_WORD.get(language, ANY_WORD)
    sides = (line.partition("\t") for line in lines)
    return [(_english_words(english), foreign_word.findall(foreign)) for english, _, foreign in sides]


def _english_words(sentence: str) -> list[str]:
    words = ENGLISH_WORD.findall(sentence)
    return [
        "to+verb" if word == "to" and _is_verb(following) else word
        for word, following in zip(words, [*words[1:], ""], strict=False)
    ]


def _is_verb(word: str) -> bool:
    return bool(word) and word not in NOUNS_AFTER_TO and word in lemmas_of(word).get("VERB", ())
