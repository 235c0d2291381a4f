"""The tutor's texts in one learner's language."""

from dataclasses import dataclass

from bot.feedback.messages import Messages


@dataclass(frozen=True)
class Wording:
    messages: Messages
    language: str | None

    def __call__(self, key: str, /, **values: object) -> str:
        return self.messages.render(key, self.language, **values)

    def kind(self, kind: str) -> str:
        return self(f"kinds.{kind}.name")
