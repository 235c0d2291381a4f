"""Draws single trees out of the packed forest."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from operator import itemgetter

from bot.checkers.grammar.chart import Edge, Item
from bot.checkers.grammar.rules import Check, Constraint


@dataclass(frozen=True)
class Tree:
    """It spans the leaves from `start` up to `end`."""

    category: str
    start: int
    end: int
    features: int
    cost: float
    children: tuple["Tree", ...] = ()
    head: int = 0
    broken: tuple[Check, ...] = ()

    def walk(self) -> Iterator["Tree"]:
        yield self
        for child in self.children:
            yield from child.walk()

    @property
    def head_word(self) -> "Tree":
        return self.children[self.head].head_word if self.children else self

    @property
    def errors(self) -> list[tuple[Constraint, list["Tree"]]]:
        """Each broken constraint, with the constituents that it is about."""
        found = [(constraint, [self.children[place] for place in places]) for constraint, places in self.broken]
        for child in self.children:
            found += child.errors
        return found

    @property
    def oddness(self) -> float:
        """The cost of its rare rules and unlikely word classes, apart from its errors."""
        return self.cost - sum(constraint.cost for constraint, _ in self.errors)

    def first(self, category: str) -> "Tree | None":
        """The highest such constituent."""
        level = [self]
        while level and not any(node.category == category for node in level):
            level = [child for node in level for child in node.children]
        return next((node for node in level if node.category == category), None)


def best_tree(edges: Iterable[Edge], names: Sequence[str]) -> Tree | None:
    edge = min(edges, key=lambda edge: edge.cost, default=None)
    return _cheapest(edge, names) if edge else None


def _cheapest(edge: Edge, names: Sequence[str]) -> Tree:
    label = names[edge.category], edge.start, edge.end, edge.features, edge.cost
    if not edge.ways:
        return Tree(*label)
    _, rule, broken, earlier, last = min(edge.ways, key=itemgetter(0))
    daughters = [last]
    while earlier:
        _, earlier, last = min(earlier.ways, key=itemgetter(0))
        daughters.insert(0, last)
    return Tree(*label, tuple(_cheapest(daughter, names) for daughter in daughters), rule.head, broken)


def without_errors(edges: Iterable[Edge]) -> list[Edge]:
    """The part of the forest in which no constraint is broken."""
    kept_edges: dict[Edge, Edge] = {}
    kept_items: dict[Item, Item] = {}

    def keep(edge: Edge) -> Edge:
        if edge.ways and edge not in kept_edges:
            ways = [(rule, *join(earlier, last)) for _, rule, broken, earlier, last in edge.ways if not broken]
            kept = kept_edges[edge] = Edge(edge.category, edge.start, edge.end, edge.features, math.inf, [])
            for rule, cost, earlier, last in ways:
                kept.ways.append((cost + rule.cost, rule, (), earlier, last))
                kept.cost = min(kept.cost, cost + rule.cost)
        return kept_edges.get(edge, edge)

    def join(earlier: Item | None, last: Edge) -> tuple[float, Item | None, Edge]:
        last = keep(last)
        if earlier is None:
            return last.cost, None, last
        if earlier not in kept_items:
            ways = [join(before, edge) for _, before, edge in earlier.ways]
            kept_items[earlier] = Item(earlier.start, earlier.features, min(way[0] for way in ways), ways)
        return kept_items[earlier].cost + last.cost, kept_items[earlier], last

    return [edge for edge in map(keep, edges) if edge.cost < math.inf]
