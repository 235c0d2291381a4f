"""Parses a sentence with its words' likely classes, and if that goes badly, with less likely ones too."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache

from spacy.tokens import Span

from bot.checkers.grammar.chart import WORK_LIMIT, Chart, Edge
from bot.checkers.grammar.index import Index
from bot.checkers.grammar.leaves import Leaf, leaves_of
from bot.checkers.grammar.notation import GRAMMAR_PATH, read_grammar
from bot.checkers.grammar.readings import Reading, readings_of
from bot.checkers.grammar.rules import FRAGMENT, SENTENCE, Grammar, Rule
from bot.checkers.grammar.trees import Tree, best_tree, without_errors

# The most that a word's class may cost: chances of 1 in 20, 1 in 400, and any in the dictionary.
LIKELY, POSSIBLE, ANY = 3.0, 6.0, 9.3
MAX_LEAVES = 70
# For a sentence that nobody has asked about. The few that need more work would take most of the time.
UNASKED_WORK_LIMIT = 5_000
# Given enough rare rules, nearly any words make a tree. One that is odder than this is not a parse.
ODDNESS, ODDNESS_PER_LEAF = 4.2, 0.29


@dataclass(frozen=True)
class Parse:
    """`tree` is the cheapest reading. `faultless` is the cheapest that breaks no constraint."""

    leaves: Sequence[Leaf]
    readings: Sequence[Reading]
    tree: Tree | None = None
    faultless: Tree | None = None
    # How many leaves could still begin a sentence.
    reach: int = 0
    gave_up: bool = False
    # There was a tree, but too odd a one.
    is_strained: bool = False

    @property
    def failed(self) -> bool:
        return self.tree is None and not self.gave_up


class Parser:
    """It never changes once it is made, so threads can share it."""

    def __init__(self, grammar: Grammar, work_limit: int = WORK_LIMIT) -> None:
        self.grammar, self.work_limit = grammar, work_limit
        entries = [*grammar.tags.values(), *(entry for entries in grammar.words.values() for entry in entries)]
        self.index = Index(grammar.rules, (entry.category for entry in entries))

    def with_rules(self, rules: Sequence[Rule]) -> "Parser":
        return Parser(replace(self.grammar, rules=[*self.grammar.rules, *rules])) if rules else self

    def __call__(self, sentence: Span) -> Parse:
        leaves = leaves_of(sentence)
        if not 0 < len(leaves) <= MAX_LEAVES:
            return Parse(leaves, (), gave_up=True)
        readings = readings_of(self.grammar, leaves)
        likely = self.parse(leaves, readings, LIKELY)
        if likely.gave_up or (likely.tree and not likely.tree.errors):
            return likely
        if not any(LIKELY < reading.cost <= POSSIBLE for reading in readings):
            return likely
        return self.parse(leaves, readings, POSSIBLE)

    def parse(
        self,
        leaves: Sequence[Leaf],
        readings: Sequence[Reading],
        most: float,
        *,
        goals: Sequence[str] = (SENTENCE,),
        kept: Sequence[Edge] = (),
        leeway: float = 0,
        may_span: Callable[[int, int], bool] | None = None,
    ) -> Parse:
        """Uses the readings that cost at most `most`. `leeway` is added to the oddness allowed."""
        wanted = [self.index.numbers[goal] for goal in goals]
        chart = Chart(self.index, self.words(readings, most, kept), 0, len(leaves), wanted, self.work_limit, may_span)
        edges = chart.find(wanted, 0, len(leaves))
        tree = self.tree(edges)
        faultless = self.tree(without_errors(edges)) if tree and tree.errors else tree
        allowed = allowed_oddness(len(leaves)) + self.vouched_for(kept) + leeway
        faultless = faultless if faultless and faultless.cost <= allowed else None
        if tree and tree.oddness > allowed:
            tree = faultless
        return Parse(
            leaves, readings, tree, faultless, chart.reach, chart.gave_up and not edges, bool(edges) and not tree
        )

    def is_fragment(self, parse: Parse) -> bool:
        return self.parse(parse.leaves, parse.readings, POSSIBLE, goals=[FRAGMENT]).tree is not None

    def vouched_for(self, kept: Sequence[Edge]) -> float:
        """The oddness of what the writer has confirmed, which doesn't count against the sentence."""
        places = {(edge.start, edge.end) for edge in kept}
        trees = (self.tree(edge for edge in kept if (edge.start, edge.end) == place) for place in places)
        return sum(tree.oddness for tree in trees if tree)

    def words(self, readings: Iterable[Reading], most: float, kept: Sequence[Edge] = ()) -> list[Edge]:
        """A constituent that is `kept` takes the place of its words, so that every tree has it."""
        taken = {place for edge in kept for place in range(edge.start, edge.end)}
        return [*kept] + [
            Edge(self.index.numbers[category], start, end, features, cost, [])
            for category, start, end, features, cost in readings
            if cost <= most and taken.isdisjoint(range(start, end))
        ]

    def tree(self, edges: Iterable[Edge]) -> Tree | None:
        return best_tree(edges, self.index.names)


def allowed_oddness(leaves: int) -> float:
    return ODDNESS + ODDNESS_PER_LEAF * leaves


@cache
def english() -> Parser:
    return Parser(read_grammar(GRAMMAR_PATH.read_text(encoding="utf-8")))


@cache
def quick_english() -> Parser:
    return Parser(english().grammar, UNASKED_WORK_LIMIT)
