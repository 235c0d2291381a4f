"""The paper's extraction algorithm: marks a text's similar words, rare words and idioms, and glosses them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import lru_cache

from bot.checkers.confusables.dictionary import SimilarWords
from bot.checkers.confusables.likeness import Likeness
from bot.feedback.glosses.glossary import Glossary
from bot.feedback.glosses.levels import Level, dictionary_forms, level_of
from bot.feedback.glosses.phrases import PhraseFinder
from bot.feedback.glosses.records import Entry, Glossed
from bot.language.inflection import lemmas_of
from bot.language.lexicon import lexicon
from bot.language.word_classes import AUXILIARIES, PREPOSITIONS, PRONOUNS, QUANTIFIERS
from bot.language.words import Word, split_words

# The paper's stop words: all but nouns, verbs and adjectives; names; loanwords in katakana; and frequent words.
CONTENT_CLASSES = frozenset({"NOUN", "VERB", "ADJ"})
FUNCTION_WORDS = AUXILIARIES | PREPOSITIONS | PRONOUNS | QUANTIFIERS
KATAKANA = re.compile(r"[ァ-ー・]+(?:[,、;]|$)")
# A word with a well-known twin stays mistakable after it is learnt, until it is this frequent for the level.
FREQUENT_ZIPF = {Level.A1: 5.0, Level.A2: 4.9, Level.B1: 4.8, Level.B2: 4.7, Level.C1: 4.5, Level.C2: 4.3}
EASY_SLIPS = (Likeness.SAME_SOUND, Likeness.SWAPPED_LETTERS, Likeness.DOUBLED_LETTER)
MOST_SIMILAR = 2


class Reason(StrEnum):
    LISTED = "listed"
    IDIOM = "idiom"
    SIMILAR = "similar"
    RARE = "rare"


@dataclass(frozen=True)
class Mark:
    """A rare word that no dictionary has gets an entry with an empty gloss."""

    start: int
    end: int
    reason: Reason
    entry: Entry


_finder_of = lru_cache(maxsize=32)(PhraseFinder)


@dataclass(frozen=True)
class MistakableWords:
    glossary: Glossary
    level: Level
    similar: SimilarWords = field(repr=False)

    def marks(self, text: str) -> Iterator[Mark]:
        words, listed = split_words(text), self.glossary.listed()
        # An idiom's words look easy, so one of the learner's own level is still worth a gloss.
        idioms = (idiom for idiom, level in self.glossary.shipped.idioms.items() if level >= self.level)
        phrases = _finder_of(frozenset((*listed, *idioms)))
        position = 0
        while position < len(words):
            word = words[position]
            if found := phrases.at(words, position):
                headword, position = found
                reason = Reason.LISTED if headword in listed else Reason.IDIOM
                yield Mark(word.start, words[position - 1].end, reason, self.entry(headword))
                continue
            if not _is_stop_word(words, position) and (reason_to_mark := self._reason(word.lower)):
                yield Mark(word.start, word.end, reason_to_mark, self.entry(word.lower))
            position += 1

    def look_up(self, phrase: str) -> Entry:
        """Also finds an idiom from the way that it is used: "to make up my mind"."""
        entry, words = self.entry(phrase), split_words(phrase.removeprefix("to "))
        if entry.gloss or not words:
            return entry
        headword, end = PhraseFinder(self.glossary.shipped.idioms).at(words, 0) or ("", 0)
        return self.entry(headword if end == len(words) else phrase.removeprefix("to "))

    def entry(self, phrase: str) -> Entry:
        """The word's gloss, with the words that it is mistaken for and theirs."""
        entry = self.glossary.find(phrase) or Entry(_usual_form(phrase), "")
        twins = entry.similar or [Glossed(twin, "") for twin in self._twins(entry.headword) or self._twins(phrase)]
        similar = tuple(Glossed(twin, gloss or self.glossary.gloss(twin)) for twin, gloss in twins)
        return Entry(entry.headword, entry.gloss, entry.class_code, similar)

    def _reason(self, word: str) -> Reason | None:
        is_rare = level_of(word) > self.level
        is_frequent = max(map(lexicon().zipf, dictionary_forms(word))) >= FREQUENT_ZIPF[self.level]
        if (is_rare or not is_frequent) and self._twins(word):
            return Reason.SIMILAR
        return Reason.RARE if is_rare and not is_frequent and not self._is_loanword(word) else None

    def _twins(self, word: str) -> list[str]:
        """Well-known ones, and commoner words that are an easy slip away. None far rarer: nobody means those."""
        zipf = lexicon().zipf
        return [
            twin
            for twin, likeness, is_well_known in self.similar.neighbours(word)
            if (zipf(twin) > zipf(word) - 1.5 if is_well_known else likeness in EASY_SLIPS and zipf(twin) > zipf(word))
        ][:MOST_SIMILAR]

    def _is_loanword(self, word: str) -> bool:
        return self.glossary.language == "ja" and KATAKANA.match(self.glossary.gloss(word)) is not None


def _is_stop_word(words: Sequence[Word], position: int) -> bool:
    """Unknown words are stop words too: they are the spelling checker's."""
    word = words[position]
    opens_sentence = position == 0 or words[position - 1].text in '.!?"'
    is_name = lexicon().is_name(word.text) or not (word.text.islower() or (opens_sentence and word.text.istitle()))
    if word.fixed or is_name or word.lower in FUNCTION_WORDS or "'" in word.text or word.text not in lexicon():
        return True
    word_classes = lemmas_of(word.lower).keys()
    return not word_classes & CONTENT_CLASSES if word_classes else len(word.text) < 5 or word.lower.endswith("ly")


def _usual_form(phrase: str) -> str:
    is_dictionary_form = any(phrase in lemmas for lemmas in lemmas_of(phrase).values())
    return phrase if is_dictionary_form else dictionary_forms(phrase)[:2][-1]
