"""What proofreading a message gives."""

from dataclasses import dataclass

from bot.checkers.finding import Finding, Severity
from bot.language.edits import apply_edits


@dataclass(frozen=True)
class Note:
    """A finding with its explanation, as plain text.

    `before` and `after` quote the words around the change: "go back Japan", "go back to Japan".
    `why` goes further than `message`, and may be empty.
    """

    finding: Finding
    before: str
    after: str
    message: str
    why: str = ""


@dataclass(frozen=True)
class Report:
    """The notes are in the order of the text."""

    text: str
    notes: tuple[Note, ...]

    @property
    def errors(self) -> tuple[Note, ...]:
        return tuple(note for note in self.notes if note.finding.severity is Severity.ERROR)

    @property
    def hints(self) -> tuple[Note, ...]:
        return tuple(note for note in self.notes if note.finding.severity is Severity.HINT)

    @property
    def corrected(self) -> str:
        return apply_edits(self.text, (note.finding for note in self.errors))
