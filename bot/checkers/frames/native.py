"""Step 2 of the paper: native case frames, merged, with the frequency of every element."""

import json
import lzma
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from bot.checkers.frames.case_frame import CaseFrame
from bot.checkers.frames.frame import ANY, BARE_LABELS, DIRECT_OBJECT
from bot.language.resources import MODELS

NATIVE_FRAMES = MODELS / "frames" / "native.tsv.xz"

# For one head: the frame's shape → label → element → frequency.
Merged = dict[str, dict[str, dict[str, int]]]


class Setting(NamedTuple):
    """What most decides a preposition: the head, its particle, and whether an object stands beside the case."""

    head: str
    particle: str = ""
    transitive: bool = False

    @classmethod
    def of(cls, frame: CaseFrame, label: str) -> "Setting":
        return cls(frame.head, frame.particle, label != DIRECT_OBJECT and DIRECT_OBJECT in frame.labels)


class NativeFrames:
    """Each head's frames stay JSON text until they are asked for, so that loading is quick."""

    def __init__(self, heads: Mapping[str, str], words: int) -> None:
        self._heads = heads
        self.words = words
        self._merged = lru_cache(maxsize=4096)(self._decode)
        self.usage = lru_cache(maxsize=8192)(self._usage)

    @classmethod
    def merge(cls, frames: Mapping[CaseFrame, int], words: int, min_head_count: int = 1) -> "NativeFrames":
        """Frames with the same head, basic cases and preposition labels become one, with a set for each label."""
        merged: dict[str, Merged] = defaultdict(lambda: defaultdict(lambda: defaultdict(Counter)))
        head_counts: Counter[str] = Counter()
        for frame, count in frames.items():
            head_counts[frame.head] += count
            head_counts[ANY] += count
            for label, element in frame.cases:
                merged[frame.head][frame.shape][label][element] += count
                if "/" not in frame.head or label not in BARE_LABELS:
                    merged[ANY]["||"][label][element] += count
        heads = {
            head: json.dumps(shapes, separators=(",", ":"), sort_keys=True)
            for head, shapes in sorted(merged.items())
            if head_counts[head] >= min_head_count
        }
        return cls(heads, words)

    @classmethod
    def load(cls, path: Path = NATIVE_FRAMES) -> "NativeFrames":
        words, *lines = lzma.decompress(path.read_bytes()).decode().splitlines()
        return cls(dict(line.split("\t") for line in lines), int(words))

    def save(self, path: Path) -> None:
        lines = [str(self.words), *(f"{head}\t{shapes}" for head, shapes in self._heads.items())]
        path.write_bytes(lzma.compress("\n".join(lines).encode()))

    def settings(self) -> Iterator[Setting]:
        for head in sorted(self._heads.keys() - {ANY}):
            for particle in sorted({shape.split("|")[1] for shape in self._merged(head)}):
                yield from (Setting(head, particle, transitive) for transitive in (False, True))

    def __contains__(self, frame: CaseFrame) -> bool:
        return self.frequency(frame) > 0

    def frequency(self, frame: CaseFrame) -> int:
        """That of the frame's rarest element in the merged frame."""
        return min(self.elements(frame, label).get(element, 0) for label, element in frame.cases)

    def elements(self, frame: CaseFrame, label: str) -> Mapping[str, int]:
        return self._merged(frame.head).get(frame.shape, {}).get(label, {})

    def count(self, setting: Setting, label: str, element: str) -> int:
        return self.usage(setting).get(label, Counter())[element]

    def total(self, setting: Setting, label: str) -> int:
        return self.usage(setting).get(label, Counter())[ANY]

    def _decode(self, head: str) -> Merged:
        merged: Merged = json.loads(self._heads.get(head, "{}"))
        return merged

    def _usage(self, setting: Setting) -> dict[str, Counter[str]]:
        """Label → element → frequency, over all the frames of a setting. The element ANY holds the sum."""
        usage: dict[str, Counter[str]] = defaultdict(Counter)
        for shape, cases in self._merged(setting.head).items():
            if shape.split("|")[1] != setting.particle:
                continue
            for label, elements in cases.items():
                is_transitive = label != DIRECT_OBJECT and DIRECT_OBJECT in cases
                if setting.head == ANY or is_transitive == setting.transitive:
                    usage[label].update(elements)
                    usage[label][ANY] += sum(elements.values())
        return dict(usage)
