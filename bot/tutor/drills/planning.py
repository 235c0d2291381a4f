"""Decides which points a session asks about, and in which forms."""

from collections.abc import Sequence
from itertools import cycle
from random import Random

from bot.feedback.drills import LEVELS
from bot.store.models.drills import DrillCard
from bot.tutor.drills.deck import Deck
from bot.tutor.drills.exercise import Form, Step
from bot.tutor.turn import Turn
from bot.tutor.words.level import learner_level

# From choosing to writing. The first is a quiz, so that a daily drill waits for no typed answer.
FORMS = (Form.QUIZ, Form.GAP, Form.QUIZ, Form.FIX, Form.WRITE)
FORMS_FOR_ONE_POINT = (Form.QUIZ, Form.FIX, Form.WRITE)
MOST_EARLY_REVIEWS = 2
SHAKY_DAYS = 1


def plan_session(deck: Deck, chance: Random, *, asked_for: bool) -> list[Step]:
    """What is due, however much that is, fills five places at most. Points that are new to the learner fill the rest.

    With room to spare, an own error comes twice: in its own sentence and in a fresh one.
    """
    due = [card for card in deck.by_need() if card.due_on <= deck.today]
    own = [card for card in deck.by_need() if card.lapsed_message_id]
    early = [card for card in own if card not in due][:MOST_EARLY_REVIEWS] if asked_for else []
    again = [card for card in own if card in due and (card.stability or 0) < SHAKY_DAYS]
    first, second = _points([*due, *early])[: len(FORMS)], _points(again)
    second = second[: len(FORMS) - len(first)]
    fresh = _new_points(deck, chance)[: len(FORMS) - len(first) - len(second)]
    points = [*first, *fresh[:1], *second, *fresh[1:]]
    return [Step(point, kind, form, deck.is_own(point)) for (point, kind), form in zip(points, FORMS, strict=False)]


def plan_points(deck: Deck, points: Sequence[str]) -> list[Step]:
    """Leaves out any point that neither the learner nor the bank has."""
    kinds: dict[str, str] = {item.point: item.kind for item in deck.bank} | dict(_points(deck.by_need()))
    known = [point for point in dict.fromkeys(points) if point in kinds]
    forms = FORMS_FOR_ONE_POINT if len(known) == 1 else FORMS
    return [
        Step(point, kinds[point], form, deck.is_own(point)) for point, form in zip(cycle(known), forms, strict=False)
    ]


def revised(step: Step, deck: Deck, chance: Random) -> Step | None:
    """A point that has been disputed or switched off since the session began gives way to a new one, if any."""
    if deck.is_off(step.point) or (step.is_own and not deck.is_own(step.point)):
        return next((Step(*point, step.form) for point in _new_points(deck, chance)), None)
    return step


def level_distance(turn: Turn, level: str) -> float:
    """A little too easy is better than a little too hard."""
    steps = LEVELS.index(level) - min(learner_level(turn) - 1, len(LEVELS) - 1)
    return 1.5 * steps if steps > 0 else -steps


def _points(cards: Sequence[DrillCard]) -> list[tuple[str, str]]:
    return [(card.point, card.kind) for card in cards]


def _new_points(deck: Deck, chance: Random) -> list[tuple[str, str]]:
    """At the learner's level, and each of another kind."""
    items = chance.sample(deck.bank.items, len(deck.bank))
    distances = {level: level_distance(deck.turn, level) for level in LEVELS}
    items.sort(key=lambda item: (item.point in deck.cards, distances[item.level]))
    by_kind: dict[str, str] = {}
    for item in items:
        by_kind.setdefault(item.kind, item.point)
    return [(point, kind) for kind, point in by_kind.items()]
