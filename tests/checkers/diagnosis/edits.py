"""Builds undiagnosed findings, as a checker would give them."""

import re

from rapidfuzz.distance import Postfix, Prefix

from bot.checkers.finding import UNDIAGNOSED, Finding, Kind, Severity

MARK = re.compile(r"\[([^\[\]>]*)>([^\[\]|?]*)(\?)?(?:\|([\d.]+))?\]")


def undiagnosed(start, end, replacement, confidence=0.9, severity=Severity.ERROR):
    return Finding(start, end, replacement, Kind.WORD_CHOICE, UNDIAGNOSED, confidence, severity)


def edit_between(wrong, right):
    """One edit of whole words."""
    old, new = (re.findall(r"[\w']+|\W", text) for text in (wrong, right))
    head = Prefix.similarity(old, new)
    tail = Postfix.similarity(old[head:], new[head:])
    start, end = len("".join(old[:head])), len("".join(old[: len(old) - tail]))
    return undiagnosed(start, end, "".join(new[head : len(new) - tail]))


def read_marks(marked):
    """The written text and its findings. [a>b] is an error, [a>b?] a hint, and [a>b|0.6] gives the confidence."""
    text, findings, position = "", [], 0
    for mark in MARK.finditer(marked):
        text += marked[position : mark.start()]
        severity = Severity.HINT if mark[3] else Severity.ERROR
        findings.append(undiagnosed(len(text), len(text) + len(mark[1]), mark[2], float(mark[4] or 0.9), severity))
        text, position = text + mark[1], mark.end()
    return text + marked[position:], findings
