"""Explains a finding in the words of feedback_templates/."""

from dataclasses import dataclass, field

from bot.checkers.finding import Context, Finding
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

    def __call__(self, finding: Finding, context: Context) -> tuple[str, str]:
        """The message, and the longer "why"."""
        language = context.language or context.first_language
        family, _, name = finding.rule.partition(":")
        if family == "frame":
            message, why = self.frames.explain(finding, language)
        else:
            keys = (f"{family}.{name}.{part}" for part in ("message", "why"))
            message, why = (
                self.messages.render(key, language, **finding.facts) if key in self.messages else "" for key in keys
            )
            if words := contrasted_words(finding, self.glossary.for_learner(context.first_language)):
                message = f"{message}\n{self.messages.render('glosses.meanings', language, words=words)}"
        if cause := self.messages.sources(context.first_language).get(f"first-language.{family}.{name}"):
            message = f"{message}\n{cause}"
        return message, why
