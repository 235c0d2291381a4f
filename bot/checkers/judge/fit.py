"""Asks the masked model how well the old word and the new one fit their place."""

from collections.abc import Sequence

from bot.language.changes import WordChange
from bot.language.roberta.masked import WINDOW_WORDS, Blank, MaskedModel
from bot.language.words import Word

Question = tuple[Sequence[Word], WordChange]

LOWEST_SCORE = -16.0


def measure_fit(masked: MaskedModel, questions: Sequence[Question]) -> list[dict[str, float]]:
    """One word for another costs a single pass, since both sides have the same blank."""
    asked = [_blanks(words, change) for words, change in questions]
    predictions = iter(masked.predict([blank for blanks in asked for blank, _ in blanks.values()]))
    return [
        {name: max(LOWEST_SCORE, next(predictions).score(word)) for name, (_, word) in blanks.items()}
        for blanks in asked
    ]


def _blanks(words: Sequence[Word], change: WordChange) -> dict[str, tuple[Blank, str]]:
    """Each side's first word, and the blank to score it in."""
    before = tuple(words[max(0, change.start - WINDOW_WORDS) : change.start])
    after = words[change.end : change.end + WINDOW_WORDS]
    sides = {"fit_old": change.old, "fit_new": change.new}
    if not change.old:
        sides = {"fit_added": change.new}
    elif not change.new:
        sides = {"fit_removed": change.old}
    return {name: (Blank(before, (*map(Word, side[1:]), *after)), side[0]) for name, side in sides.items() if side}
