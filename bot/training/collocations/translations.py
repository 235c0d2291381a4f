"""Finds the English verbs, and the adjectives, that share a translation in Wiktionary."""

import lzma
import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from itertools import permutations
from pathlib import Path

from bot.checkers.collocations.pairs import Relation

WORD_CLASSES = {"v": Relation.VERB, "adj": Relation.ADJECTIVE}
NOTES = re.compile(r"\[.*?\]|\(.*?\)|/.*?/")
MOST_KEPT = 60


def shared_translations(glosses: Path, partners: Mapping[Relation, Collection[str]]) -> Iterator[str]:
    """The rows that `SharedTranslations` reads."""
    shared: dict[tuple[Relation, str], dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
    for path in sorted(glosses.glob("wiktionary-en-*.tsv.xz")):
        language = path.name.removeprefix("wiktionary-en-").removesuffix(".tsv.xz")
        for (relation, _), words in _by_translation(path, partners).items():
            for word, other in permutations(words, 2):
                shared[relation, word][other].add(language)
    for (relation, word), others in sorted(shared.items()):
        closest = sorted(others.items(), key=lambda entry: (-len(entry[1]), entry[0]))[:MOST_KEPT]
        yield "\t".join([relation, word, *(f"{other}:{','.join(sorted(languages))}" for other, languages in closest)])


def _by_translation(path: Path, partners: Mapping[Relation, Collection[str]]) -> dict[tuple[Relation, str], set[str]]:
    words: dict[tuple[Relation, str], set[str]] = defaultdict(set)
    for row in lzma.decompress(path.read_bytes()).decode().split("\n")[:-1]:
        word, word_class, gloss = row.split("\t")
        if (relation := WORD_CLASSES.get(word_class)) and word in partners[relation]:
            for translation in filter(None, map(str.strip, re.split("[,;]", NOTES.sub("", gloss)))):
                words[relation, translation].add(word)
    return words
