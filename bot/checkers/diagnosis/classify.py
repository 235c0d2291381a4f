"""Asks the rules in turn what a change teaches."""

from collections.abc import Callable

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.point import Point
from bot.checkers.diagnosis.rules import spelling, typing
from bot.checkers.diagnosis.rules.usage import usage

# The first rule that answers wins, so those with surer evidence come first.
RULES: tuple[Callable[[Change], Point | None], ...] = (
    typing.capital,
    typing.apostrophe,
    typing.spacing,
    typing.doubled_word,
    typing.punctuation,
    spelling.irregular_form,
    spelling.misspelling,
)


def classify(change: Change) -> Point:
    """Every point has the facts `wrong` and `right`."""
    found = next((found for rule in RULES if (found := rule(change))), None) or usage(change)
    quotes = {"wrong": " ".join(change.wrong.split()), "right": " ".join(change.right.split())}
    return Point(found.rule, {**quotes, **found.facts})
