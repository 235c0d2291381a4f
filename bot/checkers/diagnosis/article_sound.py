"""Keeps "a" and "an" right when a finding changes the word after them."""

import re
from collections.abc import Sequence
from dataclasses import replace

from bot.checkers.finding import UNDIAGNOSED, Finding, Severity
from bot.language.edits import apply_edits, match_case, overlap
from bot.language.sounds import indefinite_article

# A capital "A" inside a sentence is a letter: "plan A".
ARTICLE_AT_END = re.compile(r"(?:(?<![\w'’.-])(an?|An)|(?:^|(?<=[.!?] ))(A)) +\Z")
ARTICLE_ALONE = re.compile(r" ?(an?) ?", re.IGNORECASE)
FIRST_WORD = re.compile(r" *([A-Za-z0-9]+)")
LOOK_AROUND = 60


def with_right_articles(text: str, findings: Sequence[Finding]) -> list[Finding]:
    """A written article becomes part of the finding after it. One that a finding puts in is changed there."""
    result = list(findings)
    for index in reversed(range(len(result))):
        finding = result[index]
        if finding.rule != UNDIAGNOSED:
            continue
        later = [other for other in result[index + 1 :] if other.severity is Severity.ERROR]
        rest = apply_edits(text, later)[finding.end : finding.end + LOOK_AROUND]
        if own := ARTICLE_ALONE.fullmatch(finding.replacement):
            is_changed = rest.split()[:1] != text[finding.end :].split(maxsplit=1)[:1]
            if is_changed and (article := _article_for(own[1], rest)):
                result[index] = replace(finding, replacement=finding.replacement.replace(own[1], article))
        else:
            wider = _with_article(text, finding, rest)
            if not any(overlap(wider, other) for other in result if other is not finding):
                result[index] = wider
    return [finding for finding in result if finding.rule != UNDIAGNOSED or _changes(text, finding)]


def _with_article(text: str, finding: Finding, rest: str) -> Finding:
    written = ARTICLE_AT_END.search(text, max(0, finding.start - LOOK_AROUND), finding.start)
    if written is None or finding.replacement.startswith(" "):
        return finding
    old = written[1] or written[2]
    article = _article_for(old, finding.replacement + rest)
    if article is None or article == old:
        return finding
    lead = written[0].replace(old, article)
    others = [(_article_for(old, other + rest) or old, other) for other in finding.alternatives]
    alternatives = tuple(written[0].replace(old, own) + other for own, other in others)
    return replace(finding, start=written.start(), replacement=lead + finding.replacement, alternatives=alternatives)


def _article_for(written: str, rest: str) -> str | None:
    word = FIRST_WORD.match(rest)
    article = indefinite_article(word[1]) if word else None
    return article and match_case(article, written)


def _changes(text: str, finding: Finding) -> bool:
    return text[finding.start : finding.end] != finding.replacement
