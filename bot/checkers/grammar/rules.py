"""What a grammar is made of. A set of features is an int, with one bit for each."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

SENTENCE, FRAGMENT = "Sentence", "Fragment"
# "VP/NP" is a verb phrase with a noun phrase missing, as in "the book that I [bought _]".
GAP = "/NP"


class Test(StrEnum):
    SHARE = "share"
    HAS = "has"
    LACKS = "lacks"
    NEVER = "never"


@dataclass(frozen=True)
class Constraint:
    """Breaking it registers an error and costs `cost`, and parsing goes on. `fix` names a function in fixes.py."""

    name: str
    test: Test
    features: int
    fix: str
    rule_id: str
    cost: float
    # Its findings are nearly always right, and the judge has too few examples to learn that.
    is_sure: bool
    examples: tuple[tuple[str, str], ...]
    allowed: tuple[str, ...]

    def holds(self, first: int, last: int) -> bool:
        if self.test is Test.SHARE:
            return bool(first & last & self.features)
        if self.test is Test.HAS:
            return bool(first & self.features)
        return self.test is Test.LACKS and not first & self.features


class Check(NamedTuple):
    """A constraint, and the places of the daughters that it is about."""

    constraint: Constraint
    places: tuple[int, ...]


class Pattern(NamedTuple):
    """A daughter. Of the features `tested` it has just those `needed`, and it has one of `one_of`, if any are named."""

    category: str
    tested: int = 0
    needed: int = 0
    one_of: int = 0


@dataclass(frozen=True, slots=True)
class Rule:
    """The mother has the head's `inherited` features, any daughter's `gathered`, the first's `leading`, and `added`."""

    mother: str
    daughters: tuple[Pattern, ...]
    head: int = 0
    inherited: int = 0
    gathered: int = 0
    leading: int = 0
    added: int = 0
    cost: float = 0.0
    checks: tuple[Check, ...] = ()


class Entry(NamedTuple):
    """A word class. With `tags`, it is as likely as the tagger finds them."""

    category: str
    features: int
    tags: tuple[str, ...] = ()


@dataclass(frozen=True)
class Grammar:
    rules: Sequence[Rule]
    constraints: Mapping[str, Constraint]
    features: Mapping[str, int]
    # The features that each category takes from its head.
    inherited: Mapping[str, int]
    words: Mapping[str, Sequence[Entry]]
    # Listed words that have no other class, whatever the tagger says.
    closed: frozenset[str]
    tags: Mapping[str, Entry]
    # More features, by category and lemma.
    classes: Mapping[tuple[str, str], int]
    # Other names for categories, in lower case.
    aliases: Mapping[str, tuple[str, ...]]

    def bits(self, *names: str) -> int:
        return sum(self.features[name] for name in names)
