"""Arranges the rules for the parser. A set of categories is an int, with one bit for each."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from bot.checkers.grammar.notation import GrammarError
from bot.checkers.grammar.rules import Pattern, Rule


@dataclass(eq=False, slots=True)
class Step:
    """A place in the rules that begin with the same daughters."""

    pattern: Pattern
    # The features of the daughter just read that some rule from here on looks at.
    used: int = 0
    # Rules that end here, each with its mother's number.
    complete: list[tuple[int, Rule]] = field(default_factory=list)
    # By the next daughter's category: its test, and where it leads.
    onward: dict[int, list[tuple[int, int, int, "Step"]]] = field(default_factory=dict)
    expected: int = 0
    mothers: int = 0


class Index:
    """Categories are numbered so that the daughter of a one-daughter rule comes before its mother."""

    def __init__(self, rules: Sequence[Rule], word_classes: Iterable[str]) -> None:
        self.names = _ordered(rules, word_classes)
        self.numbers = {name: number for number, name in enumerate(self.names)}
        self.root = Step(Pattern(""))
        for rule in rules:
            self._add(rule)
        shapes = {
            (self.numbers[rule.mother], *(self.numbers[daughter.category] for daughter in rule.daughters))
            for rule in rules
        }
        # What can begin each category, what each can begin, and what can end just before it.
        self.left_corners = self._closure({(shape[0], shape[1]) for shape in shapes})
        self.begun = self._closure({(shape[1], shape[0]) for shape in shapes})
        right_corners = self._closure({(shape[0], shape[-1]) for shape in shapes})
        self.before = [0] * len(self.names)
        for left, right in {pair for shape in shapes for pair in pairwise(shape[1:])}:
            for corner in members(self.left_corners[right]):
                self.before[corner] |= right_corners[left]

    def _add(self, rule: Rule) -> None:
        step, mother = self.root, self.numbers[rule.mother]
        for place, pattern in enumerate(rule.daughters):
            category = self.numbers[pattern.category]
            step.expected |= 1 << category
            ways = step.onward.setdefault(category, [])
            if (following := next((way[3] for way in ways if way[3].pattern == pattern), None)) is None:
                following = Step(pattern)
                ways.append((pattern.tested, pattern.needed, pattern.one_of, following))
            step = following
            step.mothers |= 1 << mother
            step.used |= rule.gathered | (rule.inherited if place == rule.head else 0)
            step.used |= 0 if place else rule.leading
            for constraint, places in rule.checks:
                step.used |= constraint.features if place in places else 0
        step.complete.append((mother, rule))

    def _closure(self, links: set[tuple[int, int]]) -> list[int]:
        reached = [1 << number for number in range(len(self.names))]
        previous: list[int] = []
        while reached != previous:
            previous = reached.copy()
            for source, target in links:
                reached[source] |= reached[target]
        return reached


def members(categories: int) -> Iterator[int]:
    while categories:
        lowest = categories & -categories
        yield lowest.bit_length() - 1
        categories ^= lowest


def _ordered(rules: Sequence[Rule], word_classes: Iterable[str]) -> list[str]:
    below: dict[str, list[str]] = {name: [] for name in word_classes}
    for rule in rules:
        below.setdefault(rule.mother, [])
        for daughter in rule.daughters:
            below.setdefault(daughter.category, [])
        if len(rule.daughters) == 1:
            below[rule.mother].append(rule.daughters[0].category)
    try:
        return list(TopologicalSorter(below).static_order())
    except CycleError as error:
        raise GrammarError(f"rules with one daughter go round in a circle: {' -> '.join(error.args[1])}") from None
