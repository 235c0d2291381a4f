"""The native corpus, parsed once into a cache of shards. A stopped run goes on where it was."""

import json
import logging
import lzma
from collections.abc import Iterable, Iterator
from itertools import count, islice
from pathlib import Path

from spacy.language import Language
from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab

from bot.language.resources import cache_folder

log = logging.getLogger(__name__)

EVERYDAY_SOURCES = (
    "tatoeba",
    "self-dialogue",
    "onestopenglish",
    "common-voice",
    "wordnet-examples",
    "masc",
    "storybooks",
    "recipes",
)
OTHER_SOURCES = (
    "openstax",
    "oanc-travel-nonfiction",
    "oanc-slate",
    "simplewiki",
    "whitehouse",
    "standard-ebooks",
    "openstax-2025",
    "wikinews",
    "medquad",
    "congress-press",
    "oanc-government-science",
    "wikipedia-part1",
    "wikipedia-part2",
)
SHARD_WORDS = 200_000
ATTRIBUTES = ("ORTH", "TAG", "POS", "LEMMA", "HEAD", "DEP")


def parsed_folder() -> Path:
    return cache_folder() / "parsed"


def parse_native(nlp: Language, corpus: Path, cache: Path) -> None:
    """Everyday sources first; then a shard of each other source in turn, so that a part is a fair sample."""
    for sources in (EVERYDAY_SOURCES, OTHER_SOURCES):
        pending = {source: split_shards(read_documents(corpus / f"{source}.jsonl.xz")) for source in sources}
        for number in count():
            for source, shards in list(pending.items()):
                path = cache / source / f"{number:03}.spacy"
                if (documents := next(shards, None)) is None:
                    del pending[source]
                elif not path.exists():
                    write_shard(nlp, documents, path)
            if not pending:
                break


def read_parsed(vocab: Vocab, cache: Path, source: str, shards: int | None = None) -> Iterator[Doc]:
    """One Doc a paragraph, in order. `doc.user_data` holds its document's "id" and "date"."""
    for path in islice(sorted((cache / source).glob("*.spacy")), shards):
        yield from DocBin(store_user_data=True).from_disk(path).get_docs(vocab)


def read_documents(path: Path) -> Iterator[dict[str, str]]:
    with lzma.open(path, "rt", encoding="utf-8") as lines:
        for document in map(json.loads, lines):
            # OneStopEnglish tells each story at three levels.
            if not (path.name.startswith("onestop") and document["id"].endswith(("-ele", "-adv"))):
                yield document


def split_shards(documents: Iterable[dict[str, str]]) -> Iterator[list[dict[str, str]]]:
    shard, words = [], 0
    for document in documents:
        shard.append(document)
        words += document["text"].count(" ") + 1
        if words >= SHARD_WORDS:
            yield shard
            shard, words = [], 0
    if shard:
        yield shard


def write_shard(nlp: Language, documents: list[dict[str, str]], path: Path) -> None:
    paragraphs = [(text, document) for document in documents for text in document["text"].split("\n") if text.strip()]
    shard = DocBin(ATTRIBUTES, store_user_data=True)
    for doc, document in nlp.pipe(paragraphs, as_tuples=True, batch_size=128):
        doc.user_data = {"id": document["id"], "date": document["date"]}
        shard.add(doc)
    path.parent.mkdir(parents=True, exist_ok=True)
    shard.to_disk(path.with_suffix(".partial"))
    path.with_suffix(".partial").rename(path)
    log.info("parsed %s/%s", path.parent.name, path.name)
