"""Reads the parsed corpus straight from its arrays, which is several times faster than building Docs."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

import numpy as np
import srsly  # type: ignore[import-untyped]
from spacy.strings import StringStore
from spacy.tokens import DocBin

from bot.checkers.articles.sentences import COLUMNS, Sentence, sentences_from

# Recipes and dictionary examples drop their articles.
UNSUITABLE_SOURCES = ("recipes", "wordnet-examples")
# Chat about films and sport is plentiful, but narrow and unedited.
MOST_SHARDS = {"self-dialogue": 6}
HELD_OUT_ONE_IN = 10
MSGPACK_ARRAY = b"\xdd"


class Document(NamedTuple):
    id: str
    date: str | None

    @property
    def is_held_out(self) -> bool:
        return crc32(self.id.encode()) % HELD_OUT_ONE_IN == 0


def shards_in(parsed: Path) -> list[Path]:
    sources = [folder for folder in sorted(parsed.iterdir()) if folder.name not in UNSUITABLE_SOURCES]
    return [path for folder in sources for path in sorted(folder.glob("*.spacy"))[: MOST_SHARDS.get(folder.name)]]


def read_shard(path: Path) -> Iterator[tuple[Document, Sentence]]:
    shard = DocBin(store_user_data=True).from_disk(path)
    strings = StringStore(shard.strings)
    tokens = np.concatenate(shard.tokens)[:, [shard.attrs.index(strings[column]) for column in COLUMNS]]
    paragraphs = zip(np.cumsum([len(paragraph) for paragraph in shard.tokens]).tolist(), _documents(shard), strict=True)
    end, document = 0, Document("", None)
    for sentence in sentences_from(tokens, strings):
        while sentence.start >= end:
            end, document = next(paragraphs)
        yield document, sentence


def _documents(shard: DocBin) -> list[Document]:
    """Unpacked as one array, since srsly searches for plug-ins on every call."""
    packed = b"".join([MSGPACK_ARRAY, len(shard).to_bytes(4), *filter(None, shard.user_data)])
    return [Document(**user_data) for user_data in srsly.msgpack_loads(packed)]
