"""What the spotter thought of an edit that another checker proposed."""

from collections.abc import Sequence
from dataclasses import replace

from spacy.tokens import Doc

from bot.checkers.spotter import tags
from bot.checkers.spotter.tagger import Reading
from bot.language.changes import WordChange
from bot.language.words import Word

KEY, LATER_KEY = "spotter_readings", "spotter_later_readings"


def remember_reading(doc: Doc, reading: Reading, *, is_first: bool) -> None:
    doc.user_data.setdefault(KEY if is_first else LATER_KEY, []).append(reading)


def known_reading(doc: Doc, words: Sequence[Word]) -> Reading | None:
    """The spotter has often read this very correction already."""
    wanted = [word.lower for word in words]
    later: list[Reading] = doc.user_data.get(LATER_KEY, [])
    same = (reading for reading in later if len(reading.words) == len(words))
    return next((replace(each, words=words) for each in same if [word.lower for word in each.words] == wanted), None)


def spotter_doubts(doc: Doc) -> list[float]:
    """For each word, how likely the spotter thinks it is wrong. Empty if the spotter has not run."""
    return [1 - keep for reading in doc.user_data.get(KEY, ()) for keep in reading.tags[:, 0].tolist()]


def opinion_on(doc: Doc, change: WordChange) -> tuple[float, float, float]:
    """The probabilities of this very change and of any change here, and the passage's other errors per word."""
    readings: list[Reading] = doc.user_data.get(KEY, [])
    first = 0
    for reading in readings:
        if change.start < first + len(reading.words) or reading is readings[-1]:
            return _opinion(reading, change.start - first, change)
        first += len(reading.words)
    return 0.0, 0.0, 0.0


def _opinion(reading: Reading, position: int, change: WordChange) -> tuple[float, float, float]:
    if change.old:
        rows = reading.tags[position : position + len(change.old)]
        tag = tags.replacement_tag(change.old[0].lower(), change.new[0].lower()) if change.new else tags.DELETE
        probability = rows[0, tags.WORD_TAG_INDEX[tag]]
    else:
        rows = reading.gaps[position : position + 1]
        probability = rows[0, tags.GAP_TAG_INDEX.get(change.new[-1].lower(), tags.GAP_TAG_INDEX[tags.OTHER])]
    doubts = 1 - rows[:, 0]
    elsewhere = (1 - reading.tags[:, 0]).sum() + (1 - reading.gaps[:, 0]).sum() - doubts.sum()
    return float(probability), float(doubts.max()), max(0.0, float(elsewhere)) / len(reading.words)
