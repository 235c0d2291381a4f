"""Names a learning point, and gives its example."""

from collections.abc import Mapping
from functools import cache

import yaml

from bot.checkers.frames.frame import Frame, preposition_of
from bot.checkers.points import heads_of, shipped_frames, split_point
from bot.feedback.messages import Messages
from bot.language.resources import TEMPLATES

MOST_HEADS = 4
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
# In a frame's default id, such as "afraid-adj.do.of", these are not words.
NOTATION = {"adj", "noun", "any", "do", "io"}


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
    text = (TEMPLATES / "drills" / "frame-titles.yaml").read_bytes()
    return dict(yaml.load(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


def _pattern(frame: Frame) -> str:
    """The frame "depend-on" has two heads, so it is "depend/rely on"."""
    first, _, rest = _spelt_out(frame.id).partition(" ")
    heads, pattern = heads_of(frame), frame.patterns[0]
    if first not in heads:
        return f"{first} {rest}".strip()
    shown = "/".join(heads[:MOST_HEADS]) + ("/…" if heads[MOST_HEADS:] else "")
    if preposition_of(pattern.corrections[0]):
        return f"{shown} {rest}".strip()
    return f'{shown} (no "{preposition_of(pattern.error.labels[0])}")'


def _spelt_out(name: str) -> str:
    head, *labels = name.split(".")
    words = [*head.split("-"), *labels[-1:]]
    return " ".join(word for word in words if not labels or word not in NOTATION).replace("_", " ").strip()
