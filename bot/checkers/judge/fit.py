"""Asks the masked model how well a change fits its sentence."""

from collections.abc import Sequence

from bot.language.changes import WordChange
from bot.language.roberta.masked import WINDOW_WORDS, Blank, MaskedModel, Prediction
from bot.language.words import Word

Question = tuple[Sequence[Word], WordChange]

LOWEST_SCORE = -16.0


def measure_fit(masked: MaskedModel, questions: Sequence[Question]) -> list[dict[str, float]]:
    asked = [_blanks(words, change) for words, change in questions]
    predictions = iter(masked.predict([blank for blanks in asked for blank, _ in blanks.values()]))
    return [_scores({name: (next(predictions), word) for name, (_, word) in blanks.items()}) for blanks in asked]


def _blanks(words: Sequence[Word], change: WordChange) -> dict[str, tuple[Blank, str]]:
    """Each blank with the word to score in it."""
    before, after = (
        tuple(words[max(0, change.start - WINDOW_WORDS) : change.start]),
        tuple(words[change.end : change.end + WINDOW_WORDS]),
    )
    sides = {"old": change.old, "new": change.new}
    blanks = {name: (Blank(before, (*map(Word, side[1:]), *after)), side[0]) for name, side in sides.items() if side}
    # A blank always wants filling, so "no word" is judged by how well the next word fits with and without it.
    if after and not (change.old and change.new):
        for name, side in sides.items():
            blanks[f"next_{name}"] = Blank((*before, *map(Word, side)), after[1:], after[0].glued), after[0].text
    return blanks


def _scores(answers: dict[str, tuple[Prediction, str]]) -> dict[str, float]:
    scores = {name: max(LOWEST_SCORE, prediction.score(word)) for name, (prediction, word) in answers.items()}
    fit = {f"fit_{name}": scores[name] for name in ("old", "new") if name in scores}
    if "next_old" in scores:
        fit["fit_next"] = scores["next_new"] - scores["next_old"]
    if "old" in scores and "new" in scores:
        fit["fit_gain"] = scores["new"] - scores["old"]
    return fit
