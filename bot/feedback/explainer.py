"""Explains a finding in the words of feedback_templates/."""

from dataclasses import dataclass, field

from bot.checkers.finding import Finding
from bot.feedback.frames import FrameFeedback
from bot.feedback.glosses.contrast import contrasted_words
from bot.feedback.glosses.glossary import Glossary
from bot.feedback.messages import Messages


@dataclass(frozen=True)
class Explainer:
    """Rule "agreement:third-person-s" has its `message` and `why` under `third-person-s` in agreement.yaml."""

    messages: Messages
    frames: FrameFeedback
    glossary: Glossary = field(default_factory=Glossary)

    def __call__(self, finding: Finding, language: str | None) -> tuple[str, str]:
        """The message, and the longer "why"."""
        family, _, name = finding.rule.partition(":")
        if family == "frame":
            return self.frames.explain(finding, language)
        keys = (f"{family}.{name}.{part}" for part in ("message", "why"))
        message, why = (
            self.messages.render(key, language, **finding.facts) if key in self.messages else "" for key in keys
        )
        if words := contrasted_words(finding, self.glossary.for_learner(language)):
            message = f"{message}\n{self.messages.render('glosses.meanings', language, words=words)}"
        return message, why
