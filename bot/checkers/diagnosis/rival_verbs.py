"""A frame mends a verb's preposition, and another checker replaces the verb. Only one of them can stand."""

from collections.abc import Iterator, Sequence

from spacy.tokens import Doc

from bot.checkers.finding import Finding, Severity
from bot.language import word_classes as classes
from bot.language.changes import word_change
from bot.language.inflection import intended_lemmas

REACH_CHARACTERS = 30


def overruled_by_rival(doc: Doc, findings: Sequence[Finding]) -> Iterator[Finding]:
    """To add a missing word keeps the writer's own verb: "listen to music". But "say me" is "tell me"."""
    errors = [each for each in findings if each.severity is Severity.ERROR]
    for frame in (each for each in findings if each.rule.startswith("frame:") and each.facts.get("head")):
        for other in (each for each in errors if 0 <= frame.start - each.end < REACH_CHARACTERS):
            _, old, new = word_change(doc, other).folded
            if new and _has_form_of(frame.facts["head"], old) and not _has_form_of(frame.facts["head"], new):
                only_adds = frame.start == frame.end and "frame_written" in frame.evidence and frame in errors
                yield other if only_adds and frame.facts.get("object") not in classes.OBJECT_PRONOUNS else frame


def _has_form_of(lemma: str, words: Sequence[str]) -> bool:
    return any(lemma in lemmas for word in words for lemmas in intended_lemmas(word).values())
