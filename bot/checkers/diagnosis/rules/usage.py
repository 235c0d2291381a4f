"""The honest answer where no reason can be told: this is what people write."""

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.point import Point, point


def usage(change: Change) -> Point:
    phrase = change.around(2, 2)
    if change.right and not change.wrong:
        return point("sentence-structure:missing-word", phrase=phrase)
    if change.wrong and not change.right:
        return point("sentence-structure:extra-word", phrase=phrase)
    return point("word-choice:usual-wording", phrase=phrase)
