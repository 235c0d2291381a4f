"""The B command: the longest pieces that do parse, found from the bottom up."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from bot.checkers.grammar.chart import Chart
from bot.checkers.grammar.parser import POSSIBLE, allowed_oddness
from bot.checkers.grammar.trees import Tree
from bot.tutor.analysis.analysis import Analysis
from bot.tutor.analysis.state import Mark

# What a piece is called, the most telling first. Each has a name in everyday words in analyse.yaml.
CLAUSES = ("Clause", "Question", "Center")
PHRASES = (
    *CLAUSES,
    "SubClause",
    "Gerund",
    "Infinitive",
    "PP",
    "NP",
    "VP",
    "Passive",
    "AdjP",
    "AdvP",
    "Relative",
    "Doing",
)
WORD_CLASSES = ("P", "Be", "Modal", "V", "Det", "Article", "Conj", "Sub")
MOST_PIECES = 8
# From the bottom up the parser makes every phrase, wanted or not, which is more work.
WORK_LIMIT = 200_000
# A piece must be plainer than a whole sentence need be, since an odd one would only mislead.
PLAINER = 1.5


class Piece(NamedTuple):
    mark: Mark
    tree: Tree
    text: str


def pieces_of(analysis: Analysis, first: int, last: int) -> list[Piece]:
    """The longest first. One that lies in a longer piece of the same category is left out."""
    shown: list[Tree] = []
    for tree in sorted(_trees(analysis, first, last), key=lambda tree: (tree.start - tree.end, tree.start)):
        round_it = [other for other in shown if other.start <= tree.start and tree.end <= other.end]
        is_new = all(_family(other) != _family(tree) for other in round_it)
        # Of the parts of a longer piece, a phrase that ends with it may be what the writer meant.
        is_tail = len(round_it) == 1 and tree.category == "NP" and tree.end == round_it[0].end > tree.start + 2
        if not round_it or (is_new and is_tail):
            shown.append(tree)
    return [_piece(analysis, tree) for tree in shown[:MOST_PIECES]]


def halves(analysis: Analysis, place: int) -> tuple[Piece, Piece] | None:
    """The clauses before and after a leaf, if both sides are clauses."""
    first = analysis.sentence.numbers_of([analysis.leaves[place]])[0]
    sides = (1, max(1, first - 1)), (first, len(analysis.sentence.words))
    one, other = (analysis.tree_of(Mark(CLAUSES, *side)) for side in sides)
    return (_piece(analysis, one), _piece(analysis, other)) if one and other else None


def two_sentences(analysis: Analysis) -> tuple[Piece, Piece] | None:
    """Two clauses that between them have all of the words. They overlap, or one follows the other."""
    words = {place for place, leaf in enumerate(analysis.leaves) if leaf.is_word}
    pieces = pieces_of(analysis, 1, len(analysis.sentence.words))
    clauses = sorted((piece for piece in pieces if piece.tree.category in CLAUSES), key=lambda piece: piece.tree.start)
    for one, other in combinations(clauses, 2):
        if words <= {*range(one.tree.start, one.tree.end), *range(other.tree.start, other.tree.end)}:
            return one, other
    return None


def _piece(analysis: Analysis, tree: Tree) -> Piece:
    mark = Mark((tree.category,), *analysis.sentence.numbers_of(analysis.leaves[tree.start : tree.end]))
    return Piece(mark, tree, analysis.text_of(tree.start, tree.end))


def _family(tree: Tree) -> str:
    return CLAUSES[0] if tree.category in CLAUSES else tree.category


def _trees(analysis: Analysis, first: int, last: int) -> Iterator[Tree]:
    """The best tree of each stretch of words."""
    parser, places = analysis.parser, analysis.places(first, last)
    kept = [edge for edge in analysis.kept if places.start <= edge.start and edge.end <= places.stop]
    chart = Chart(
        parser.index, parser.words(analysis.readings, POSSIBLE, kept), places.start, places.stop, limit=WORK_LIMIT
    )
    vouched_for = parser.vouched_for(kept)
    for start, end in chart.edges:
        if not (analysis.leaves[start].is_word and analysis.leaves[end - 1].is_word):
            continue
        names = WORD_CLASSES + PHRASES if end == start + 1 else PHRASES
        trees = (parser.tree(chart.find([parser.index.numbers[name]], start, end)) for name in names)
        allowed = allowed_oddness(end - start) - PLAINER + vouched_for
        if fit := [tree for tree in trees if tree and tree.oddness <= allowed and not _is_command(tree)]:
            cheapest = min(tree.cost for tree in fit)
            yield next(tree for tree in fit if tree.cost <= cheapest + 1)


def _is_command(tree: Tree) -> bool:
    """Any bare verb in the middle of a sentence could be one."""
    return tree.start > 0 and tree.category == "Center" and tree.first("Command") is not None
