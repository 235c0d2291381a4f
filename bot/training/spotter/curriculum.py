"""What the spotter reads in each round: generated errors first, then more and more real ones."""

import json
import zlib
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from random import Random

from spacy.language import Language

from bot.checkers.frames.checker import FrameChecker
from bot.checkers.frames.confusion import CONFUSION_SETS
from bot.checkers.frames.frame import Origin
from bot.training.learner import Corrected, read_m2, read_marked
from bot.training.spotter.alignment import Pair
from bot.training.spotter.balanced import BalancedErrors
from bot.training.spotter.errors.generator import ErrorGenerator, as_typed
from bot.training.spotter.errors.observed import ObservedSlips
from bot.training.spotter.texts import EVERYDAY_SHARES, sample_passages

ROUND_WORDS = 75_000
SAMPLED_WORDS = 1_500_000
EARLY_LEARNER_SHARE = 0.15
LATE_LEARNER_SHARE = 0.3
# Real learners' text is outnumbered by model-written text, so the last rounds give it the most room.
CLOSING_FROM = 0.9
CLOSING_SPOKEN_SHARE = 0.48
CLOSING_WRITTEN_SHARE = 0.3
# Corrected learner sentences are damaged afresh too, since their topics are the right ones.
REDAMAGED_SHARE = 0.08
BALANCED_WORDS = 35_000
BALANCED_POOL_WORDS = 400_000


def is_held_out(text: Corrected) -> bool:
    """A tenth of the model-written text is kept from the spotter, for the judge to be fitted on."""
    return zlib.crc32(text.right.encode()) % 10 == 0


def read_written(corpora: Path) -> Iterator[Corrected]:
    return (text for path in sorted(corpora.glob("*.txt")) for text in read_marked(path))


class Curriculum:
    def __init__(self, nlp: Language, data: Path, corpora: Path) -> None:
        self._nlp = nlp
        self._data = data
        self._corpora = corpora
        self._passages = sample_passages(data / "native", SAMPLED_WORDS, Random(0))
        sentences = sample_passages(data / "native", BALANCED_POOL_WORDS, Random(2), shares=EVERYDAY_SHARES)
        short = (text for text in sentences if len(text.split()) <= 16)
        self._balanced = BalancedErrors(nlp.pipe(short, batch_size=256), Random(2))

    def round(self, number: int, progress: float) -> list[Pair]:
        random = Random(number)
        spoken = list(read_m2(self._data / "learner" / "jle-train.m2.xz"))
        written = [text for text in read_written(self._corpora) if not is_held_out(text)]
        learner = spoken + written
        observed = ObservedSlips()
        observed.learn_from(Pair(text.wrong, text.right) for text in learner)
        observed.add_confusion_sets(list(json.loads(CONFUSION_SETS.read_bytes()).values()))
        observed.add_frames(frame for frame in FrameChecker.load().index.frames if frame.origin is not Origin.GENERAL)
        generate = ErrorGenerator.with_all_rules(observed, random)

        share = EARLY_LEARNER_SHARE + (LATE_LEARNER_SHARE - EARLY_LEARNER_SHARE) * min(1.0, 1.4 * progress) ** 2
        real = _sample(learner, share, random)
        if progress >= CLOSING_FROM:
            share = CLOSING_SPOKEN_SHARE + CLOSING_WRITTEN_SHARE
            real = _sample(spoken, CLOSING_SPOKEN_SHARE, random) + _sample(written, CLOSING_WRITTEN_SHARE, random)
        clean = [text.right for text in _sample(learner, REDAMAGED_SHARE, random)]
        clean += self._native(number, 1 - share - REDAMAGED_SHARE)
        pairs = [_partly_fixed(text, random) for text in real] + [
            generate(doc) for doc in self._nlp.pipe(clean, batch_size=128)
        ]
        return [as_typed(pair, random) for pair in pairs + self._balanced.draw(BALANCED_WORDS)]

    def _native(self, number: int, share: float) -> list[str]:
        each_round = len(self._passages) * ROUND_WORDS // SAMPLED_WORDS
        start = number * int(each_round * (1 - EARLY_LEARNER_SHARE - REDAMAGED_SHARE)) % len(self._passages)
        return list(islice(2 * self._passages, start, start + int(each_round * share)))


def _sample(texts: list[Corrected], share: float, random: Random) -> list[Corrected]:
    words_each = sum(len(text.right.split()) for text in texts) / len(texts)
    return random.sample(texts, min(len(texts), int(ROUND_WORDS * share / words_each)))


def _partly_fixed(text: Corrected, random: Random) -> Pair:
    """Later passes see sentences in which some errors are already mended."""
    fixed = {error for error in text.errors if random.random() < 0.5} if random.random() < 0.3 else set()
    return Pair(text.with_fixes(fixed), text.right)
