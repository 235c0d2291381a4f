"""Quotes the few words around a change, before and after it."""

import re

from bot.checkers.finding import Finding

WORDS_BEFORE = re.compile(r"(?:[\w'’-]+ +){0,2}[\w'’-]*\Z")
WORD_AFTER = re.compile(r"[\w'’-]*(?: +[\w'’-]+)?")
LOOK_BACK = 80


def quote_change(text: str, finding: Finding) -> tuple[str, str]:
    before = WORDS_BEFORE.search(text, max(0, finding.start - LOOK_BACK), finding.start)
    after = WORD_AFTER.match(text, finding.end)
    left, right = before[0] if before else "", after[0] if after else ""
    old = text[finding.start : finding.end]
    return f"{left}{old}{right}".strip(), f"{left}{finding.replacement}{right}".strip()
