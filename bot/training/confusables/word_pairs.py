"""Counts which word follows which in native text, and groups the words that keep like company."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import repeat
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array, hstack
from sklearn.cluster import KMeans
from sklearn.preprocessing import normalize

from bot.checkers.confusables.word_pairs import COUNT_STEP, STOP, UNKNOWN, word_ids
from bot.training.native import EVERYDAY_SOURCES, OTHER_SOURCES, read_documents

TOKEN = re.compile(r"\w+(?:'\w+)*|[^\w ]")
# Learners write about everyday things, so those sources count double, and the most official ones not at all.
EVERYDAY_WEIGHT = 2
LEFT_OUT = ("congress-press", "oanc-government-science", "wikipedia-part2")
MIN_COUNT = 3
CLASSES = 256
OWN_CLASS_WORDS = 100
CONTEXT_WORDS = 200
CLUSTERED_WORDS = 10_000


def count_pairs(corpus: Path, vocabulary: Sequence[str]) -> csr_array:
    """Rows are first words and columns second words. `vocabulary` begins with RESERVED."""
    shape, ids = (len(vocabulary),) * 2, word_ids(vocabulary)
    counts = csr_array(shape, dtype=np.int32)
    for source in (source for source in (*EVERYDAY_SOURCES, *OTHER_SOURCES) if source not in LEFT_OUT):
        text = np.fromiter(_read_ids(corpus / f"{source}.jsonl.xz", ids), dtype=np.int32)
        weights = np.full(len(text) - 1, EVERYDAY_WEIGHT if source in EVERYDAY_SOURCES else 1, dtype=np.int32)
        counts += csr_array((weights, (text[:-1], text[1:])), shape=shape)
    return counts


def write_word_pairs(counts: csr_array, vocabulary: Sequence[str], path: Path) -> None:
    classes = _word_classes(counts)
    pairs = counts.tocoo()
    kept = pairs.data >= MIN_COUNT
    keys = pairs.row[kept].astype(np.int64) * len(vocabulary) + pairs.col[kept]
    order = np.argsort(keys)
    by_class = csr_array((pairs.data, (classes[pairs.row], classes[pairs.col])), shape=(CLASSES,) * 2).toarray() + 0.5
    by_chance = np.outer(by_class.sum(1), by_class.sum(0)) / by_class.sum()
    np.savez_compressed(
        path,
        vocabulary=np.frombuffer(" ".join(vocabulary).encode(), dtype=np.uint8),
        # The gaps between sorted keys, a row for each byte, compress to a quarter of the keys' size.
        key_gaps=np.diff(keys[order], prepend=0).astype("<u4").view(np.uint8).reshape(-1, 4).T.copy(),
        count_steps=np.rint(np.log(pairs.data[kept][order]) / COUNT_STEP).astype(np.uint8),
        log_counts=np.log(counts.sum(1) + 1).astype(np.float16),
        classes=classes,
        class_association=(np.rint(np.log(by_class / by_chance) * 8) / 8).astype(np.float16),
    )


def _read_ids(path: Path, ids: Mapping[str, int]) -> Iterator[int]:
    for document in read_documents(path):
        yield STOP
        yield from map(ids.get, TOKEN.findall(document["text"].lower().replace("’", "'")), repeat(UNKNOWN))


def _word_classes(counts: csr_array) -> NDArray[np.uint8]:
    """The commonest words are a class each. The rest are clustered by the common words on either side."""
    sides = [normalize(side[:, :CONTEXT_WORDS].astype(np.float32).sqrt()) for side in (counts, counts.T.tocsr())]
    company = hstack(sides).toarray()
    clusters = KMeans(CLASSES - OWN_CLASS_WORDS, n_init=1, max_iter=25, random_state=0)
    clusters.fit(company[OWN_CLASS_WORDS:CLUSTERED_WORDS])
    shared = OWN_CLASS_WORDS + clusters.predict(company[OWN_CLASS_WORDS:])
    return np.concatenate([np.arange(OWN_CLASS_WORDS), shared]).astype(np.uint8)
