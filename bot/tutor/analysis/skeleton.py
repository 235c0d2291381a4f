"""The F command: puts a sentence's modifiers back on its skeleton, to find those that break it."""

from collections.abc import Sequence
from functools import cache
from itertools import combinations, groupby
from typing import NamedTuple

from bot.checkers.grammar.parser import POSSIBLE
from bot.checkers.grammar.rules import SENTENCE
from bot.checkers.grammar.trees import Tree
from bot.tutor.analysis.analysis import Analysis
from bot.tutor.analysis.commands import Refusal
from bot.tutor.analysis.pieces import PHRASES
from bot.tutor.analysis.sentence import STOPS, Sentence
from bot.tutor.analysis.state import State

# Every choice of modifiers may have to be parsed.
MOST_MODIFIERS = 6


class Framework(NamedTuple):
    """The longest text that is built as the skeleton is, and the modifiers that it lacks, as first and last words."""

    longest: str
    breaking: Sequence[tuple[int, int]]


def framework(analysis: Analysis, first: int, last: int, skeleton: str) -> Framework:
    sentence = analysis.sentence
    numbers = range(first, last + 1)
    bones = _align(sentence, numbers, [word.lower for word in Sentence(skeleton).words if word.text not in STOPS])
    if sentence.words[last - 1].text in STOPS:
        bones.append(last)
    modifiers = [list(run) for is_bone, run in groupby(numbers, key=bones.__contains__) if not is_bone]
    if len(modifiers) > MOST_MODIFIERS:
        raise Refusal("scattered_skeleton", limit=MOST_MODIFIERS)
    is_whole = first == 1 and last >= len(sentence.words) - 1
    goals = (SENTENCE,) if is_whole else (SENTENCE, *PHRASES)
    bare = _part(analysis, bones)
    if (frame := bare.parser.parse(bare.leaves, bare.readings, POSSIBLE, goals=goals).tree) is None:
        raise Refusal("broken_skeleton", skeleton=bare.state.text)
    choices = [choice for size in range(len(modifiers), 0, -1) for choice in combinations(modifiers, size)]
    for choice in sorted(choices, key=lambda choice: -sum(map(len, choice))):
        chosen = sorted([*bones, *(number for modifier in choice for number in modifier)])
        if _is_built_like(frame, part := _part(analysis, chosen), [number in bones for number in chosen]):
            return Framework(part.state.text, [(run[0], run[-1]) for run in modifiers if run not in choice])
    return Framework(bare.state.text, [(run[0], run[-1]) for run in modifiers])


def _align(sentence: Sentence, numbers: range, wanted: Sequence[str]) -> list[int]:
    """The skeleton's words in the sentence, with as few breaks between them as can be."""

    @cache
    def rest(index: int, after: int) -> tuple[int, list[int]] | None:
        if index == len(wanted):
            return 0, []
        ways = (
            (found[0] + (number > after + 1), [number, *found[1]])
            for number in range(after + 1, numbers.stop)
            if sentence.words[number - 1].lower == wanted[index] and (found := rest(index + 1, number))
        )
        return min(ways, default=None)

    if not wanted or (found := rest(0, numbers.start - 1)) is None:
        raise Refusal("foreign_skeleton")
    return found[1]


def _part(analysis: Analysis, numbers: Sequence[int]) -> Analysis:
    text = analysis.sentence.only(numbers).text
    return Analysis(analysis.english, analysis.nlp, State(text, rules=analysis.state.rules))


def _is_built_like(frame: Tree, part: Analysis, is_bone: Sequence[bool]) -> bool:
    """Whether it has a tree that, with its modifiers cut away, splits the skeleton's words as `frame` does."""
    bones_before = [0]
    for leaf in part.leaves:
        number = min(part.sentence.numbers_of([leaf])[0], len(is_bone))
        bones_before.append(bones_before[-1] + is_bone[number - 1])
    brackets = {(node.start, node.end) for node in frame.walk() if node.children}

    @cache
    def may_span(start: int, end: int) -> bool:
        left, right = bones_before[start], bones_before[end]
        return not any(left < first < right < last or first < left < last < right for first, last in brackets)

    parse = part.parser.parse(part.leaves, part.readings, POSSIBLE, goals=[frame.category], may_span=may_span)
    return parse.tree is not None and len(parse.tree.errors) <= len(frame.errors)
