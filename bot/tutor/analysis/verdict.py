"""What the grammar makes of the sentence now, and what it would change."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from bot.checkers.diagnosis.diagnose import diagnose
from bot.checkers.finding import Finding
from bot.checkers.grammar.checker import findings_of
from bot.checkers.grammar.failures import repair_hint
from bot.checkers.grammar.near_misses import Change, NearMiss, near_misses
from bot.checkers.grammar.pointing import Place, point
from bot.checkers.grammar.repairs import repair
from bot.language.roberta.masked import MaskedModel
from bot.tutor.analysis.analysis import Analysis
from bot.tutor.analysis.pieces import CLAUSES, Piece, halves, two_sentences
from bot.tutor.analysis.state import Mark

# A full stop that costs this little more than the best edit is worth asking about.
CLOSE = 1.0
# It is slow to load, and only a sentence that fails needs it.
GetMasked = Callable[[], MaskedModel | None]


@dataclass(frozen=True)
class Verdict:
    """`fixes` mend the errors of a sentence that parses, or make one that doesn't parse do so."""

    fixes: Sequence[Finding] = ()
    place: Place | None = None
    sentences: tuple[Piece, Piece] | None = None
    # The first and last of the words before or after a whole sentence that the writer has chosen.
    left_over: tuple[int, int] | None = None
    lacks_main_clause: bool = False


def verdict_on(analysis: Analysis, get_masked: GetMasked) -> Verdict:
    parser, parse = analysis.parser, analysis.parse
    if parse.tree:
        findings = [] if analysis.rival else list(findings_of(parser, parse, parse.tree))
        return Verdict(diagnose(analysis.nlp, [analysis.doc], [findings])[0])
    if parse.gave_up:
        return Verdict()
    if analysis.tree_of(Mark(("SubClause",), 1, len(analysis.sentence.words))):
        return Verdict(lacks_main_clause=True)
    misses = [miss for miss in near_misses(parser, parse) if not _is_in_kept_words(miss, analysis)]
    masked = get_masked() if misses else None
    mended = repair(parser, analysis.nlp, masked, analysis.doc[:], parse, misses) if masked else None
    place = Place(*mended.edit[:2], mended.change) if mended else point(parse, misses)
    return Verdict([repair_hint(mended)] if mended else [], place, _sentences(analysis, misses), _left_over(analysis))


def _sentences(analysis: Analysis, misses: Sequence[NearMiss]) -> tuple[Piece, Piece] | None:
    if analysis.state.marks:
        return None
    splits = [miss.place for miss in misses if miss.change is Change.SPLIT and miss.cost <= misses[0].cost + CLOSE]
    # A phrase between two clauses more often ends the first than opens the second.
    return (halves(analysis, max(splits)) if splits else None) or two_sentences(analysis)


def _is_in_kept_words(miss: NearMiss, analysis: Analysis) -> bool:
    return any(edge.start < miss.end and miss.place < edge.end for edge in analysis.kept)


def _left_over(analysis: Analysis) -> tuple[int, int] | None:
    words = [number for number, word in enumerate(analysis.sentence.words, 1) if word.text[0].isalnum()]
    for mark in analysis.state.marks:
        rest = [number for number in words if mark.is_apart_from(number, number)]
        if mark.categories[0] in CLAUSES and rest and mark.is_apart_from(rest[0], rest[-1]):
            return rest[0], rest[-1]
    return None
