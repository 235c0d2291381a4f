"""The tutor's texts in one learner's language."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from bot.feedback.messages import Messages
from bot.feedback.points import point_title
from bot.feedback.sandbox import own_text


@dataclass(frozen=True)
class Wording:
    messages: Messages
    language: str | None
    # A teacher's own, by language and key.
    overrides: Mapping[tuple[str, str], str] = field(default_factory=dict)

    def __call__(self, key: str, /, **values: object) -> str:
        return own_text(self.overrides, key, self.language, values) or self.messages.render(
            key, self.language, **values
        )

    def kind(self, kind: str) -> str:
        return self(f"kinds.{kind}.name")

    def title(self, point: str) -> str:
        return point_title(point, self.messages, self.language)
