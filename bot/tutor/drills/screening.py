"""Asks the masked model whether another option might be right too."""

import math
from collections.abc import Sequence

from bot.checkers.judge.fit import LOWEST_SCORE
from bot.feedback.drills import Item
from bot.language.lexicon import lexicon
from bot.language.roberta.masked import Blank, MaskedModel
from bot.language.words import split_words
from bot.tutor.turn import Turn

# Leads are in nats. docs/drills.md says how these were chosen.
AS_GOOD = 3.0
CLEARLY_WORSE = 7.0
HOPELESS = 12.0
NEIGHBOURS = 1


async def ask_leads(turn: Turn, item: Item, options: Sequence[str]) -> list[float] | None:
    """None without the language model."""
    checking = turn.services.checking
    masked = checking.proofreader.masked
    return None if masked is None else await checking.run(lambda _: leads(masked, item, options))


def leads(masked: MaskedModel, item: Item, options: Sequence[str]) -> list[float]:
    """How much better the answer reads than each option. A misspelt option is endlessly worse."""
    real = [option for option in options if not _is_misspelt(option)]
    asked = {option: _blanks(item, option) for option in (item.answer, *real)} if real else {}
    predictions = iter(masked.predict([blank for blanks in asked.values() for blank, _ in blanks]) if real else ())
    scores = {
        option: sum(max(LOWEST_SCORE, next(predictions).score(word)) for _, word in blanks)
        for option, blanks in asked.items()
    }
    return [scores[item.answer] - scores[option] if option in real else math.inf for option in options]


def _blanks(item: Item, option: str) -> list[tuple[Blank, str]]:
    """Each word of the option and its neighbours, so that "no word" can be weighed against a word."""
    words = tuple(split_words(item.filled(option)))
    first = max(0, len(split_words(item.before)) - NEIGHBOURS)
    last = min(len(words), len(words) - len(split_words(item.after)) + NEIGHBOURS)
    return [(Blank(words[:at], words[at + 1 :], words[at].glued), words[at].text) for at in range(first, last)]


def _is_misspelt(option: str) -> bool:
    return any(word.isalpha() and word.lower() not in lexicon() and word not in lexicon() for word in option.split())
