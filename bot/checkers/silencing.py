"""Drops the findings that a class's teacher doesn't want."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from spacy.tokens import Doc

from bot.checkers.class_rules import WITHDRAWN, ClassRules
from bot.checkers.finding import Finding, Kind
from bot.checkers.judge.candidate import Proposals
from bot.checkers.points import point_of, split_point
from bot.checkers.same_points import SAME_POINT
from bot.checkers.spelling.conventions import SENTENCE_START_RULE
from bot.language.changes import word_change

WORD = re.compile(r"[^\W_]+")
# These say that the word itself is wrong. An accepted word must still agree with its subject.
ABOUT_THE_WORD = frozenset({Kind.SPELLING, Kind.CONFUSED_WORD, Kind.WORD_CHOICE, Kind.WORD_FORM, Kind.COLLOCATION})
NO_SUCH_FORM = ("noun-number:uncountable", "article-context:uncountable-plural")


def by_first_word(phrases: Iterable[str]) -> dict[str, tuple[str, ...]]:
    index: dict[str, tuple[str, ...]] = {}
    for phrase in phrases:
        first = WORD.findall(phrase)[0].lower()
        index[first] = (*index.get(first, ()), phrase)
    return index


def without_echoes(doc: Doc, findings: list[Finding], proposals: Proposals, rules: ClassRules) -> list[Finding]:
    """An edit that a switched-off rule proposes is not made, whichever checker agrees with it.

    It stays as WITHDRAWN until the end, or the grammar would hint at the sentence that it leaves unmended.
    """
    silenced = {
        word_change(doc, finding).folded
        for proposed in proposals.values()
        for finding in proposed
        if finding.rule in rules.switched_off or finding.rule == WITHDRAWN
    }
    return [
        replace(each, rule=WITHDRAWN) if silenced and word_change(doc, each).folded in silenced else each
        for each in findings
    ]


def wanted(text: str, findings: Sequence[Finding], rules: ClassRules) -> Sequence[Finding]:
    """For findings that have been diagnosed."""
    if not (rules.switched_off or rules.accepted or rules.frames):
        return findings
    places = list(_accepted_places(text.replace("’", "'"), rules))
    return [
        finding
        for finding in findings
        if not _is_off(text, finding, rules) and not any(_is_excused(finding, *place) for place in places)
    ]


def is_point_off(point: str, rules: ClassRules) -> bool:
    """A rule takes its lesson with it, except for a frame that is only one part of the lesson."""
    off = rules.switched_off
    twins = (SAME_POINT.get(rule) for rule in off if not rule.startswith("frame:"))
    return point in off or split_point(point)[0] in off or point in twins


def is_accepted(words: str, rules: ClassRules) -> bool:
    """True if the words are one of the class's accepted words or phrases, and no more."""
    return any(place[0] == words.strip() for _, place in _accepted_places(words, rules))


def _is_off(text: str, finding: Finding, rules: ClassRules) -> bool:
    """Another checker's name for the same lesson is off too. A frame that someone wrote has its own switch."""
    if finding.rule in rules.switched_off or finding.rule == WITHDRAWN:
        return True
    if "frame_written" in finding.evidence or (rules.frames and finding.rule in rules.frames.rules):
        return False
    point = point_of(finding.rule, text[finding.start : finding.end], finding.replacement, finding.facts)
    return is_point_off(point, rules)


def _accepted_places(text: str, rules: ClassRules) -> Iterator[tuple[str, re.Match[str]]]:
    for word in WORD.finditer(text):
        for first in {word[0].lower(), word[0].lower().removesuffix("s")}:
            for phrase in rules.accepted.get(first, ()):
                pattern = r"\s+".join(map(re.escape, phrase.split())) + r"(?:'?s)?(?![^\W_])"
                if match := re.compile(pattern, re.IGNORECASE).match(text, word.start()):
                    yield phrase, match


def _is_excused(finding: Finding, phrase: str, place: re.Match[str]) -> bool:
    if not (finding.start < place.end() and place.start() < finding.end):
        return False
    if finding.kind is Kind.CAPITALISATION:
        return finding.rule != SENTENCE_START_RULE and place[0].startswith(phrase)
    # A deleted word takes a space with it.
    if " " in phrase and place.start() - 1 <= finding.start and finding.end <= place.end() + 1:
        return True
    return finding.kind in ABOUT_THE_WORD or (finding.rule in NO_SUCH_FORM and place[0].lower() == phrase.lower())
