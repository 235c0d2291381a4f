"""Errors at the rates at which they were seen: in corrected learner text, mined frames and confusion sets."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise, product

from spacy.tokens import Token

from bot.checkers.frames.frame import Frame, preposition_of
from bot.language import word_classes as classes
from bot.language.syntax import word_at
from bot.language.words import split_words
from bot.training.spotter.alignment import Pair, tag_pair
from bot.training.spotter.errors.slip import Slip, add_after, drop, is_clitic, put, slip

# Added to each count of chances, so that an error seen once does not get a high rate.
SMOOTHING = 25
MAX_RATE = 0.14
CONFUSION_SET_RATE = 0.015
FRAME_RATE = 0.06


class ObservedSlips:
    """Rates are keyed by the right word alone, and by that word with the one before it."""

    def __init__(self) -> None:
        self._instead: defaultdict[tuple[str, str], dict[str, float]] = defaultdict(dict)
        self._added_after: defaultdict[str, dict[str, float]] = defaultdict(dict)

    def learn_from(self, pairs: Iterable[Pair]) -> None:
        chances: Counter[tuple[str, str]] = Counter()
        slips: Counter[tuple[str, str, str]] = Counter()
        for pair in pairs:
            for before, word in pairwise(["", *(word.lower for word in split_words(pair.right))]):
                chances.update({("", word), (before, word)})
            tagged = tag_pair(pair)
            for position, wrong, right in tagged.changes:
                before = tagged.words[position - 1].lower if position else ""
                slips[before, right, wrong] += bool(before) and (
                    wrong in classes.PREPOSITIONS or right in classes.PREPOSITIONS
                )
                # Verb forms need a parse to be lifelike, so the rules make those.
                is_local = tagged.word_tags[position] in ("SIMILAR", "FAMILY", "OTHER", right) if wrong else True
                slips["", right, wrong] += bool(right) and is_local and right not in classes.AUXILIARIES
        for (before, right, wrong), count in (+slips).items():
            if not right:
                self._added_after[before][wrong] = min(MAX_RATE, count / (chances["", before] + SMOOTHING))
            elif before or count > 1:
                self._instead[before, right][wrong] = min(MAX_RATE, count / (chances[before, right] + SMOOTHING))

    def add_confusion_sets(self, languages: Sequence[Mapping[str, Sequence[str]]]) -> None:
        for sets in languages:
            for right, rivals in sets.items():
                rates = self._instead["", right]
                for wrong in rivals:
                    rates[wrong] = rates.get(wrong, 0.0) + CONFUSION_SET_RATE / len(languages) / len(rivals)

    def add_frames(self, frames: Iterable[Frame]) -> None:
        """Only a wrong or missing preposition: whether one is needless depends on the object."""
        for pattern in (pattern for frame in frames for pattern in frame.patterns):
            if right := preposition_of(pattern.corrections[0]):
                for head, label in product(pattern.heads, pattern.error.labels):
                    rates = self._instead[head.partition("/")[0], right]
                    rates.setdefault(preposition_of(label), FRAME_RATE / len(pattern.error.labels))

    def __call__(self, word: Token) -> Iterator[Slip]:
        if is_clitic(word) or word_at(word, 1).startswith(("'", "’", "n'", "n’")):
            return
        before = (word.nbor(-1).lower_, word.nbor(-1).lemma_) if word.i else ()
        for key in dict.fromkeys(("", *before)) if not (word.lower_ == "to" and word.dep_ == "mark") else ():
            for wrong, rate in self._instead.get((key, word.lower_), {}).items():
                yield from slip(rate, put(word, wrong) if wrong else drop(word))
        if word_at(word, 1).isalpha() and word_at(word, 1) not in classes.PREPOSITIONS:
            for wrong, rate in (self._added_after.get(word.lower_) or self._added_after.get(word.lemma_, {})).items():
                yield from slip(rate, add_after(word, wrong))
