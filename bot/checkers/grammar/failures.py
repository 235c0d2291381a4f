"""Gives a hint for a sentence that doesn't parse, when no other finding explains why."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice

from spacy.language import Language
from spacy.tokens import Doc, Span

from bot.checkers.finding import Finding, Kind, Severity
from bot.checkers.grammar.checker import parses_of
from bot.checkers.grammar.near_misses import Change, near_misses
from bot.checkers.grammar.parser import Parse, Parser, quick_english
from bot.checkers.grammar.pointing import Place, point
from bot.checkers.grammar.repairs import Repair, repair
from bot.checkers.spotter.opinion import opinion_on, spotter_doubts
from bot.language.changes import WordChange
from bot.language.edits import Edit, apply_edits, overlap
from bot.language.lexicon import lexicon
from bot.language.passages import text_of, word_range
from bot.language.roberta.masked import MaskedModel

NO_PARSE = "grammar:no-parse"
REPAIR_RULES = {
    Change.DELETE: "grammar:extra-word",
    Change.SWAP: "grammar:word-order",
    Change.REPLACE_VERB: "grammar:second-verb",
    Change.ADD_VERB: "grammar:missing-verb",
    Change.ADD_LINK: "grammar:missing-link",
    Change.SPLIT: "grammar:run-on",
}
FEWEST_WORDS = 3
# In leaves. A right sentence seldom has an odd tree if it is short, or no tree at all if it is of medium length.
LONGEST_ANSWER, SHORT, MEDIUM = 7, 10, 20
KNOWN_SHARE = 0.7
SOME_DOUBT, REAL_DOUBT = 0.1, 0.4
# A long message of broken English gets these few looks, so that its checking stays quick.
MOST_LOOKS = 3


def explain_failures(
    nlp: Language, docs: Sequence[Doc], findings: Sequence[Sequence[Finding]], masked: MaskedModel | None
) -> list[list[Finding]]:
    return list(map(_Explainer(quick_english(), nlp, masked), docs, findings))


@dataclass(frozen=True)
class _Explainer:
    parser: Parser
    nlp: Language
    masked: MaskedModel | None

    def __call__(self, doc: Doc, findings: Sequence[Finding]) -> list[Finding]:
        """The findings, and the hints, in the order of the text."""
        failed = [(sentence, parse) for sentence, parse in parses_of(self.parser, doc) if parse.failed]
        suspects = (pair for pair in failed if not _is_explained(*pair, findings) and self._is_suspect(*pair))
        hints = [self._hint(*pair, findings) for pair in islice(suspects, MOST_LOOKS)]
        return sorted([*findings, *filter(None, hints)], key=lambda finding: (finding.start, finding.end))

    def _is_suspect(self, sentence: Span, parse: Parse) -> bool:
        words = [leaf.span.text for leaf in parse.leaves if leaf.is_word]
        if len(words) < FEWEST_WORDS or sum(word in lexicon() for word in words) < KNOWN_SHARE * len(words):
            return False
        if all(word[0].isupper() for word in words if len(word) > FEWEST_WORDS):  # a title
            return False
        needed = self._needed_doubt(parse, has_repair=True)
        return _doubt(sentence.doc, sentence.start_char, sentence.end_char) >= needed

    def _needed_doubt(self, parse: Parse, *, has_repair: bool) -> float:
        """The likelier that the gap is in the grammar, the more the spotter must doubt the words as well."""
        size = len(parse.leaves)
        if self.parser.is_fragment(parse):
            # A greeting, a heading or a short answer. A long phrase with a full stop may be meant as a sentence.
            return REAL_DOUBT if size > LONGEST_ANSWER and parse.leaves[-1].word == "." else math.inf
        if size <= (SHORT if parse.is_strained else MEDIUM):
            return 0
        return REAL_DOUBT if parse.is_strained and not has_repair else SOME_DOUBT

    def _hint(self, sentence: Span, parse: Parse, findings: Sequence[Finding]) -> Finding | None:
        doc, start, end = sentence.doc, sentence.start_char, sentence.end_char
        others = [each for each in findings if start <= each.start and each.end <= end]
        shifts = [Edit(each.start - start, each.end - start, each.replacement) for each in others]
        if others:
            parses = parses_of(self.parser, self.nlp(apply_edits(text_of(doc)[start:end], shifts)))
            if len(parses) != 1 or not parses[0][1].failed:
                return None
            [(sentence, parse)] = parses
        misses = near_misses(self.parser, parse)
        mended = repair(self.parser, self.nlp, self.masked, sentence, parse, misses) if self.masked else None
        hint = repair_hint(mended) if mended else no_parse_hint(sentence.doc, point(parse, misses))
        if others:
            moved = _before_edits(hint, shifts, start)
            if moved is None or any(overlap(moved, other) for other in others):
                return None
            hint = moved
        return hint if _doubt(doc, hint.start, hint.end) >= self._needed_doubt(parse, has_repair=bool(mended)) else None


def _is_explained(sentence: Span, parse: Parse, findings: Sequence[Finding]) -> bool:
    """Only a short sentence is worth parsing again with its errors mended."""
    errors = (each for each in findings if each.severity is Severity.ERROR and each.kind is not Kind.CAPITALISATION)
    return len(parse.leaves) > SHORT and any(sentence.start_char <= each.start <= sentence.end_char for each in errors)


def repair_hint(found: Repair) -> Finding:
    kind = Kind.WORD_ORDER if found.change is Change.SWAP else Kind.SENTENCE_STRUCTURE
    facts = {"wrong": found.wrong, "right": found.right}
    return Finding(*found.edit, kind, REPAIR_RULES[found.change], 0.5, Severity.HINT, facts=facts)


def no_parse_hint(doc: Doc, place: Place) -> Finding:
    """It changes nothing: its replacement is the text that it points to."""
    words = text_of(doc)[place.start : place.end]
    facts = {"words": words, "trouble": place.change or ""}
    return Finding(place.start, place.end, words, Kind.SENTENCE_STRUCTURE, NO_PARSE, 0.3, Severity.HINT, facts=facts)


def _before_edits(hint: Finding, edits: Sequence[Edit], offset: int) -> Finding | None:
    """Moves a hint from the corrected sentence to the written text. None if it touches a correction."""
    grown = 0
    for edit in sorted(edits):
        start = edit.start + grown
        if start >= hint.end:
            break
        if start + len(edit.replacement) > hint.start:
            return None
        grown += len(edit.replacement) - (edit.end - edit.start)
    return replace(hint, start=hint.start - grown + offset, end=hint.end - grown + offset)


def _doubt(doc: Doc, start: int, end: int) -> float:
    """The spotter's greatest doubt about these characters' words and the gaps round them. 1 if it has not run."""
    if not (doubts := spotter_doubts(doc)):
        return 1.0
    first, last = word_range(doc, start, end)
    gaps = (opinion_on(doc, WordChange(gap, (), ("",)))[1] for gap in range(first, max(first, last) + 1))
    return max([*doubts[max(0, first - 1) : last + 1], *gaps])
