"""A report as programs get it, from the Python API and the JSON route. These fields are public."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:  # `import bot` must not load the parser
    from bot.tutor.report import Note, Report

MAX_TEXT_CHARACTERS = 100_000


@dataclass(frozen=True)
class Finding:
    """Put `replacement` in place of `text[start:end]`. Offsets count code points. `severity` is error or hint."""

    start: int
    end: int
    replacement: str
    alternatives: tuple[str, ...]
    severity: str
    kind: str
    rule: str
    confidence: float
    message: str


@dataclass(frozen=True)
class Result:
    """`corrected` has the errors mended, and not the hints."""

    text: str
    corrected: str
    findings: tuple[Finding, ...]


def result_of(report: "Report") -> Result:
    return Result(report.text, report.corrected, tuple(map(_finding_of, report.notes)))


def _finding_of(note: "Note") -> Finding:
    found = note.finding
    return Finding(
        start=found.start,
        end=found.end,
        replacement=found.replacement,
        alternatives=found.alternatives,
        severity=str(found.severity),
        kind=str(found.kind),
        rule=found.rule,
        confidence=round(float(found.confidence), 4),
        message=note.message,
    )


def first_language_of(tag: str | None) -> str | None:
    """The language in a tag such as "pt-BR". Raises `ValueError`."""
    from langcodes import Language, tag_is_valid

    if tag and not tag_is_valid(tag):
        raise ValueError(f"{tag[:40]!r} is not a language code. Give one such as ja, es, fr or ru.")
    return Language.get(tag).language if tag else None
