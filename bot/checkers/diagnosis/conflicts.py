"""Drops the weaker of two findings that mend the same fault, and together would make a new one."""

from collections.abc import Sequence
from typing import NamedTuple

from spacy.tokens import Doc, Token

from bot.checkers.diagnosis.agreeing import agreeing_verb
from bot.checkers.diagnosis.nouns import is_plural_of, noun_from
from bot.checkers.diagnosis.rival_verbs import overruled_by_rival
from bot.checkers.finding import UNDIAGNOSED, Finding, Severity
from bot.checkers.judge.settle import with_error
from bot.language.changes import word_change
from bot.language.inflection import forms_of
from bot.language.passages import words_of
from bot.language.syntax import subject_of

SINGULAR_WORDS = frozenset(
    "a an this that another each every much it its is was has does isn't wasn't hasn't doesn't".split()
)
PLURAL_WORDS = frozenset("these those many they are were have do aren't weren't haven't don't".split())
DETERMINERS = frozenset("a an this that another each every much these those many".split())


class Demand(NamedTuple):
    """A finding makes this noun singular or plural, or makes its determiner or its verb so."""

    finding: Finding
    noun: Token
    plural: bool


def without_conflicts(doc: Doc, findings: Sequence[Finding]) -> list[Finding]:
    """Errors outrank hints. Two hints may disagree, since each is offered alone; a reasoned finding always stays."""
    demands = [demand for finding in findings if (demand := _demand(doc, finding))]
    kept: list[Demand] = []
    dropped = set()
    for demand in sorted(demands, key=lambda demand: _strength(demand.finding), reverse=True):
        errors = (other for other in kept if other.finding.severity is Severity.ERROR)
        is_opposed = any(other.noun == demand.noun and other.plural != demand.plural for other in errors)
        if is_opposed and demand.finding.rule == UNDIAGNOSED:
            dropped.add(demand.finding)
        else:
            kept.append(demand)
    dropped.update(overruled_by_rival(doc, findings))
    standing = [finding for finding in findings if finding not in dropped]
    for demand in filter(_renumbers_noun, kept):
        if verb := agreeing_verb(demand.noun, demand.finding, plural=demand.plural):
            standing = with_error(standing, verb)
    return sorted(standing, key=lambda finding: (finding.start, finding.end))


def _renumbers_noun(demand: Demand) -> bool:
    finding, noun = demand.finding, demand.noun
    return finding.severity is Severity.ERROR and noun.pos_ == "NOUN" and finding.start <= noun.idx < finding.end


def _strength(finding: Finding) -> tuple[bool, bool, float]:
    return finding.severity is Severity.ERROR, finding.rule != UNDIAGNOSED, finding.confidence


def _demand(doc: Doc, finding: Finding) -> Demand | None:
    change, words = word_change(doc, finding).folded, words_of(doc)
    if len(change.new) != 1 or len(change.old) > 1:
        return None
    old, new = "".join(change.old), change.new[0]
    at = change.end if new in DETERMINERS else change.start
    span = doc.char_span(words[at].start, words[at].end, alignment_mode="expand") if at < len(words) else None
    if not span:
        return None
    token = span[0]
    if new in DETERMINERS:
        is_amount = token.lower_ in ("few", "lot", "couple", "number", "hundred", "thousand")
        noun = None if is_amount else noun_from(token)
        # In "how much rubbish people leave", the parse may take the two nouns for one.
        is_doubtful = token.pos_ == "NOUN" and token != noun and new not in ("a", "an")
        return None if noun is None or is_doubtful else Demand(finding, noun, new in PLURAL_WORDS)
    if not old:
        return None
    if token.pos_ in ("VERB", "AUX"):
        if any(helper.dep_ == "aux" for helper in token.lefts):  # the auxiliary carries the number
            return None
        subject, plural = subject_of(token), _verb_number(old, new)
        return None if subject is None or plural is None else Demand(finding, subject, plural)
    if is_plural_of(new, old) or is_plural_of(old, new) or {old, new} == {"it", "they"}:
        return Demand(finding, token, new in ("they", "people") or is_plural_of(new, old))
    return None


def _verb_number(old: str, new: str) -> bool | None:
    if new in SINGULAR_WORDS or new in forms_of(old, "VBZ"):
        return False
    return True if new in PLURAL_WORDS or old in forms_of(new, "VBZ") else None
