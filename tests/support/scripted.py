"""A proofreader that finds only what is listed here, so that tests of the conversation are quick and exact."""

import re
import threading
from functools import cache

from bot.checkers.finding import Context, Finding, Kind, Severity
from bot.language.parser import load_parser
from bot.tutor.report import Note, Report

ERROR, HINT = Severity.ERROR, Severity.HINT
# The pattern's one group is replaced.
SCRIPT = (
    (r"go back() Japan", " to", Kind.PREPOSITION, "frame:go-to-place", ERROR, 'Put "to" before a place.', "A goal."),
    (r"discussed (about )", "", Kind.PREPOSITION, "frame:discuss", ERROR, '"Discuss" needs no "about".', ""),
    (r"afraid (from)", "of", Kind.PREPOSITION, "frame:afraid-of", ERROR, 'We say "afraid of".', "Fear takes of."),
    (r"is ()teacher", "a ", Kind.ARTICLE, "article:missing", ERROR, 'A job needs "a".', "It is countable."),
    (r"[Ss]he (like)\b", "likes", Kind.AGREEMENT, "agreement:third-person", ERROR, "Add -s.", ""),
    (r"\b(teh)\b", "the", Kind.SPELLING, "spelling:typo", ERROR, "Check the spelling.", ""),
    (r"\b(freind)\b", "friend", Kind.SPELLING, "spelling:typo", ERROR, "Check the spelling.", ""),
    (r"(big) rain", "heavy", Kind.COLLOCATION, "collocation:heavy", HINT, 'Rain is usually "heavy".', ""),
    (r"\A(h)e ", "H", Kind.CAPITALISATION, "capitalisation:sentence-start", ERROR, "Start with a capital.", ""),
    (r"\Ahe .*\w()\Z", ".", Kind.PUNCTUATION, "punctuation:final-stop", ERROR, "End with a full stop.", ""),
)

_parser = cache(load_parser)


def _quote(text, match, replacement):
    left, right = text[match.start() : match.start(1)], text[match.end(1) : match.end()]
    return match[0].strip(), f"{left}{replacement}{right}".strip()


class ScriptedProofreader:
    """It crashes on the word "crash", and holds a text with "slowly" until `released` is set."""

    def __init__(self):
        self.limited = False
        self.masked = None
        self.calls = []
        self.threads = set()
        self.released = threading.Event()

    @property
    def nlp(self):
        return _parser()

    def check(self, text, context=None):
        self.calls.append((text, context or Context()))
        self.threads.add(threading.get_ident())
        if "crash" in text:
            raise ValueError(f"cannot check {text}")
        if "slowly" in text:
            assert self.released.wait(60)
        notes = []
        for pattern, replacement, kind, rule, severity, message, why in SCRIPT:
            for match in re.finditer(pattern, text):
                finding = Finding(*match.span(1), replacement, kind, rule, 0.9, severity)
                notes.append(Note(finding, *_quote(text, match, replacement), message, why))
        return Report(text, tuple(sorted(notes, key=lambda note: note.finding.start)))

    def check_many(self, messages):
        return [self.check(text, context) for text, context in messages]
