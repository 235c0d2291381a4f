"""What there is to learn from a change."""

from collections.abc import Mapping
from typing import NamedTuple

from spacy.tokens import Span, Token

from bot.checkers.finding import Kind


class Point(NamedTuple):
    """`rule` is "<kind>:<name>". `facts` hold only the sentence's words and codes, since messages are translated."""

    rule: str
    facts: Mapping[str, str]

    @property
    def kind(self) -> Kind:
        return Kind(self.rule.partition(":")[0])

    def with_facts(self, **facts: str) -> "Point":
        """The point's own facts win."""
        return Point(self.rule, {**facts, **self.facts})


def point(rule: str, /, **facts: str | Token | Span | None) -> Point:
    """None becomes an empty fact."""
    return Point(rule, {name: "" if fact is None else " ".join(str(fact).split()) for name, fact in facts.items()})
