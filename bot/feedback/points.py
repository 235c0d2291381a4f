"""Names a learning point, and gives its example."""

from collections.abc import Mapping
from functools import cache

from bot.checkers.frames.frame import Frame, label_of, preposition_of
from bot.checkers.points import head_in_id, shipped_frames, split_point
from bot.feedback.messages import Messages
from bot.feedback.yaml_files import read_yaml
from bot.language.resources import TEMPLATES

# How a point's words are shown: an entry under `words` in points.yaml, or a sign to put between them.
WORDINGS = {
    "spelling:word": "spelling",
    "preposition:direct-object": "no-preposition",
    "preposition:needless": "extra",
    "sentence-structure:extra-word": "extra",
    "sentence-structure:missing-word": "word",
    "word-choice:usual-wording": "word",
}
SIGNS = {"collocation:verb": " + ", "confused-word:look-alike": " / ", "confused-word:sound-alike": " / "}


def point_title(point: str, messages: Messages, language: str | None) -> str:
    """A short phrase, in lower case unless it opens with a word that always has a capital."""
    rule, words = split_point(point)
    family, _, name = rule.partition(":")
    if words and rule in WORDINGS:
        return messages.render(f"points.words.{WORDINGS[rule]}", language, words=words)
    if words:
        return SIGNS.get(rule, " ").join(words.rsplit(" ", 1))
    if (key := f"points.{family}.{name}") in messages and family != "words":
        return messages.render(key, language)
    if frame := shipped_frames().get(rule):
        return _frame_titles().get(frame.id) or _pattern(frame)
    return _spelt_out(name or family) or messages.render("points.other", language)


def point_example(point: str, messages: Messages) -> tuple[str, str] | None:
    """A wrong sentence and its correction. A word's point has none, as its rule's example is about another word."""
    if frame := shipped_frames().get(point):
        return (frame.wrong[0], frame.right[0]) if frame.wrong and frame.right else None
    wrong, right = (f"{point.replace(':', '.')}.{side}" for side in ("wrong", "right"))
    return (messages.render(wrong), messages.render(right)) if wrong in messages and right in messages else None


@cache
def _frame_titles() -> Mapping[str, str]:
    return dict(read_yaml(TEMPLATES / "drills" / "frame-titles.yaml"))


def _pattern(frame: Frame) -> str:
    pattern = frame.patterns[0]
    if preposition_of(pattern.corrections[0]):
        return _spelt_out(frame.id)
    return f'{_spelt_out(frame.id)} (no "{preposition_of(pattern.error.labels[0])}")'


def _spelt_out(name: str) -> str:
    """An id in words. A frame's default id ends with its correction: "go-back.do.to" is "go back to"."""
    if "." not in name:
        return name.replace("-", " ").strip()
    return f"{head_in_id(name)} {preposition_of(label_of(name.rpartition('.')[2]))}".strip()
