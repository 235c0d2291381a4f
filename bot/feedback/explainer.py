"""Explains a finding in the words of feedback_templates/."""

from dataclasses import dataclass, field

from bot.checkers.finding import Context, Finding
from bot.feedback.frames import SAMPLE_FACTS, FrameFeedback
from bot.feedback.glosses.contrast import contrasted_words
from bot.feedback.glosses.glossary import Glossary
from bot.feedback.messages import Messages
from bot.feedback.sandbox import own_text


def facts_of(finding: Finding) -> dict[str, str]:
    """With those that a teacher's template may always use."""
    always = SAMPLE_FACTS if finding.rule.startswith("frame:") else ("wrong", "right")
    return dict.fromkeys(always, "") | dict(finding.facts)


@dataclass(frozen=True)
class Explainer:
    """Rule "agreement:third-person-s" has its `message` and `why` under `third-person-s` in agreement.yaml."""

    messages: Messages
    frames: FrameFeedback
    glossary: Glossary = field(default_factory=Glossary)

    def __call__(self, finding: Finding, context: Context) -> tuple[str, str]:
        """The message, and the longer "why"."""
        language, rules = context.language or context.first_language, context.class_rules
        family, _, name = finding.rule.partition(":")
        keys = [f"{family}.{name}.{part}" for part in ("message", "why")]
        if family == "frame":
            message, why = self.frames.explain(finding, language, rules.messages)
        else:
            message, why = (
                self.messages.render(key, language, **finding.facts) if key in self.messages else "" for key in keys
            )
        own_message, own_why = (own_text(rules.messages, key, language, facts_of(finding)) for key in keys)
        lines = [own_message or message]
        if words := contrasted_words(finding, self.glossary.for_learner(context.first_language, taught=rules.glosses)):
            lines.append(self.messages.render("glosses.meanings", language, words=words))
        cause = self.messages.sources(context.first_language).get(f"first-language.{family}.{name}")
        # The note on the learner's own language goes with the shipped message, and might gainsay the teacher's.
        if cause and not own_message:
            lines.append(cause)
        # A repeated error is given the "why" in place of the message, and the teacher's words must not be lost then.
        return "\n".join(lines), own_why or (why and f"{own_message}\n{why}".lstrip())
