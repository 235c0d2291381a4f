"""Reads one line of the dialogue as a command."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from bot.checkers.grammar.parser import Parser
from bot.checkers.grammar.rules import GAP

NUMBER = re.compile(r"-?[0-9]{1,9}")
ARROW = re.compile(r"-+>|→|=>?")
MOST_DAUGHTERS = 4


class Refusal(Exception):
    """A command that can't be carried out. `key` names its explanation, under `refusals` in analyse.yaml."""

    def __init__(self, key: str, **values: object) -> None:
        super().__init__(key)
        self.key, self.values = key, values


class Plain(StrEnum):
    SHOW = "show"
    FIX = "fix"
    RESET = "reset"
    HELP = "help"
    QUIT = "quit"


@dataclass(frozen=True)
class Node:
    categories: tuple[str, ...]
    first: int
    last: int
    forced: bool = False


@dataclass(frozen=True)
class BottomUp:
    first: int
    last: int


@dataclass(frozen=True)
class Keep:
    piece: int


@dataclass(frozen=True)
class Skeleton:
    first: int
    last: int
    words: str


@dataclass(frozen=True)
class MakeRule:
    """A daughter has the categories that it may be, or its words, or both."""

    mother: str
    daughters: tuple[Node, ...]


@dataclass(frozen=True)
class EditWords:
    """With `last` just below `first`, it inserts."""

    first: int
    last: int
    words: str


Command = Plain | Node | BottomUp | Keep | Skeleton | MakeRule | EditWords
SYNONYMS = {"?": Plain.HELP, "h": Plain.HELP, "tree": Plain.SHOW} | dict.fromkeys(
    ("q", "exit", "nil", "done"), Plain.QUIT
)


@dataclass(frozen=True)
class CommandReader:
    """`length` is the number of words in the sentence."""

    parser: Parser
    length: int

    def __call__(self, line: str) -> Command:
        # The paper writes each command in brackets.
        line = line.strip()
        name, *rest = (line[1:-1] if line.startswith("(") and line.endswith(")") else line).split() or [""]
        match name.lower(), rest:
            case word, [] if word in SYNONYMS or word in list(Plain):
                return SYNONYMS.get(word) or Plain(word)
            case "b", _:
                return BottomUp(*self._range(rest, "b")) if rest else BottomUp(1, self.length)
            case ("keep" | "k", [number]) | (number, []) if NUMBER.fullmatch(number):
                return Keep(int(number))
            case "f", _:
                return self._skeleton(rest)
            case "mr", _:
                return self._rule(" ".join(rest))
            case "g", _:
                return self._node(rest, "g", forced=True)
            case "node", _:
                return self._node(rest, "node")
            case "ed", _:
                return self._edit(rest)
            case "r" | "i" | "d", [number, *_] if NUMBER.fullmatch(number):
                return self._edit([name, *rest])
        if self._categories(name) or (rest and all(map(NUMBER.fullmatch, rest))):
            return self._node([name, *rest], "node")
        raise Refusal("unknown_command")

    def _categories(self, name: str) -> tuple[str, ...]:
        own = (each for each in self.parser.index.names if each.lower() == name.lower() and GAP not in each)
        return self.parser.grammar.aliases.get(name.lower()) or tuple(own)

    def _known(self, name: str) -> tuple[str, ...]:
        if not (categories := self._categories(name)):
            raise Refusal("unknown_node", name=name[:30])
        return categories

    def _range(self, numbers: Sequence[str], usage: str) -> tuple[int, int]:
        if not 1 <= len(numbers) <= 2 or not all(map(NUMBER.fullmatch, numbers)):
            raise Refusal(f"usage.{usage}")
        first, last = int(numbers[0]), int(numbers[-1])
        for number in (first, last):
            if not 1 <= number <= self.length:
                raise Refusal("no_such_word", number=number, length=self.length)
        if last < first:
            raise Refusal("backwards", first=first, last=last)
        return first, last

    def _node(self, parts: Sequence[str], usage: str, *, forced: bool = False) -> Node:
        if not (name := "".join(part for part in parts if not NUMBER.fullmatch(part))):
            raise Refusal(f"usage.{usage}")
        return Node(self._known(name), *self._range(list(filter(NUMBER.fullmatch, parts)), usage), forced)

    def _skeleton(self, parts: Sequence[str]) -> Skeleton:
        has_range = len(parts) >= 2 and all(map(NUMBER.fullmatch, parts[:2]))
        if not (words := " ".join(parts[2 * has_range :]).strip('"()“”')):
            raise Refusal("usage.f")
        return Skeleton(*(self._range(parts[:2], "f") if has_range else (1, self.length)), words)

    def _rule(self, text: str) -> MakeRule:
        """As "PN -> P VINGO", "PN -> P 4 4 VINGO 5 11" or "PN 4 4 5 11". The whole phrase's words may come first."""
        parts = re.sub(r"[+().,]", " ", ARROW.sub(" ", text)).split()
        while parts and NUMBER.fullmatch(parts[0]):
            parts.pop(0)
        daughters: list[Node] = []
        for name, numbers in re.findall(r"(?=\S)([^\s\d-]\S* ?)?((?:-?\d+ ?){0,2})", " ".join(parts[1:])):
            if name or numbers:
                words = self._range(numbers.split(), "mr") if numbers else (0, 0)
                daughters.append(Node(self._known(name.strip()) if name else (), *words))
        if not 1 <= len(daughters) <= MOST_DAUGHTERS:
            raise Refusal("usage.mr")
        return MakeRule(self._known(parts[0])[0], tuple(daughters))

    def _edit(self, parts: Sequence[str]) -> EditWords:
        match [part.lower() for part in parts[:1]], parts[1:]:
            case ["d" | "delete"], numbers:
                return EditWords(*self._range(numbers, "ed"), "")
            case ["r" | "replace"], [number, _, *_]:
                return EditWords(*self._range([number], "ed"), " ".join(parts[2:]))
            case ["i" | "insert"], [number, _, *_]:
                place = self.length + 1 if number == str(self.length + 1) else self._range([number], "ed")[0]
                return EditWords(place, place - 1, " ".join(parts[2:]))
        raise Refusal("usage.ed")
