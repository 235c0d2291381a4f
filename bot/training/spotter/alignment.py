"""Aligns a wrong sentence with its right form, and reads the spotter's tags off the alignment."""

from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cache
from typing import NamedTuple

from bot.checkers.spotter import tags
from bot.language import word_classes as classes
from bot.language.words import Word, split_words

# A longer change is a rewrite, and teaches nothing about single words.
LONGEST_CHANGE = 3
CLOSED_CLASSES = (
    classes.ARTICLES | classes.DEMONSTRATIVES | classes.POSSESSIVES | classes.QUANTIFIERS,
    classes.PREPOSITIONS,
    classes.PRONOUNS,
    classes.AUXILIARIES | classes.CONTRACTIONS,
    classes.WH_WORDS | classes.CONJUNCTIONS | {"that"},
)


class Pair(NamedTuple):
    wrong: str
    right: str


class Change(NamedTuple):
    """At a word of the wrong sentence. An empty `old` inserts before it; an empty `new` deletes it."""

    position: int
    old: str
    new: str


@dataclass(frozen=True)
class Tagged:
    """There is a gap before each word and one at the end. A tag of None is unknown."""

    words: list[Word]
    word_tags: list[str | None]
    gap_tags: list[str | None]
    changes: list[Change]


def tag_pair(pair: Pair) -> Tagged:
    words = split_words(pair.wrong)
    wrong, right = [word.lower for word in words], [word.lower for word in split_words(pair.right)]
    tagged = Tagged(words, [tags.KEEP for _ in wrong], [tags.KEEP for _ in range(len(wrong) + 1)], [])
    changes: list[Change] = []
    for operation, start, end, right_start, right_end in SequenceMatcher(None, wrong, right, False).get_opcodes():
        old, new = tuple(wrong[start:end]), tuple(right[right_start:right_end])
        if operation == "equal":
            continue
        if max(len(old), len(new)) > LONGEST_CHANGE + bool(old and new):
            tagged.word_tags[start:end] = [None] * len(old)
            tagged.gap_tags[start : end + 1] = [None] * (len(old) + 1)
        elif len(old) == 2 and new == ("".join(old),):
            tagged.word_tags[start] = tags.JOIN
        elif len(new) == 2 and old == ("".join(new),):
            tagged.word_tags[start] = tags.SIMILAR
        else:
            changes += [change for change in _align(old, new, start) if _changes_a_word(change)]
    tagged.changes.extend(_without_moves(changes, tagged))
    for position, old_word, new_word in tagged.changes:
        if old_word:
            tagged.word_tags[position] = tags.replacement_tag(old_word, new_word) if new_word else tags.DELETE
        else:  # of several missing words the last is tagged; a later pass finds the one before it
            tagged.gap_tags[position] = new_word if new_word in tags.GAP_TAG_INDEX else tags.OTHER
    return tagged


def _changes_a_word(change: Change) -> bool:
    return all(word[0].isalnum() for word in (change.old, change.new) if word) and change.old != change.new


def _align(old: tuple[str, ...], new: tuple[str, ...], start: int) -> tuple[Change, ...]:
    @cache
    def cheapest(i: int, j: int) -> tuple[float, tuple[Change, ...]]:
        steps = []
        if i < len(old) and j < len(new):
            steps.append((_swap_cost(old[i], new[j]), Change(start + i, old[i], new[j]), cheapest(i + 1, j + 1)))
        if i < len(old):
            steps.append((1.0, Change(start + i, old[i], ""), cheapest(i + 1, j)))
        if j < len(new):
            steps.append((1.0, Change(start + i, "", new[j]), cheapest(i, j + 1)))
        return min(((cost + rest[0], (change, *rest[1])) for cost, change, rest in steps), default=(0.0, ()))

    return cheapest(0, 0)[1]


def _swap_cost(old: str, new: str) -> float:
    if old == new:
        return 0.0
    if old[0].isalnum() != new[0].isalnum():
        return 3.0
    if any(old in members and new in members for members in CLOSED_CLASSES):
        return 1.0
    tag = tags.replacement_tag(old, new)
    return 1.9 if tag in (tags.OTHER, new) else 0.8


def _without_moves(changes: list[Change], tagged: Tagged) -> Iterator[Change]:
    """A word deleted here and inserted nearby has moved."""
    moves = {places: tag for tag, places in tags.MOVES.items()}
    left = list(changes)
    for deletion in (change for change in changes if not change.new):
        for insertion in (change for change in left if not change.old and change.new == deletion.old):
            places = insertion.position - deletion.position - (insertion.position > deletion.position)
            if places in moves and (abs(places) == 1 or deletion.old not in classes.ARTICLES):
                # A swap of neighbours can be read both ways; always tag the first of the two.
                tagged.word_tags[deletion.position - (places == -1)] = moves[1 if places == -1 else places]
                left = [change for change in left if change not in (deletion, insertion)]
                break
    yield from left
