"""Counts the case frames of the parsed native corpus. Each shard is read once."""

from collections import Counter
from functools import partial
from pathlib import Path

from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab

from bot.checkers.frames.case_frame import CaseFrame
from bot.checkers.frames.classes import SemanticClasses
from bot.checkers.frames.native import NativeFrames
from bot.training.frames.counts import count_once

# A head seen less often than this can't show what is usual.
MIN_HEAD_COUNT = 8


def count_native(vocab: Vocab, parsed: Path, cache: Path, classes: SemanticClasses) -> NativeFrames:
    frames: Counter[CaseFrame] = Counter()
    words = 0
    for shard in sorted(parsed.glob("*/*.spacy")):
        counts = count_once(cache / f"{shard.parent.name}-{shard.stem}.json", partial(_read, vocab, shard), classes)
        words += counts.words
        frames.update(counts.frames)
    return NativeFrames.merge(frames, words, MIN_HEAD_COUNT)


def _read(vocab: Vocab, shard: Path) -> list[Doc]:
    return list(DocBin().from_disk(shard).get_docs(vocab))
