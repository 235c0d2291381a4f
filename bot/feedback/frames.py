"""Explains a frame's finding: by its own feedback message, or else by the type of the error."""

from collections.abc import Iterable

from jinja2 import TemplateError

from bot.checkers.finding import Finding
from bot.checkers.frames.frame import Frame
from bot.feedback.messages import Messages, render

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

    def explain(self, finding: Finding, language: str | None = None) -> tuple[str, str]:
        """The message, and the longer "why"."""
        facts = dict.fromkeys(SAMPLE_FACTS, "") | dict(finding.facts)
        frame = self._frames.get(finding.rule)
        own_message, own_why = (frame.message, frame.why) if frame else ("", "")
        error_type = "missing" if not facts["wrong"] else "wrong" if facts["right"] else "needless"

        def text(own: str, part: str) -> str:
            return (
                render(own, facts) if own else self._messages.render(f"frames.{error_type}.{part}", language, **facts)
            )

        return text(own_message, "message"), text(own_why, "why")


def template_fault(frame: Frame) -> str | None:
    """Why the frame's message or its "why" can't be shown, if either can't."""
    for name, source in (("message", frame.message), ("why", frame.why)):
        try:
            render(source, SAMPLE_FACTS)
        except (TemplateError, ArithmeticError, TypeError, ValueError) as error:
            return f'its "{name}" is broken: {error}'
    return None
