"""Writes the shipped confusion sets, native case frames, and mined and general error case frames."""

import json
import logging
from collections.abc import Iterable
from functools import partial
from pathlib import Path

from bot.checkers.frames.checker import FRAMES
from bot.checkers.frames.classes import SemanticClasses
from bot.checkers.frames.confusion import CONFUSION_SETS, ConfusionSets
from bot.checkers.frames.files import format_frames
from bot.checkers.frames.frame import Frame
from bot.checkers.frames.miner import Miner
from bot.checkers.frames.native import NATIVE_FRAMES, NativeFrames
from bot.checkers.frames.review import Review, consolidate
from bot.language.parser import load_parser
from bot.language.resources import cache_folder
from bot.training.frames.confusion import confusion_sets, read_pairs, translation_table
from bot.training.frames.counts import count_once
from bot.training.frames.general import general_frames
from bot.training.frames.labelled import mine_labelled
from bot.training.frames.learners import parse_once, read_lines, read_m2, read_token_columns
from bot.training.frames.native import count_native
from bot.training.native import parsed_folder

log = logging.getLogger(__name__)


def build_confusion(parallel: Path) -> None:
    lines = []
    for language, path in sorted((path.name.split(".")[0][-2:], path) for path in parallel.glob("*-en-??.tsv.xz")):
        lines.append(f' "{language}": {json.dumps(confusion_sets(translation_table(read_pairs(path, language))))}')
    if not lines:
        raise FileNotFoundError(f"{parallel} holds no parallel sentences.")
    CONFUSION_SETS.write_text("{\n" + ",\n".join(lines) + "\n}\n")


def build_native() -> None:
    native = count_native(load_parser().vocab, parsed_folder(), cache_folder() / "case-frames", SemanticClasses.load())
    if not native.words:
        raise FileNotFoundError(f"{parsed_folder()} holds no parsed text. Run `akapen train parse-native` first.")
    native.save(NATIVE_FRAMES)
    log.info("counted the case frames of %d words", native.words)


def build_mined(learner: Path) -> None:
    nlp, classes, native, review = load_parser(), SemanticClasses.load(), NativeFrames.load(), Review.load()
    unlabelled = {
        ("ja", "jle-unlabelled"): read_lines(learner / "jle-unlabelled.txt.xz"),
        ("ru", "realec-unlabelled"): read_token_columns(learner / "realec-unlabelled.tsv.xz"),
    }
    for (language, name), sentences in unlabelled.items():
        path = cache_folder() / "learner-case-frames" / f"{name}.json"
        frames = count_once(path, partial(parse_once, nlp, name, sentences), classes).frames
        errors = Miner(native, ConfusionSets.load(language), classes).mine(frames)
        _write(f"mined/{language}.txt", f"Mined from {name}", consolidate(review.accepted(errors), language))
    labelled = list(read_m2(learner / "jle-train.m2.xz"))
    docs = parse_once(nlp, "jle-train", [sentence.text for sentence in labelled])
    errors = mine_labelled(Miner(native, ConfusionSets(), classes), zip(docs, labelled, strict=True))
    _write("mined/ja-labelled.txt", "Mined from the labels of jle-train", consolidate(review.accepted(errors), "ja"))


def build_general() -> None:
    frames = general_frames(NativeFrames.load(), SemanticClasses.load())
    rejected = Review.load().rejected
    _write("general/native.txt", "Derived from the native counts", (f for f in frames if f.id not in rejected))


def _write(name: str, origin: str, frames: Iterable[Frame]) -> None:
    path = FRAMES / name
    path.parent.mkdir(exist_ok=True)
    header = f"# {origin}. `akapen frames build-frames` overwrites this file.\n\n"
    path.write_text(header + format_frames(frames), encoding="utf-8")
    log.info("wrote %s", path)
