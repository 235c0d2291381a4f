"""The learner corpora, parsed once into the cache."""

import lzma
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from spacy.language import Language
from spacy.tokens import Doc, DocBin

from bot.language.resources import cache_folder
from bot.training.native import ATTRIBUTES


@dataclass(frozen=True)
class LabelledSentence:
    """Each edit replaces the characters from `start` to `end` of the text: (start, end, replacement)."""

    text: str
    edits: tuple[tuple[int, int, str], ...]


def parse_once(nlp: Language, name: str, sentences: list[str]) -> list[Doc]:
    path = cache_folder() / "parsed-learners" / f"{name}.spacy"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        DocBin(ATTRIBUTES, docs=nlp.pipe(sentences, batch_size=256)).to_disk(path.with_suffix(".partial"))
        path.with_suffix(".partial").rename(path)
    return list(DocBin().from_disk(path).get_docs(nlp.vocab))


def read_lines(path: Path) -> list[str]:
    return _read(path).splitlines()


def read_token_columns(path: Path) -> list[str]:
    """One token a line, and a blank line after each sentence."""
    blocks = _read(path).replace('\\"', '"').split("\n\n")
    return [" ".join(line.split("\t")[0] for line in block.splitlines()) for block in blocks if block.strip()]


def read_m2(path: Path) -> Iterator[LabelledSentence]:
    for block in _read(path).strip().split("\n\n"):
        sentence, *notes = block.strip().splitlines()
        tokens = sentence[2:].split()
        offsets = [0]
        for token in tokens:
            offsets.append(offsets[-1] + len(token) + 1)
        edits = []
        for note in notes:
            span, kind, replacement, *_ = note[2:].split("|||")
            first, last = map(int, span.split())
            if kind != "noop":
                end = max(offsets[first], offsets[last] - 1)
                edits.append((offsets[first], end, replacement.replace("-NONE-", "")))
        yield LabelledSentence(" ".join(tokens), tuple(edits))


def _read(path: Path) -> str:
    return lzma.decompress(path.read_bytes()).decode()
