"""Errors at the rates at which they were seen: in corrected learner text, mined frames and confusion sets."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise

from spacy.tokens import Token

from bot.language import word_classes as classes
from bot.language.syntax import word_at
from bot.language.words import split_words
from bot.training.spotter.alignment import Pair, tag_pair
from bot.training.spotter.errors.slip import Slip, add_after, drop, is_clitic, put, slip

# Added to each count of chances, so that an error seen once does not get a high rate.
SMOOTHING = 25
MAX_RATE = 0.14
CONFUSION_SET_RATE = 0.03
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

    def add_confusion_sets(self, sets: Mapping[str, Iterable[str]], share: float) -> None:
        for right, wrongs in sets.items():
            others = [wrong for wrong in wrongs if wrong in classes.PREPOSITIONS]
            for wrong in others:
                rates = self._instead["", right]
                rates[wrong] = rates.get(wrong, 0.0) + share * CONFUSION_SET_RATE / len(others)

    def add_frame(self, head: str, wrong: str, right: str) -> None:
        """An empty preposition stands for the direct object."""
        (self._instead[head, right] if right else self._added_after[head])[wrong] = FRAME_RATE

    def __call__(self, word: Token) -> Iterator[Slip]:
        if is_clitic(word) or word_at(word, 1).startswith(("'", "’", "n'", "n’")):
            return
        before = (word.nbor(-1).lower_, word.nbor(-1).lemma_) if word.i else ()
        for key in dict.fromkeys(("", *before)) if word.tag_ != "TO" else ():
            for wrong, rate in self._instead.get((key, word.lower_), {}).items():
                yield from slip(rate, put(word, wrong) if wrong else drop(word))
        if word_at(word, 1).isalpha() and word_at(word, 1) not in classes.PREPOSITIONS:
            for wrong, rate in (self._added_after.get(word.lower_) or self._added_after.get(word.lemma_, {})).items():
                yield from slip(rate, add_after(word, wrong))
