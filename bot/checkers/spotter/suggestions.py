"""Turns likely tags into changes of words."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from bot.checkers.spotter import tags
from bot.checkers.spotter.tagger import Reading
from bot.language import word_classes as classes
from bot.language.families import family_of
from bot.language.inflection import lemmas_of
from bot.language.lexicon import lexicon
from bot.language.roberta.encoder import Array, log_softmax
from bot.language.roberta.masked import Blank, MaskedModel, Prediction
from bot.language.words import Word

MIN_PROBABILITY = 0.1
# An open tag costs a question to the masked model, and is seldom right when the spotter is unsure.
MIN_OPEN_PROBABILITY = 0.25
TAGS_EACH = 2
OPEN_TAGS = (tags.SIMILAR, tags.FAMILY, tags.OTHER)


@dataclass(frozen=True)
class Suggestion:
    """Puts one of `options` in place of `words[start:end]`; once settled, the first.

    `doubt` is the probability that something is wrong here, whatever the fix.
    """

    words: Sequence[Word]
    start: int
    end: int
    options: tuple[str, ...]
    tag: str
    probability: float
    doubt: float

    @property
    def blank(self) -> Blank:
        return Blank(tuple(self.words[: self.start]), tuple(self.words[self.end :]))

    @property
    def is_settled(self) -> bool:
        return len(self.options) == 1 and self.tag not in OPEN_TAGS


def suggest(readings: Sequence[Reading], masked: MaskedModel, least: float = 0.0) -> list[list[Suggestion]]:
    """Where a tag leaves the word open, the masked model chooses it."""
    drafts = [[each for each in (*_at_words(r), *_at_gaps(r)) if each.probability >= least] for r in readings]
    predictions = iter(masked.predict([draft.blank for found in drafts for draft in found if not draft.is_settled]))
    settled = [
        [draft if draft.is_settled else _choose(draft, next(predictions)) for draft in found] for found in drafts
    ]
    return [[suggestion for suggestion in found if suggestion.options] for found in settled]


def _likely(probabilities: Array, names: Sequence[str]) -> Iterator[tuple[int, str, float, float]]:
    for position in np.flatnonzero(probabilities[:, 0] < 1 - MIN_PROBABILITY).tolist():
        row = probabilities[position]
        for index in np.argsort(-row[1:])[:TAGS_EACH] + 1:
            if row[index] >= (MIN_OPEN_PROBABILITY if names[index] in OPEN_TAGS else MIN_PROBABILITY):
                yield position, names[index], float(row[index]), float(1 - row[0])


def _at_words(reading: Reading) -> Iterator[Suggestion]:
    words = reading.words
    for position, tag, probability, doubt in _likely(reading.tags, tags.WORD_TAGS):
        start, end, options = _rewrite(words, position, tag)
        if options and start >= 0 and end <= len(words) and not any(word.fixed for word in words[start:end]):
            yield Suggestion(words, start, end, tuple(options), tag, probability, doubt)


def _at_gaps(reading: Reading) -> Iterator[Suggestion]:
    words = reading.words
    for position, tag, probability, doubt in _likely(reading.gaps, tags.GAP_TAGS):
        if tag != tags.OTHER:
            yield Suggestion(words, position, position, (_written(tag),), tag, probability, doubt)


def _rewrite(words: Sequence[Word], position: int, tag: str) -> tuple[int, int, list[str]]:
    word = words[position]
    if tag in tags.MOVES:
        places = tags.MOVES[tag]
        start, end = position + min(0, places), position + max(0, places) + 1
        passed = [other.text for index, other in enumerate(words[start:end], start) if index != position]
        return start, end, [" ".join([*passed, word.text] if places > 0 else [word.text, *passed])]
    if tag == tags.JOIN:
        joined = "".join(word.lower for word in words[position : position + 2])
        return position, position + 2, [joined] if joined in lexicon() else []
    return position, position + 1, [option for option in _options(word.lower, tag) if option.lower() != word.lower]


def _options(word: str, tag: str) -> list[str]:
    if word not in lexicon() and (tag in OPEN_TAGS or tag in tags.FORMS):
        return []  # the spelling checker's job
    if tag in tags.FORMS:
        return list(dict.fromkeys(tags.inflections(word, tag).values()))
    if tag in (tags.SIMILAR, tags.OTHER) and lexicon().is_name(word):
        return []
    match tag:
        case tags.DELETE:
            return [""]
        case tags.POSSESSIVE:
            return tags.possessives(word)[:2] if "'" not in word else []
        case tags.NOT_POSSESSIVE:
            return [option for option in tags.not_possessives(word) if option in lexicon()]
        case tags.SIMILAR:
            near = lexicon().spelt_like(word, 1 if len(word) < 4 else 2) + lexicon().sounding_like(word)
            return [*near, *tags.splits(word)]
        case tags.FAMILY:
            return sorted(family_of(word))
        case tags.OTHER:
            return [tags.OTHER]
    return [_written(tag)]


def _written(word: str) -> str:
    return "I" + word[1:] if word == "i" or word.startswith("i'") else word


def _choose(draft: Suggestion, prediction: Prediction) -> Suggestion:
    old = draft.words[draft.start].lower
    options = _alternatives(old, prediction) if draft.tag == tags.OTHER else list(dict.fromkeys(draft.options))
    options = [entry.spelling if (entry := lexicon().get(option)) else option for option in options]
    if not options:
        return replace(draft, options=())
    scores = np.array([prediction.score(option) for option in options], dtype=np.float32)
    if draft.tag == tags.SIMILAR:
        scores -= [tags.unlikeness(old, option.lower()) for option in options]
    if draft.tag in OPEN_TAGS and scores.max() < prediction.score(old) - 2:
        return replace(draft, options=())
    share = float(np.exp(log_softmax(scores).max())) if draft.tag in OPEN_TAGS else 1.0
    return replace(draft, options=(options[int(scores.argmax())],), probability=draft.probability * share)


def _alternatives(old: str, prediction: Prediction) -> list[str]:
    """The model's own guesses of the same word class. Nouns carry too much of the meaning to be guessed."""
    kinds = lemmas_of(old).keys() & {"VERB", "ADJ", "ADV"}
    own_lemmas = {lemma for lemmas in lemmas_of(old).values() for lemma in lemmas}
    return [
        word
        for word in prediction.best_words
        if word.islower()
        and word not in classes.BE_FORMS
        and any(lemmas_of(word).get(kind) and not own_lemmas & set(lemmas_of(word)[kind]) for kind in kinds)
    ]
