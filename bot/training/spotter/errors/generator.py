"""Chooses among all the errors that a text offers."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from random import Random

from spacy.tokens import Doc

from bot.language.edits import Edit, apply_edits
from bot.training.spotter.alignment import Pair
from bot.training.spotter.errors import clauses, coursebook, nouns, verbs, vocabulary
from bot.training.spotter.errors.observed import ObservedSlips
from bot.training.spotter.errors.slip import SlipRule

# Multiplies every rate: some writers make no errors, and some make many.
WRITERS = (0.0, 0.5, 1.0, 1.0, 1.5, 1.5, 2.2)


@dataclass(frozen=True)
class ErrorGenerator:
    rules: Sequence[SlipRule]
    random: Random

    @classmethod
    def with_all_rules(cls, observed: ObservedSlips, random: Random) -> "ErrorGenerator":
        rules = (*nouns.RULES, *verbs.RULES, *clauses.RULES, *coursebook.RULES, *vocabulary.RULES)
        return cls((*rules, vocabulary.Typing(random), observed), random)

    def __call__(self, doc: Doc) -> Pair:
        carelessness = self.random.choice(WRITERS)
        possible = (slip for token in doc for rule in self.rules for slip in rule(token)) if carelessness else ()
        made = [slip for slip in possible if self.random.random() < slip.rate * carelessness]
        edits: list[Edit] = []
        for slip in self.random.sample(made, len(made)):
            if not any(new.start <= old.end and old.start <= new.end for new in slip.edits for old in edits):
                edits += slip.edits
        return Pair(apply_edits(doc.text, edits), doc.text)


def as_typed(pair: Pair, random: Random) -> Pair:
    """Chat habits, which are not errors: lower case, no commas, no final stop."""
    habits = ((0.12, str.lower), (0.1, _without_commas), (0.18, _without_final_stop))
    for rate, habit in habits:
        if random.random() < rate:
            pair = Pair(habit(pair.wrong), habit(pair.right))
    return pair


def _without_commas(text: str) -> str:
    return text.replace(", ", " ")


def _without_final_stop(text: str) -> str:
    return re.sub(r"[.?]$", "", text)
