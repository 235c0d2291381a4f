"""What the tutor says, in terms that no transport owns. All text is plain: a transport escapes it."""

from dataclasses import dataclass
from enum import StrEnum


class Style(StrEnum):
    BOLD = "bold"
    ITALIC = "italic"
    ADDED = "added"
    REMOVED = "removed"
    CODE = "code"
    CODE_BLOCK = "code-block"


class Role(StrEnum):
    TEXT = "text"
    CORRECTED = "corrected"
    EXPLANATION = "explanation"
    HINT = "hint"
    PRAISE = "praise"
    REMARK = "remark"


@dataclass(frozen=True)
class Span:
    text: str
    style: Style | None = None
    url: str | None = None


Line = tuple[Span, ...]


@dataclass(frozen=True)
class Block:
    """A paragraph. An explanation or a hint also has a `label` ("Preposition") and a `detail` under its line."""

    line: Line
    role: Role = Role.TEXT
    number: int | None = None
    label: str = ""
    detail: str = ""

    @classmethod
    def of(cls, text: str, role: Role = Role.TEXT, style: Style | None = None) -> "Block":
        return cls((Span(text, style),), role)

    @property
    def spans(self) -> Line:
        """The block as running text, for a transport with no layout of its own."""
        number = f"{self.number}. " if self.number else ""
        label = f"{self.label}: " if self.label and self.line else self.label
        detail = "".join(f"\n   {line}" for line in self.detail.splitlines())
        return (Span(number + label), *self.line, Span(detail))


@dataclass(frozen=True)
class Button:
    label: str
    action: str


@dataclass(frozen=True)
class Reply:
    """A `fleeting` reply is shown for a moment, to its sender alone, and stays out of the chat."""

    blocks: tuple[Block, ...]
    buttons: tuple[Button, ...] = ()
    fleeting: bool = False

    @classmethod
    def of(cls, text: str, *, fleeting: bool = False) -> "Reply":
        return cls((Block.of(text),), fleeting=fleeting)

    @property
    def spans(self) -> Line:
        return tuple(span for block in self.blocks for span in (Span("\n\n"), *block.spans) if span.text)[1:]

    @property
    def text(self) -> str:
        return "".join(span.text for span in self.spans)
