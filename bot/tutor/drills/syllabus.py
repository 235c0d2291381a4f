"""What may be drilled: nothing that the learner's class has switched off or accepted."""

from collections.abc import Iterable
from functools import lru_cache

from bot.checkers.class_rules import ClassRules
from bot.checkers.silencing import ABOUT_THE_WORD, is_accepted, is_point_off
from bot.feedback.drills import Bank, Item, bank
from bot.store.drill_cards import Error


@lru_cache(maxsize=64)
def bank_for(rules: ClassRules) -> Bank:
    if not (rules.switched_off or rules.accepted):
        return bank()
    items = [item for item in bank() if not _is_left_out(item, rules)]
    return Bank(items, {item.point: bank().write_with(item.point) for item in items})


def still_errors(errors: Iterable[Error], rules: ClassRules) -> list[Error]:
    return [
        error
        for error in errors
        if not (error.rule in rules.switched_off or is_point_off(error.point, rules))
        and not (error.kind in ABOUT_THE_WORD and is_accepted(error.original, rules))
    ]


def _is_left_out(item: Item, rules: ClassRules) -> bool:
    if item.explain in rules.switched_off or is_point_off(item.point, rules):
        return True
    return item.kind in ABOUT_THE_WORD and any(is_accepted(option, rules) for option in item.wrong)
