"""Reads Universal Dependencies treebanks."""

import lzma
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from spacy.tokens import Doc
from spacy.vocab import Vocab

# ESLSpok follows an older release of the guidelines than EWT and GUM do.
RENAMED_RELATIONS = {
    "root": "ROOT",
    "obl:tmod": "obl:unmarked",
    "obl:npmod": "obl:unmarked",
    "nmod:tmod": "nmod:unmarked",
    "nmod:npmod": "nmod:unmarked",
    "flat:foreign": "flat",
}


@dataclass(frozen=True)
class Word:
    """A treebank row. `head` is another word's `id`, so words can be dropped and added."""

    id: int
    text: str
    lemma: str
    pos: str
    tag: str
    features: str
    head: int
    relation: str
    space: bool = True


Tree = list[Word]


def read_treebank(path: Path) -> Iterator[Tree]:
    for block in lzma.decompress(path.read_bytes()).decode().strip().split("\n\n"):
        tree: Tree = []
        joined = range(0)
        last_has_space = True
        for row in (line.split("\t") for line in block.split("\n") if not line.startswith("#")):
            space = "SpaceAfter=No" not in row[9]
            if "-" in row[0]:
                joined, last_has_space = range(*map(int, row[0].split("-"))), space
            elif row[0].isdigit():
                index = int(row[0])
                space = index not in joined and (last_has_space if index == joined.stop else space)
                relation = RENAMED_RELATIONS.get(row[7], row[7])
                tree.append(Word(index, row[1], row[2], row[3], row[4], row[5], int(row[6]), relation, space))
        yield tree


class UsualFeatures:
    """Supplies morphology where a tree has none: in ESLSpok, and on damaged words."""

    def __init__(self, trees: Iterable[Tree]) -> None:
        self._seen: defaultdict[tuple[str, ...], Counter[str]] = defaultdict(Counter)
        for tree in trees:
            for word in tree:
                self._seen[word.pos, word.tag][word.features] += 1
                self._seen[word.pos, word.tag, word.text.lower()][word.features] += 1

    def fill(self, word: Word) -> Word:
        seen = self._seen.get((word.pos, word.tag, word.text.lower())) or self._seen.get((word.pos, word.tag))
        return replace(word, features=seen.most_common(1)[0][0] if seen else "_")


def to_doc(vocab: Vocab, tree: Tree) -> Doc:
    position = {word.id: index for index, word in enumerate(tree)}
    return Doc(
        vocab,
        words=[word.text for word in tree],
        spaces=[word.space for word in tree[:-1]] + [False],
        tags=[word.tag for word in tree],
        pos=[word.pos for word in tree],
        morphs=["" if word.features == "_" else word.features for word in tree],
        heads=[position.get(word.head, index) for index, word in enumerate(tree)],
        deps=[word.relation for word in tree],
    )
