"""Runs the checkers over corrected text, and labels each candidate right or wrong."""

import logging
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from random import Random

from bot.checkers.finding import Context
from bot.checkers.judge.candidate import Candidate, gather
from bot.checkers.judge.features import Features
from bot.checkers.pipeline import Pipeline
from bot.language.edits import apply_edits
from bot.language.words import split_words
from bot.training.learner import Corrected, read_m2, read_marked
from bot.training.spotter.curriculum import is_held_out, read_written
from bot.training.spotter.texts import sample_passages

log = logging.getLogger(__name__)

NATIVE_WORDS = 22_000
BATCH = 128


@dataclass(frozen=True)
class Example:
    source: str
    text: str
    features: Features
    is_right: bool


def fitting_texts(data: Path, corpora: Path) -> dict[str, list[Corrected]]:
    """Text that the spotter was not trained on, since it is too sure of what it has seen."""
    cases = [text for path in sorted((corpora / "judge").glob("*.txt")) for text in read_marked(path)]
    native = sample_passages(data / "native", NATIVE_WORDS, Random(1), known_words_only=False)
    return {
        "chat-dev": list(read_m2(data / "learner" / "chat-dev.m2.xz")),
        "jle-dev": list(read_m2(data / "learner" / "jle-dev.m2.xz")),
        "written": [text for text in read_written(corpora) if is_held_out(text)],
        "cases": cases + [Corrected.of_right_text(text.right) for text in cases[::3] if text.errors],
        "native": [Corrected.of_right_text(text) for text in native],
    }


def collect_examples(pipeline: Pipeline, source: str, texts: list[Corrected]) -> Iterator[Example]:
    assert pipeline.judge is not None
    log.info("checking %d texts of %s", len(texts), source)
    for start in range(0, len(texts), BATCH):
        batch = texts[start : start + BATCH]
        docs = list(pipeline.nlp.pipe(text.wrong for text in batch))
        contexts = [Context()] * len(docs)
        candidates = list(map(gather, docs, pipeline.propose(docs, contexts)))
        for text, found, described in zip(
            batch, candidates, pipeline.judge.describe(docs, contexts, candidates), strict=True
        ):
            for candidate, features in zip(found, described, strict=True):
                change = candidate.change.folded
                # The model-written corpora do not mark capitals.
                if not candidate.is_final and not (source in ("written", "cases") and change.old == change.new):
                    yield Example(source, text.wrong, features, _is_right(candidate, text))


def _is_right(candidate: Candidate, text: Corrected) -> bool:
    change, edited = candidate.change.folded, apply_edits(text.wrong, [candidate.finding])
    if change.old == change.new:
        return edited in text.single_fixes()
    return _words(edited) in map(_words, text.single_fixes())


def _words(text: str) -> list[str]:
    """Short forms are spelt out, so that "it is" matches "it's"."""
    written = " ".join(word.lower for word in split_words(text) if word.text[0].isalnum())
    return re.sub(r"\b(it|that|there|he|she)'s", r"\1 is", written).replace("i'm", "i am").split()
