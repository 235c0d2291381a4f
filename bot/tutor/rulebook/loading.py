"""Finds the rules that apply to a learner."""

from bot.checkers.class_rules import NO_RULES, ClassRules
from bot.store.database import Database


class Rulebooks:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def for_learner(self, learner_id: int) -> ClassRules:
        return NO_RULES
