"""Quotes the few words around a change, before and after it."""

import re
from collections.abc import Iterable

from bot.checkers.finding import Finding, Severity
from bot.language.edits import Edit, apply_edits

WORDS_BEFORE = re.compile(r"(?:[\w'’-]+ +){0,2}[\w'’-]*\Z")
# One word, but a quote should not end on "to" or "a".
WORD_AFTER = re.compile(r"[\w'’-]*(?: +(?:an?|the|my|to|of|in|on|at|for)(?= +\w))*(?: +[\w'’-]+)?")
REACH = 80


def quote_change(text: str, finding: Finding, findings: Iterable[Finding] = ()) -> tuple[str, str]:
    """Other errors among the quoted words are shown mended, so that no quote passes off an error as right."""
    start, end = max(0, finding.start - REACH), finding.end + REACH
    others = [other for other in findings if other is not finding and other.severity is Severity.ERROR]
    left, right = _mended(text, start, finding.start, others), _mended(text, finding.end, end, others)
    old, new = text[finding.start : finding.end], finding.replacement
    # An inserted word brings its own space, and a deleted one takes its space away.
    before = WORDS_BEFORE.search(left + " " * (old or new).startswith(" "))
    after = WORD_AFTER.match(" " * (old or new).endswith(" ") + right)
    left = left[before.start() :] if before else ""
    right = right[: max(0, after.end() - (old or new).endswith(" "))] if after else ""
    return f"{left}{old}{right}".strip(), f"{left}{new}{right}".strip()


def _mended(text: str, start: int, end: int, errors: Iterable[Finding]) -> str:
    inside = (error for error in errors if start <= error.start and error.end <= end)
    return apply_edits(text[start:end], (Edit(e.start - start, e.end - start, e.replacement) for e in inside))
