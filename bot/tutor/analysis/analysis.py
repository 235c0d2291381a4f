"""Parses a sentence under all that its writer has said about it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from spacy.language import Language
from spacy.tokens import Doc

from bot.checkers.grammar.chart import Chart, Edge
from bot.checkers.grammar.leaves import Leaf, leaves_of
from bot.checkers.grammar.parser import ANY, POSSIBLE, Parse, Parser, allowed_oddness
from bot.checkers.grammar.readings import Reading, readings_of
from bot.checkers.grammar.rules import Pattern, Rule
from bot.checkers.grammar.trees import Tree
from bot.tutor.analysis.sentence import Sentence
from bot.tutor.analysis.state import Mark, State

# What is taken on trust goes with anything.
AGREEABLE = ("sg", "pl", "me", "fin", "base", "ing", "pp", "vowel", "consonant")
# In a phrase this short, the writer's word outweighs the tagger's.
SHORT_PHRASE = 4
# Room for one word in an unlikely class, and not for two.
RIVAL_LEEWAY = 6.0


@dataclass(frozen=True)
class Analysis:
    english: Parser
    nlp: Language
    state: State

    @cached_property
    def sentence(self) -> Sentence:
        return Sentence(self.state.text)

    @cached_property
    def doc(self) -> Doc:
        return self.nlp(self.sentence.readable)

    @cached_property
    def parser(self) -> Parser:
        added = self.english.grammar.bits(*AGREEABLE)
        rules = [Rule(mother, tuple(map(Pattern, daughters)), added=added) for mother, *daughters in self.state.rules]
        return self.english.with_rules(rules)

    @cached_property
    def leaves(self) -> list[Leaf]:
        return leaves_of(self.doc[:])

    @cached_property
    def readings(self) -> list[Reading]:
        return readings_of(self.parser.grammar, self.leaves)

    @cached_property
    def kept(self) -> list[Edge]:
        """The outermost marks' constituents, which hold those of the marks inside them."""
        kept: list[Edge] = []
        for mark in sorted(self.state.marks, key=lambda mark: mark.last - mark.first):
            if edges := self._constituents(mark, kept):
                kept = [edge for edge in kept if edge.end <= edges[0].start or edges[0].end <= edge.start] + edges
        return kept

    @cached_property
    def parse(self) -> Parse:
        if self.state.marks:
            return self.parser.parse(self.leaves, self.readings, POSSIBLE, kept=self.kept)
        return self.parser(self.doc[:])

    @cached_property
    def rival(self) -> Tree | None:
        """A reading with another subject and no error, though a word must take an unlikely class for it."""
        tree = self.parse.tree
        if self.state.marks or tree is None or not tree.errors:
            return None
        rival = self.parser.parse(self.leaves, self.readings, ANY, leeway=RIVAL_LEEWAY).faultless
        one, other = tree.first("Subject"), rival and rival.first("Subject")
        return rival if one and other and one.start == other.start and one.end != other.end else None

    def tree_of(self, mark: Mark) -> Tree | None:
        inside = State(self.state.text, tuple(filter(mark.holds, self.state.marks)), self.state.rules)
        kept = Analysis(self.english, self.nlp, inside).kept if inside.marks else []
        return self.parser.tree(self._constituents(mark, kept))

    def text_of(self, start: int, end: int) -> str:
        """Of some leaves."""
        return self.state.text[self.leaves[start].span.start_char : self.leaves[end - 1].span.end_char]

    def places(self, first: int, last: int) -> range:
        """The leaves of some words."""
        start, end = self.sentence.words[first - 1].start, self.sentence.words[last - 1].end
        spans = [leaf.span for leaf in self.leaves]
        return range(sum(span.end_char <= start for span in spans), sum(span.start_char < end for span in spans))

    def _constituents(self, mark: Mark, kept: Sequence[Edge]) -> list[Edge]:
        index = self.parser.index
        goals = [index.numbers[category] for category in mark.categories]
        for start, end in self._extents(mark):
            if mark.forced:
                return [Edge(goals[0], start, end, self.parser.grammar.bits(*AGREEABLE), 0, [])]
            inside = [edge for edge in kept if start <= edge.start and edge.end <= end]
            allowed = allowed_oddness(end - start) + self.parser.vouched_for(inside)
            for most, leeway in [(POSSIBLE, 0), (ANY, ANY)][: 1 + (end - start <= SHORT_PHRASE)]:
                edges = Chart(index, self.parser.words(self.readings, most, inside), start, end, goals).find(
                    goals, start, end
                )
                if (tree := self.parser.tree(edges)) and tree.oddness <= allowed + leeway:
                    return edges
        return []

    def _extents(self, mark: Mark) -> Iterator[tuple[int, int]]:
        """A phrase may have been given with the mark after it, or end inside a word, as the subject of "I'm" does."""
        if not (places := self.places(mark.first, mark.last)):
            return
        starts, ends = [places.start], [places.stop]
        if len(self.places(mark.first, mark.first)) > 1 or not self.leaves[places[0]].is_word:
            starts.append(places.start + 1)
        last = self.leaves[places[-1]]
        if len(self.places(mark.last, mark.last)) > 1 or not last.is_word:
            ends.insert(0 if not last.is_word or mark.categories[0] in ("Subject", "NP") else 1, places.stop - 1)
        yield from ((start, end) for start in starts for end in ends if start < end)
