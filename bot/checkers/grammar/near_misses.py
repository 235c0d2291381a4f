"""Finds every single edit that would make a sentence parse, all in one chart.

The chart has three positions for each place between words: before the edit, between two swapped words, and after the
edit. So each path from the first position to the last makes exactly one edit.
"""

from collections.abc import Iterator, Sequence
from enum import StrEnum
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from bot.checkers.grammar.chart import WORK_LIMIT, Chart, Edge, Item
from bot.checkers.grammar.parser import POSSIBLE, Parse, Parser
from bot.checkers.grammar.readings import Reading
from bot.checkers.grammar.rules import SENTENCE, Grammar

BEFORE, SWAPPING, AFTER = 0, 1, 2
STAGES = 3
# An edit that gives a tree this much dearer than the best edit's is not worth a look.
BEAM = 7.0
ANY_VERB = "sg pl me fin base ing pp past clause wh toinf link objinf objclause"
LINKS = ("to", "who", "and", "it", "with")


class Change(StrEnum):
    DELETE = "delete"
    SWAP = "swap"
    REPLACE_VERB = "replace-verb"
    ADD_VERB = "add-verb"
    ADD_LINK = "add-link"
    SPLIT = "split"


# How many leaves each one touches. What is added goes before the leaf at its place.
WIDTHS = {Change.DELETE: 1, Change.REPLACE_VERB: 1, Change.SWAP: 2}


class NearMiss(NamedTuple):
    change: Change
    place: int
    cost: float

    @property
    def end(self) -> int:
        return self.place + WIDTHS.get(self.change, 0)


def near_misses(parser: Parser, parse: Parse) -> list[NearMiss]:
    """The cheapest first. `cost` is that of the best tree after the edit."""
    readings = [reading for reading in parse.readings if reading.cost <= POSSIBLE]
    words: dict[Edge, tuple[Change, int] | None] = {}
    for (category, start, end, features, cost), edit in _lattice(parser.grammar, readings, parse):
        words[Edge(parser.index.numbers[category], start, end, features, cost, [])] = edit
    goal, last = [parser.index.numbers[SENTENCE]], _at(len(parse.leaves), AFTER)
    cheapest: dict[tuple[Change, int], float] = {}
    chart = Chart(parser.index, words, 0, last, goal, min(WORK_LIMIT, STAGES * parser.work_limit))
    for word, cost in _best_trees_through(chart.find(goal, 0, last)):
        if edit := words[word]:
            cheapest.setdefault(edit, cost)
    return [NearMiss(*edit, cost) for edit, cost in cheapest.items()]


def _at(place: int, stage: int) -> int:
    return STAGES * place + stage


def _lattice(
    grammar: Grammar, readings: Sequence[Reading], parse: Parse
) -> Iterator[tuple[Reading, tuple[Change, int] | None]]:
    is_word = [leaf.is_word for leaf in parse.leaves] + [False]
    for reading in readings:
        start, end = reading.start, reading.end
        for stage in (BEFORE, AFTER):
            yield reading._replace(start=_at(start, stage), end=_at(end, stage)), None
        if start and is_word[start - 1]:
            yield reading._replace(start=_at(start - 1, BEFORE), end=_at(end, AFTER)), (Change.DELETE, start - 1)
        if end == len(parse.leaves) - 1 and is_word[end]:
            yield reading._replace(start=_at(start, BEFORE), end=_at(end + 1, AFTER)), (Change.DELETE, end)
        if end == start + 1 and is_word[start]:
            if start and is_word[start - 1]:
                yield reading._replace(start=_at(start - 1, BEFORE), end=_at(start, SWAPPING)), (Change.SWAP, start - 1)
            if is_word[end]:
                yield reading._replace(start=_at(end, SWAPPING), end=_at(end + 1, AFTER)), None
    links = [entry[:2] for word in LINKS for entry in grammar.words[word]]
    added = {
        Change.ADD_VERB: [("V", grammar.bits(*ANY_VERB.split())), ("Be", grammar.bits("sg", "pl", "me", "fin", "be"))],
        Change.ADD_LINK: links,
        Change.SPLIT: [("Break", 0)],
    }
    for place in range(1, len(parse.leaves) + 1):
        for change, classes in added.items():
            if change is Change.ADD_VERB or is_word[place]:
                for category, features in classes:
                    yield Reading(category, _at(place, BEFORE), _at(place, AFTER), features, 0), (change, place)
    finite = {reading.start for reading in readings if reading.features & grammar.features["fin"]}
    for place in sorted(finite):
        for category, features in [*links, ("V", grammar.bits("ing", "pp"))]:
            yield (
                Reading(category, _at(place, BEFORE), _at(place + 1, AFTER), features, 0),
                (Change.REPLACE_VERB, place),
            )


def _best_trees_through(roots: Sequence[Edge]) -> Iterator[tuple[Edge, float]]:
    """Each word of the forest, with the cost of the best tree that has it. The cheapest come first."""
    order = count()
    agenda: list[tuple[float, int, Edge | Item]] = sorted((root.cost, next(order), root) for root in roots)
    limit = agenda[0][0] + BEAM if agenda else 0
    seen: set[Edge | Item] = set()
    while agenda:
        cost, _, node = heappop(agenda)
        if node in seen:
            continue
        seen.add(node)
        if isinstance(node, Edge) and not node.ways:
            yield node, cost
        for way in node.ways:
            if (through := cost + way[0] - node.cost) <= limit:
                for part in way[-2:]:
                    if part is not None and part not in seen:
                        heappush(agenda, (through, next(order), part))
