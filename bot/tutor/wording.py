"""The tutor's texts in one learner's language."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from bot.feedback.messages import Messages


@dataclass(frozen=True)
class Wording:
    messages: Messages
    language: str | None
    # A teacher's own, by key.
    overrides: Mapping[str, str] = field(default_factory=dict)

    def __call__(self, key: str, /, **values: object) -> str:
        return self.messages.render(key, self.language, **values)

    def kind(self, kind: str) -> str:
        return self(f"kinds.{kind}.name")
