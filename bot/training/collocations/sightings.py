"""Reads each shard of the native corpus once, and keeps the pairs that were seen in it."""

import logging
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple, cast

import numpy as np
from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab
from thinc.types import Ints2d

from bot.checkers.collocations.pairs import NOUN_TAGS, pairs_in
from bot.training.collocations.skimming import Sighting, Skimmer
from bot.training.native import EVERYDAY_SOURCES, OTHER_SOURCES, read_documents, split_shards

log = logging.getLogger(__name__)

# Enough for the skimmer to learn the tags of every word that a learner needs.
TEACHING_SHARDS = 3


class Shard(NamedTuple):
    """`path` has a line for each sighting: relation, partner, noun and the sentence's other nouns."""

    path: Path
    words: int
    is_everyday: bool
    is_parsed: bool

    def lines(self) -> list[str]:
        return self.path.read_text(encoding="utf-8").splitlines()


def collect_sightings(native: Path, parsed: Path, kept: Path) -> Iterator[Shard]:
    """A shard that has not been parsed is skimmed, which is over a hundred times faster than parsing it."""

    @cache
    def skimmer() -> Skimmer:
        paths = [
            path for source in sorted(parsed.iterdir()) for path in sorted(source.glob("*.spacy"))[:TEACHING_SHARDS]
        ]
        return Skimmer(map(_as_one_doc, paths))

    kept.mkdir(parents=True, exist_ok=True)
    for source in (*EVERYDAY_SOURCES, *OTHER_SOURCES):
        if not (corpus := native / f"{source}.jsonl.xz").exists():
            continue
        for number, documents in enumerate(split_shards(read_documents(corpus))):
            text = "\n".join(document["text"] for document in documents)
            parse = parsed / source / f"{number:03}.spacy"
            is_parsed = parse.exists()
            path = kept / f"{source}-{number:03}-{'parsed' if is_parsed else 'skimmed'}.tsv"
            if not path.exists():
                _write(_read_parse(parse) if is_parsed else skimmer()(text), path)
            yield Shard(path, text.count(" ") + text.count("\n") + 1, source in EVERYDAY_SOURCES, is_parsed)
        log.info("read %s", source)


def _read_parse(path: Path) -> Iterator[Sighting]:
    for sentence in _as_one_doc(path).sents:
        if pairs := list(pairs_in(sentence)):
            nouns = " ".join(token.lemma_ for token in sentence if token.tag_ in NOUN_TAGS)
            yield from ((pair.relation, pair.partner, pair.noun.lemma_, nouns) for pair in pairs)


def _as_one_doc(path: Path) -> Doc:
    """Making a Doc for each short paragraph would take longer than all the counting."""
    shard, vocab = DocBin().from_disk(path), Vocab()
    for string in shard.strings:
        vocab.strings.add(string)
    tokens = cast(Ints2d, np.concatenate(shard.tokens))
    return Doc(vocab, words=[vocab.strings[orth] for orth in tokens[:, 0].tolist()]).from_array(shard.attrs, tokens)


def _write(sightings: Iterable[Sighting], path: Path) -> None:
    lines = ("\t".join(sighting) for sighting in sightings)
    partial = path.with_suffix(".partial")
    partial.write_text("\n".join(line for line in lines if line.count("\t") == 3 and "\n" not in line), "utf-8")
    partial.rename(path)
