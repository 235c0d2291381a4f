"""Joins neighbouring errors that are one thing to a teacher: "is work" to "works", "more big" to "bigger"."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.revision import Revision
from bot.checkers.diagnosis.rules.comparison import comparison
from bot.checkers.diagnosis.verb_group import verb_group
from bot.checkers.finding import UNDIAGNOSED, Finding
from bot.language.passages import text_of

# Room for "not" or an adverb: "am not go".
WIDEST_GAP = len(" usually ")


def runs(revision: Revision, everything: Sequence[Finding]) -> Iterator[list[Finding]]:
    """The revision's findings in order, with those that belong together in one list.

    `everything` includes the hints that the revision leaves out. A run never swallows one.
    """
    follows = dict(pairwise(everything))
    run: list[Finding] = []
    for finding in revision.findings:
        if run and not (follows.get(run[-1]) == finding and _continues(revision, run, finding)):
            yield run
            run = []
        run.append(finding)
    if run:
        yield run


def merged(revision: Revision, run: list[Finding]) -> Finding:
    """It is only as sure as its weakest part, and the parts' alternatives no longer fit."""
    if len(run) == 1:
        return run[0]
    replacement = text_of(revision.corrected)[slice(*revision.place(run[0], run[-1]))]
    weakest = min(run, key=lambda finding: finding.confidence)
    return replace(weakest, start=run[0].start, end=run[-1].end, replacement=replacement, alternatives=())


def _continues(revision: Revision, run: list[Finding], finding: Finding) -> bool:
    last = run[-1]
    if {last.rule, finding.rule} != {UNDIAGNOSED} or last.severity is not finding.severity:
        return False
    if finding.start - last.end > WIDEST_GAP:
        return False
    whole = revision.change(run[0], finding)
    parts = revision.change(run[0], last), revision.change(finding)
    return _is_one_verb(whole, parts) or (comparison(whole) is not None and all(part.old != part.new for part in parts))


def _is_one_verb(whole: Change, parts: tuple[Change, Change]) -> bool:
    """In "he have went" the tense stays and no word comes or goes, so there are two things to learn."""
    group = verb_group(whole)
    if group is None or not group.keeps_verb or any(part.old == part.new for part in parts):
        return False
    return group.was.time != group.now.time or not all(part.is_one_for_one for part in parts)
