"""A left-corner chart parser. All the ways to make one category, with the same features, share one edge."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from heapq import heapify, heappop, heappush

from bot.checkers.grammar.index import Index, Step, members
from bot.checkers.grammar.rules import Check, Rule

# Steps of work after which the parser gives up. It is a count, so that every machine gives the same answer.
WORK_LIMIT = 40_000
EVERYTHING = -1


@dataclass(eq=False, slots=True)
class Edge:
    """A constituent. `cost` is that of its cheapest way. A word has no ways."""

    category: int
    start: int
    end: int
    features: int
    cost: float
    # The cost, the rule, the constraints broken, the earlier daughters and the last one.
    ways: list[tuple[float, Rule, tuple[Check, ...], "Item | None", "Edge"]]


@dataclass(eq=False, slots=True)
class Item:
    """The first daughters of some rules."""

    start: int
    features: tuple[int, ...]
    cost: float
    ways: list[tuple[float, "Item | None", Edge]]


class Chart:
    """Parses from `start` to `end`, looking for the categories `goals`; with none, for whatever the words make.

    `reach` is how far the words could still begin a goal. `may_span` can forbid a constituent its place.
    """

    def __init__(
        self,
        index: Index,
        words: Iterable[Edge],
        start: int,
        end: int,
        goals: Sequence[int] = (),
        limit: int = WORK_LIMIT,
        may_span: Callable[[int, int], bool] | None = None,
    ) -> None:
        self.edges: dict[tuple[int, int], list[Edge]] = {}
        self.reach = start
        self.work = 0
        self._index, self._limit, self._may_span = index, limit, may_span
        self._wanted = [0 if goals else EVERYTHING] * (end + 1)
        for goal in goals:
            self._wanted[start] |= index.left_corners[goal]
        self._waiting: list[dict[int, list[tuple[Step, list[Item]]]]] = [{} for _ in range(end + 1)]
        ending: list[list[Edge]] = [[] for _ in range(end + 1)]
        can_begin, can_end = [0] * (end + 1), [0 if goals else EVERYTHING] * end + [EVERYTHING]
        for word in words:
            if start <= word.start and word.end <= end:
                ending[word.end].append(word)
                can_begin[word.start] |= index.begun[word.category]
                can_end[word.start] |= index.before[word.category]
        for position in range(start + 1, end + 1):
            if any(self._wanted[word.start] >> word.category & 1 for word in ending[position]):
                self.reach = position
                self._fill(position, ending[position], can_begin[position], can_end[position])
            if self.gave_up:
                break

    @property
    def gave_up(self) -> bool:
        return self.work > self._limit

    def find(self, categories: Sequence[int], start: int, end: int) -> list[Edge]:
        return [edge for edge in self.edges.get((start, end), ()) if edge.category in categories]

    def _fill(self, end: int, words: list[Edge], can_begin: int, can_end: int) -> None:
        """Makes all that ends at `end`. Shorter edges come first, so each has its final cost before it is used."""
        wanted, may_span = self._wanted, self._may_span
        agenda = [(-word.start, word.category, -rank, word) for rank, word in enumerate(words, 1)]
        heapify(agenda)
        edges: dict[tuple[int, int, int], Edge] = {}
        items: dict[Step, dict[tuple[int, tuple[int, ...]], Item]] = {}

        def advance(step: Step, earlier: Item | None, last: Edge) -> None:
            if earlier:
                start, cost = earlier.start, earlier.cost + last.cost
                features = (*earlier.features, last.features & step.used)
            else:
                start, cost, features = last.start, last.cost, (last.features & step.used,)
            if step.expected & can_begin:
                alike = items.setdefault(step, {})
                if (item := alike.get((start, features))) is None:
                    alike[start, features] = Item(start, features, cost, [(cost, earlier, last)])
                else:
                    item.ways.append((cost, earlier, last))
                    item.cost = min(item.cost, cost)
            for mother, rule in step.complete:
                if not (wanted[start] & can_end) >> mother & 1 or (may_span and not may_span(start, end)):
                    continue
                passed = features[rule.head] & rule.inherited | features[0] & rule.leading | rule.added
                total = cost + rule.cost
                broken: tuple[Check, ...] = ()
                if rule.gathered or rule.checks:
                    passed, total, broken = _with_constraints(rule, features, passed, total)
                if (edge := edges.get((start, mother, passed))) is None:
                    edge = edges[start, mother, passed] = Edge(mother, start, end, passed, total, [])
                    heappush(agenda, (-start, mother, passed, edge))
                elif total < edge.cost:
                    edge.cost = total
                edge.ways.append((total, rule, broken, earlier, last))

        first_steps, work = self._index.root.onward, self.work
        while agenda and work <= self._limit:
            edge = heappop(agenda)[3]
            start, category, features = edge.start, edge.category, edge.features
            self.edges.setdefault((start, end), []).append(edge)
            for tested, needed, one_of, step in first_steps.get(category, ()):
                fits = features & tested == needed and (not one_of or features & one_of)
                if fits and step.mothers & wanted[start] and (step.complete or step.expected & can_begin):
                    work += 1
                    advance(step, None, edge)
            for waiting, earlier in self._waiting[start].get(category, ()):
                for tested, needed, one_of, step in waiting.onward[category]:
                    if features & tested == needed and (not one_of or features & one_of):
                        work += len(earlier)
                        for item in earlier:
                            advance(step, item, edge)
        self.work = work
        for step, alike in items.items():
            self._wait(end, step, list(alike.values()), can_begin)

    def _wait(self, position: int, step: Step, items: list[Item], can_begin: int) -> None:
        mothers = 0
        for item in items:
            mothers |= self._wanted[item.start]
        for category in members(step.expected & can_begin):
            if any(way[3].mothers & mothers for way in step.onward[category]):
                self._waiting[position].setdefault(category, []).append((step, items))
                self._wanted[position] |= self._index.left_corners[category]


def _with_constraints(
    rule: Rule, features: tuple[int, ...], passed: int, cost: float
) -> tuple[int, float, tuple[Check, ...]]:
    for daughter in features:
        passed |= daughter & rule.gathered
    broken: tuple[Check, ...] = ()
    for check in rule.checks:
        constraint, places = check
        if not constraint.holds(features[places[0]], features[places[-1]]):
            broken += (check,)
            cost += constraint.cost
    return passed, cost, broken
