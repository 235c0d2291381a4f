"""Runs the frame miner on files, and shows its progress."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from rich.console import Console
from rich.progress import track
from spacy.language import Language

from bot.checkers.frames.case_frame import CaseFrame, case_frames
from bot.checkers.frames.classes import SemanticClasses
from bot.checkers.frames.confusion import ConfusionSets
from bot.checkers.frames.frame import Frame
from bot.checkers.frames.miner import Miner
from bot.checkers.frames.native import NativeFrames
from bot.cli.errors import UserError
from bot.cli.files import read_text_file
from bot.language.parser import load_parser

# A longer line is parsed in pieces, to bound the parser's memory.
MAX_PIECE = 20_000


def mine_files(
    learner: Sequence[Path], native: Sequence[Path], language: str | None, expand: bool, encoding: str | None
) -> list[Frame]:
    try:
        confusion = ConfusionSets.load(language)
    except LookupError as error:
        raise UserError(f"{error}. Leave out --l1 to try every preposition.") from None
    learner_lines, native_lines = _read(learner, encoding), _read(native, encoding)
    nlp, classes = load_parser(), SemanticClasses.load()
    if native:
        words = sum(len(line.split()) for line in native_lines)
        native_frames = NativeFrames.merge(_count(nlp, classes, native_lines, "Reading native text"), words)
    else:
        native_frames = NativeFrames.load()
    learner_frames = _count(nlp, classes, learner_lines, "Reading learners' text")
    errors = Miner(native_frames, confusion, classes).mine(learner_frames, expand)
    return [error.as_frame(language or "") for error in errors]


def _read(paths: Sequence[Path], encoding: str | None) -> list[str]:
    pieces = []
    for path in paths:
        lines = [line for line in read_text_file(path, encoding).split("\n") if line.strip()]
        if not lines:
            raise UserError(f"{path} has no text in it.")
        pieces += [line[start : start + MAX_PIECE] for line in lines for start in range(0, len(line), MAX_PIECE)]
    return pieces


def _count(nlp: Language, classes: SemanticClasses, lines: list[str], label: str) -> Counter[CaseFrame]:
    docs = track(nlp.pipe(lines, batch_size=64), label, total=len(lines), console=Console(stderr=True))
    return Counter(case_frames(docs, classes))
