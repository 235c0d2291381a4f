"""Counts the case frames of the parsed native corpus. Each shard is read once."""

import json
import logging
from collections import Counter
from pathlib import Path

from spacy.tokens import DocBin
from spacy.vocab import Vocab

from bot.checkers.frames.case_frame import CaseFrame, case_frames
from bot.checkers.frames.classes import SemanticClasses
from bot.checkers.frames.native import NativeFrames

log = logging.getLogger(__name__)

# A head seen less often than this can't show what is usual.
MIN_HEAD_COUNT = 8


def count_native(vocab: Vocab, parsed: Path, cache: Path, classes: SemanticClasses) -> NativeFrames:
    frames: Counter[CaseFrame] = Counter()
    words = 0
    for shard in sorted(parsed.glob("*/*.spacy")):
        path = cache / f"{shard.parent.name}-{shard.stem}.json"
        if not path.exists():
            _count_shard(vocab, shard, path, classes)
        counted = json.loads(path.read_bytes())
        words += counted["words"]
        for (head, subject, particle, complement, cases), count in counted["frames"]:
            frames[CaseFrame(head, subject, particle, complement, tuple(map(tuple, cases)))] += count
    return NativeFrames.merge(frames, words, MIN_HEAD_COUNT)


def _count_shard(vocab: Vocab, shard: Path, path: Path, classes: SemanticClasses) -> None:
    docs = list(DocBin().from_disk(shard).get_docs(vocab))
    words = sum(len(doc.text.split()) for doc in docs)
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(".partial")
    partial.write_text(json.dumps({"words": words, "frames": list(Counter(case_frames(docs, classes)).items())}))
    partial.rename(path)
    log.info("counted %s", path.stem)
