"""Drafts a frame from one wrong sentence and its correction."""

from collections.abc import Iterator
from itertools import product

from spacy.tokens import Doc

from bot.checkers.frames.cases import Case, Clause, clauses
from bot.checkers.frames.classes import SOMETHING, SemanticClasses
from bot.checkers.frames.correction import correct
from bot.checkers.frames.frame import (
    ANY,
    BARE,
    BASIC_LABELS,
    DIRECT_OBJECT,
    PARTICLE,
    Element,
    Frame,
    Pattern,
    Role,
    Slot,
    label_of,
)
from bot.checkers.frames.matching import FrameIndex
from bot.checkers.frames.notation import DETERMINERS, NotationError, format_pattern, parse_pattern
from bot.checkers.frames.prepositions import PREPOSITIONS
from bot.language.edits import Edit, apply_edits
from bot.language.words import split_words

# Their preposition depends on the time and not on the verb: "on Monday".
TIMES = frozenset({"WHEN", "DATE", "WEEKDAY", "MONTH", "YEAR", "CLOCK"})


def draft_pattern(
    wrong: Doc, right: Doc, classes: SemanticClasses, any_word: bool = False
) -> tuple[Pattern, Edit] | None:
    """A pattern that spares `right`, and its edit of `wrong`. None unless the two differ in one preposition."""
    wanted, right_clauses = _plain(right.text), list(clauses(right, classes))
    labels = [DIRECT_OBJECT, *(label_of(word) for word in sorted(PREPOSITIONS) if f" {word} " in f" {wanted} ")]
    # The right sentence parses better, so it says which word the preposition belongs to.
    links = {(each.head.lower_, case.label) for each in right_clauses for case in each.cases if not case.loose}
    options = [
        (clause, case, label)
        for clause in clauses(wrong, classes)
        for case, label in product(clause.cases, labels)
        if case.label not in (*BASIC_LABELS, label)
    ]
    options.sort(key=lambda each: ((each[0].head.lower_, each[2]) not in links, not each[0].adjoins(each[1])))
    for determiner, (clause, case, label) in product((None, *DETERMINERS), options):
        for pattern in _patterns(clause, case, label, determiner, any_word):
            index = FrameIndex([Frame(id="draft", patterns=(pattern,))])
            for edit in (correct(match, label) for match in index.matches(clause)):
                mends = _plain(apply_edits(wrong.text, [edit])) == wanted and _is_writable(pattern, classes)
                if mends and not any(match for each in right_clauses for match in index.matches(each)):
                    return pattern, edit
    return None


def _patterns(clause: Clause, case: Case, label: str, determiner: str | None, any_word: bool) -> Iterator[Pattern]:
    key, names = case.phrase.key, case.phrase.names
    is_adverb = "PLACE_ADVERB" in names and BARE in case.phrase.modifiers
    element = Element(SOMETHING) if any_word and SOMETHING in names else Element(key, (BARE,) * is_adverb)
    error = Slot((case.label,), (element,), Role.WRONG)
    for_any_head = Pattern((ANY,), (error,), (label,), determiner)
    if key in TIMES and not any_word and case.marker is not None:
        yield for_any_head
    before = [
        Slot((other.label,), (Element(other.phrase.head.lower_ if other.label == PARTICLE else ANY),))
        for other in sorted(clause.cases, key=lambda other: other.start)
        if other.label == PARTICLE or (other.label not in BASIC_LABELS and clause.head.i < other.start < case.start)
    ]
    for head in clause.names:
        yield Pattern((head,), (*before, error), (label,), determiner)
    if not any_word and case.marker is not None:
        yield for_any_head


def _is_writable(pattern: Pattern, classes: SemanticClasses) -> bool:
    try:
        return parse_pattern(format_pattern(pattern), classes.names) == pattern
    except NotationError:
        return False


def _plain(text: str) -> str:
    """A capital or a full stop that one sentence lacks is no part of the error."""
    return " ".join(word.lower for word in split_words(text) if any(map(str.isalnum, word.text)))
