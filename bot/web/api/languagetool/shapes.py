"""Writes matches in LanguageTool's JSON, whose offsets count UTF-16 units."""

import re
from bisect import bisect_left, bisect_right
from typing import Any

from bot.checkers.finding import Severity
from bot.feedback.points import point_title
from bot.language.edits import capitalise
from bot.tutor.wording import Wording
from bot.web.api.languagetool.annotated import Annotated
from bot.web.api.languagetool.options import category_of
from bot.web.api.languagetool.widening import Match

CONTEXT_CHARACTERS = 40
LONGEST_SENTENCE = 1_000
SENTENCE = re.compile(r"""\S[^\n]*?(?:[.!?]["'”’)]?(?=\s)|(?=\n)|\Z)""")
TWO_UNITS = re.compile("[\U00010000-\U0010ffff]")
ON_ONE_LINE = str.maketrans("\r\n\t", "   ")


class Shapes:
    def __init__(self, document: Annotated, say: Wording) -> None:
        self._document, self._say = document, say
        self._wide = [character.start() for character in TWO_UNITS.finditer(document.source)]
        self._sentences = [sentence.span() for sentence in SENTENCE.finditer(document.prose)] or [(0, 0)]

    def match(self, match: Match) -> dict[str, Any]:
        start, end, markup = self._document.in_source(match.start, match.end)
        finding, written = match.notes[0].finding, self._document.prose[match.start : match.end]
        (category, issue_type), kind = category_of(finding.kind), self._say.kind(finding.kind)
        is_hint = finding.severity is Severity.HINT
        return {
            "message": " ".join(note.message for note in match.notes),
            "shortMessage": kind,
            "replacements": [{"value": each + markup} for each in dict.fromkeys(match.replacements) if each != written],
            "offset": self._units(0, start),
            "length": self._units(start, end),
            "context": self._context(start, end),
            "sentence": self._sentence_at(match.start),
            "type": {"typeName": "Hint" if is_hint else "UnknownWord" if category == "TYPOS" else "Other"},
            "rule": {
                "id": finding.rule,
                "description": capitalise(point_title(finding.rule, self._say.messages, self._say.language)),
                "issueType": "style" if is_hint else issue_type,
                "category": {"id": category, "name": kind},
            },
            "ignoreForIncompleteSentence": finding.rule == "punctuation:final-stop",
            "contextForSureMatch": 0,
        }

    def sentence_ranges(self) -> list[list[int]]:
        place_of = self._document.place_of
        spans = [(place_of(start), place_of(end - 1) + 1) for start, end in self._sentences if start < end]
        return [[self._units(0, start), self._units(0, end)] for start, end in spans]

    def _units(self, start: int, end: int) -> int:
        return end - start + bisect_left(self._wide, end) - bisect_left(self._wide, start)

    def _context(self, start: int, end: int) -> dict[str, object]:
        source = self._document.source
        first, last = max(0, start - CONTEXT_CHARACTERS), end + CONTEXT_CHARACTERS
        lead, tail = "..." if first else "", "..." if last < len(source) else ""
        return {
            "text": lead + source[first:last].translate(ON_ONE_LINE) + tail,
            "offset": len(lead) + self._units(first, start),
            "length": self._units(start, end),
        }

    def _sentence_at(self, index: int) -> str:
        start, end = self._sentences[max(0, bisect_right(self._sentences, index, key=lambda span: span[0]) - 1)]
        return self._document.prose[max(start, index - LONGEST_SENTENCE) : min(end, index + LONGEST_SENTENCE)].strip()
