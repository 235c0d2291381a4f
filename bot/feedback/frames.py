"""Explains a frame's finding: by its own feedback message, or else by the type of the error."""

from collections.abc import Iterable, Iterator, Mapping

from jinja2 import TemplateError
from spacy.language import Language

from bot.checkers.class_rules import NO_RULES
from bot.checkers.finding import Checker, Context, Finding
from bot.checkers.frames.frame import Frame
from bot.feedback.messages import Messages, render
from bot.feedback.sandbox import own_text
from bot.language.edits import apply_edits

# What a frame's templates may use. The last three are empty where the native counts say nothing.
SAMPLE_FACTS = {
    "head": "go",
    "particle": "back",
    "object": "Japan",
    "wrong": "at",
    "right": "to",
    "form": "",
    "native_pattern": "go back to",
    "native_right": "120",
    "native_wrong": "1",
}


class FrameFeedback:
    def __init__(self, frames: Iterable[Frame], messages: Messages) -> None:
        self._frames = {frame.rule: frame for frame in frames if frame.message or frame.why}
        self._messages = messages

    def explain(
        self, finding: Finding, language: str | None = None, taught: Mapping[tuple[str, str], str] = NO_RULES.messages
    ) -> tuple[str, str]:
        """The message, and the longer "why". `taught` may reword the texts for frames that have none."""
        facts = dict.fromkeys(SAMPLE_FACTS, "") | dict(finding.facts)
        frame = self._frames.get(finding.rule)
        own_message, own_why = (frame.message, frame.why) if frame else ("", "")
        if translation := self._translation(finding.rule, language, facts):
            return translation
        key = "frames." + ("missing" if not facts["wrong"] else "wrong" if facts["right"] else "needless")
        message, why = (
            own_text(taught, f"{key}.{part}", language, facts)
            or self._messages.render(f"{key}.{part}", language, **facts)
            for part in ("message", "why")
        )
        message = render(own_message, facts) or message
        if own_why:
            return message, render(own_why, facts)
        return message, f"{why} {self._messages.render('frames.evidence', language, **facts)}".strip()

    def _translation(self, rule: str, language: str | None, facts: Mapping[str, str]) -> tuple[str, str] | None:
        sources, key = self._messages.sources(language), rule.replace(":", ".", 1)
        if not language or f"{key}.message" not in sources:
            return None
        message, why = (render(sources.get(f"{key}.{part}", ""), facts, language) for part in ("message", "why"))
        return message, why


def frame_faults(frame: Frame, checker: Checker, nlp: Language) -> Iterator[str]:
    """Tries a frame's templates and examples. The checker must hold the frame."""
    for name, source in (("message", frame.message), ("why", frame.why)):
        try:
            render(source, SAMPLE_FACTS)
        except (TemplateError, ArithmeticError, TypeError, ValueError) as error:
            yield f'the "{name}" is broken: {error}'
    yield from example_faults(frame, checker, nlp)


def example_faults(frame: Frame, checker: Checker, nlp: Language) -> Iterator[str]:
    for number, example in enumerate(frame.wrong):
        findings = [finding for finding in checker(nlp(example), Context()) if finding.rule == frame.rule]
        corrected = apply_edits(example, findings)
        if not findings:
            yield f'the frame finds nothing in its wrong example "{example}"'
        elif number == 0 and frame.right and corrected not in frame.right:
            yield f'the first wrong example becomes "{corrected}", which is not among the right examples'
    for example in frame.right:
        for finding in checker(nlp(example), Context()):
            yield f'{finding.rule} finds an error in the right example "{example}"'
