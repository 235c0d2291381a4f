"""Counts of case frames, kept in the cache so that each text is read once."""

import json
import logging
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from spacy.tokens import Doc

from bot.checkers.frames.case_frame import CaseFrame, case_frames
from bot.checkers.frames.classes import SemanticClasses

log = logging.getLogger(__name__)


class Counts(NamedTuple):
    words: int
    frames: Counter[CaseFrame]


def count_once(path: Path, read: Callable[[], list[Doc]], classes: SemanticClasses) -> Counts:
    if not path.exists():
        _write(path, read(), classes)
    counted = json.loads(path.read_bytes())
    frames = {
        CaseFrame(head, subject, particle, complement, tuple(map(tuple, cases))): count
        for (head, subject, particle, complement, cases), count in counted["frames"]
    }
    return Counts(counted["words"], Counter(frames))


def _write(path: Path, docs: list[Doc], classes: SemanticClasses) -> None:
    words = sum(len(doc.text.split()) for doc in docs)
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(".partial")
    partial.write_text(json.dumps({"words": words, "frames": list(Counter(case_frames(docs, classes)).items())}))
    partial.rename(path)
    log.info("counted %s", path.stem)
