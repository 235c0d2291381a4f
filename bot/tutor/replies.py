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
    """`action` is "name:argument", in 64 bytes. A transport wraps the rows to fit, and also at each `new_row`."""

    label: str
    action: str
    new_row: bool = False


@dataclass(frozen=True)
class Quiz:
    """Choosing option n presses "`action`:n". Telegram allows 300 characters in a question and 100 in an option."""

    question: str
    options: tuple[str, ...]
    correct: int
    action: str
    explanation: str = ""


@dataclass(frozen=True)
class File:
    """An image is shown, with `description` for those who can't see it. Anything else is offered for saving."""

    name: str
    media_type: str
    content: bytes
    description: str = ""


@dataclass(frozen=True)
class Reply:
    """Shown in this order: the files, the blocks with the buttons, the quiz, and the replies in `then`."""

    blocks: tuple[Block, ...]
    buttons: tuple[Button, ...] = ()
    # Shown for a moment, to its sender alone, and kept out of the chat.
    fleeting: bool = False
    # Rewrites the message whose button was pressed, as when a page is turned.
    in_place: bool = False
    # The learner has been erased, so a transport drops what it has on them and keeps no trace of this reply.
    forgets: bool = False
    files: tuple[File, ...] = ()
    quiz: Quiz | None = None
    then: tuple["Reply", ...] = ()

    @classmethod
    def of(cls, text: str, *, fleeting: bool = False) -> "Reply":
        return cls((Block.of(text),), fleeting=fleeting)

    @property
    def spans(self) -> Line:
        return tuple(span for block in self.blocks for span in (Span("\n\n"), *block.spans) if span.text)[1:]

    @property
    def text(self) -> str:
        return "".join(span.text for span in self.spans)
