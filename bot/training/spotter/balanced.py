"""Short sentences with one error each, in which a rare kind of error is as common as any other."""

from collections.abc import Iterable
from random import Random

from spacy.tokens import Doc, Token

from bot.language.edits import apply_edits
from bot.training.spotter.alignment import Pair
from bot.training.spotter.errors import clauses, coursebook, nouns, verbs, vocabulary
from bot.training.spotter.errors.slip import Slip

# Left out: articles, number and prepositions, which are common enough and often leave a right sentence.
RULES = (
    *coursebook.RULES,
    *clauses.RULES[:-1],
    *(verbs.agreement, verbs.perfect, verbs.form, verbs.needless_be, verbs.infinitive),
    *(nouns.article_with_adjective, nouns.plural_modifier, nouns.possessive, vocabulary.comparison),
)
ALWAYS_WRONG = (*coursebook.RULES, clauses.negation, verbs.agreement)
# Other slips this rare are unlifelike, or often leave a right sentence.
DOUBTFUL_RATE = 0.02
KEPT_EACH = 120
FEWEST = 12
# The undamaged sentence shows where the line runs.
CLEAN_SHARE = 0.3
OPEN_CLASSES = ("VERB", "NOUN", "PROPN", "ADJ", "ADV")


class BalancedErrors:
    def __init__(self, docs: Iterable[Doc], random: Random) -> None:
        by_kind: dict[tuple[str, ...], list[Pair]] = {}
        for doc in docs:
            for word, rule in ((word, rule) for word in doc for rule in RULES):
                for slip in rule(word):
                    pairs = by_kind.setdefault((rule.__name__, *_kind(word, slip)), [])
                    if slip.rate > (0 if rule in ALWAYS_WRONG else DOUBTFUL_RATE) and len(pairs) < KEPT_EACH:
                        pairs.append(Pair(apply_edits(doc.text, slip.edits), doc.text))
        self._kinds = [pairs for pairs in by_kind.values() if len(pairs) >= FEWEST]
        self._random = random

    def draw(self, words: int) -> list[Pair]:
        drawn: list[Pair] = []
        while words > 0 and self._kinds:
            pair = self._random.choice(self._random.choice(self._kinds))
            drawn.append(Pair(pair.right, pair.right) if self._random.random() < CLEAN_SHARE else pair)
            words -= len(pair.right.split())
        return drawn


def _kind(word: Token, slip: Slip) -> tuple[str, ...]:
    """The rate tells one of a rule's errors from another."""
    is_open = word.pos_ in OPEN_CLASSES and not word.is_stop
    return word.tag_ if is_open else word.lower_, str(slip.rate), str(len(slip.edits))
