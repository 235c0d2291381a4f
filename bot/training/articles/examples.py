"""Turns each article slot of the corpus into an example. What a shard gives is cached."""

import hashlib
import inspect
import logging
from array import array
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bot.checkers.articles import discourse, features, links, phrases
from bot.checkers.articles.features import Group, describe
from bot.checkers.articles.model import keys_of
from bot.checkers.articles.phrases import Article
from bot.training.articles import usage
from bot.training.articles.shards import read_shard, shards_in

log = logging.getLogger(__name__)

SLOT = np.dtype([("the", "?"), ("a", "?"), ("head", "u4"), ("held_out", "?"), ("date", "M8[D]"), ("source", "S24")])
SENTENCE_ENDS = (".", "''", ":")


@dataclass(frozen=True)
class Examples:
    """`slots` has a SLOT for each example. `keys[group]` holds their features end to end, `lengths[group]` each."""

    slots: NDArray[Any]
    keys: list[NDArray[np.uint32]]
    lengths: list[NDArray[np.uint16]]
    tally: Counter[str]
    training_words: int


def read_examples(parsed: Path, cache: Path | None = None) -> Examples:
    folder = (cache or parsed.parent / "article-examples") / _fingerprint()
    shards = [_cached(path, folder / f"{path.parent.name}-{path.stem}.npz") for path in shards_in(parsed)]
    tally: Counter[str] = Counter()
    for shard in shards:
        tally.update(dict(zip(shard["tallied"].tolist(), shard["tally"].tolist(), strict=True)))
    return Examples(
        _joined(shards, "slots"),
        [_joined(shards, f"keys_{group.name}") for group in Group],
        [_joined(shards, f"lengths_{group.name}") for group in Group],
        tally,
        sum(int(shard["words"]) for shard in shards),
    )


def _joined(shards: Sequence[dict[str, NDArray[Any]]], name: str) -> NDArray[Any]:
    return np.concatenate([shard[name] for shard in shards])


def _cached(shard: Path, path: Path) -> dict[str, NDArray[Any]]:
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.with_suffix(".partial").open("wb") as file:
            np.savez(file, allow_pickle=False, **_extract(shard))
        path.with_suffix(".partial").rename(path)
        log.info("read %s", path.stem)
    with np.load(path) as arrays:
        return dict(arrays)


def _extract(shard: Path) -> dict[str, NDArray[Any]]:
    slots, words, tally = [], 0, Counter[str]()
    keys, lengths = [array("I") for _ in Group], [array("H") for _ in Group]
    for document, sentences in groupby(read_shard(shard), key=lambda pair: pair[0]):
        reader = discourse.Discourse()
        origin = document.is_held_out, np.datetime64(document.date or "NaT", "D"), shard.parent.name
        for _, sentence in sentences:
            found = list(reader.read(sentence))
            if sentence.words[-1].tag not in SENTENCE_ENDS:  # headings drop their articles
                continue
            if not document.is_held_out:
                words += sum(word.dep != "punct" for word in sentence.words)
                tally.update(usage.observations(sentence, found))
            for slot in found:
                [head] = keys_of([slot.mention.lemma])
                slots.append((slot.written is Article.THE, slot.written is Article.A, head, *origin))
                for group, described in enumerate(describe(slot)):
                    keys[group].extend(keys_of(described))
                    lengths[group].append(len(described))
    return {
        "slots": np.array(slots, dtype=SLOT),
        "words": np.array(words),
        "tallied": np.array(list(tally), dtype=str),
        "tally": np.array(list(tally.values())),
        **{f"keys_{group.name}": np.array(keys[group], dtype=np.uint32) for group in Group},
        **{f"lengths_{group.name}": np.array(lengths[group], dtype=np.uint16) for group in Group},
    }


def _fingerprint() -> str:
    """Changes with whatever decides the features, so that a stale cache is never read."""
    code = [inspect.getsource(part) for part in (phrases, discourse, links, features, usage, _extract)]
    return hashlib.sha256("".join(code).encode() + links.RELATED_NOUNS.read_bytes()).hexdigest()[:12]
