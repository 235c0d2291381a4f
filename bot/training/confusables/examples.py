"""The texts that the weights are fitted on, each with the words in it that should be others."""

import lzma
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from bot.checkers.confusables.rivals import Rival
from bot.language.words import Word, split_words
from bot.training.learner import Corrected, read_m2, read_marked

CORPORA = Path(__file__).parents[3] / "corpora"
# Of the ordinary texts, which are mostly there to show what is no confusion.
MARKED_STEP = 3
JLE_SENTENCES = 1000
TREEBANK_FILES = ("ewt-dev.conllu.xz", "gum-open-dev.conllu.xz")


class Example(NamedTuple):
    words: list[Word]
    fixes: frozenset[tuple[str, str]] = frozenset()
    is_planted: bool = False

    def is_meant(self, rival: Rival) -> bool:
        return (self.words[rival.position].lower, rival.neighbour.word) in self.fixes


def read_examples(data: Path) -> Iterator[Example]:
    for case in read_marked(CORPORA / "judge" / "confusables.txt"):
        yield _as_written(case)._replace(is_planted=True)
        yield Example(split_words(case.right))
    for path in sorted(CORPORA.glob("*.txt")):
        yield from map(_as_written, islice(read_marked(path), 0, None, MARKED_STEP))
    yield from map(_as_written, islice(read_m2(data / "learner" / "jle-train.m2.xz"), JLE_SENTENCES))
    for name in TREEBANK_FILES:
        yield from (Example(split_words(text)) for text in _sentences_without_typos(data / "treebanks" / name))


def _as_written(text: Corrected) -> Example:
    changed = (text.parts[index] for index in text.errors)
    pairs = ((old, new) for wrong, right in changed for old in wrong.lower().split() for new in right.lower().split())
    return Example(split_words(text.wrong), frozenset(pairs))


def _sentences_without_typos(path: Path) -> Iterator[str]:
    for block in lzma.decompress(path.read_bytes()).decode().split("\n\n"):
        if "Typo=Yes" not in block and "# text = " in block:
            yield block.partition("# text = ")[2].partition("\n")[0]
