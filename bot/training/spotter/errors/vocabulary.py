"""Errors in single words: comparatives, word form, the wrong verb, look-alikes and typing."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from random import Random

from spacy.tokens import Token

from bot.language.edits import Edit
from bot.language.families import family_of
from bot.language.inflection import inflect, lemmas_of, regular_form
from bot.language.lexicon import lexicon
from bot.language.syntax import child, neighbour
from bot.training.spotter.errors.slip import Slip, add_before, drop, is_clitic, put, reinflect, slip

KEY_ROWS = ("qwertyuiop", "asdfghjkl", "zxcvbnm")
SOUND_SPELLINGS = (
    (r"([a-z])\1", r"\1"), (r"(?<=[aeiou])([lstrnmfpc])(?=[aeiouy]|$)", r"\1\1"), ("ie", "ei"), ("ei", "ie"),
    ("ea", "e"), ("ou", "o"), ("ph", "f"), ("c(?=[ei])", "s"), ("s", "c"), ("tion", "cion"), ("e$", ""), ("y", "i"),
    ("l", "r"), ("r", "l"), ("v", "b"), ("th", "t"), ("wh", "w"), ("ght", "gth"), ("(?<=.)a", "e"), ("(?<=.)e", "a"),
    ("(?<=.)i", "e"), ("(?<=.)e", "i"), ("(?<=.)o", "u"), ("(?<=.)u", "a"), ("^s(?=[ptc])", "es"),
)  # fmt: skip
NEAR_VERBS = {
    "make": "do take have", "do": "make play", "take": "make do get", "have": "make take do", "give": "make do",
    "tell": "say speak", "say": "tell", "speak": "say talk", "spend": "pass", "miss": "lose", "lend": "borrow",
    "teach": "learn", "watch": "look", "hear": "listen", "raise": "rise grow", "ask": "make do", "pay": "put make",
    "earn": "win", "meet": "know", "wear": "use", "gain": "learn win", "keep": "protect", "catch": "take",
}  # fmt: skip


def comparison(word: Token) -> Iterator[Slip]:
    after = neighbour(word, 1)
    if word.tag_ in ("JJR", "JJS", "RBR") and word.lower_ not in ("more", "most", "less", "least"):
        degree = "most" if word.tag_ == "JJS" else "more"
        yield from slip(0.1 if degree == "more" else 0.04, add_before(word, degree))
        yield from slip(0.08, put(word, f"{degree} {word.lemma_}"))
        yield from slip(
            0.05 if degree == "most" or any(w.lower_ == "than" for w in word.sent) else 0, put(word, word.lemma_)
        )
        yield from slip(0.03, reinflect(word, "JJR" if degree == "most" else "JJS"))
    elif word.lower_ in ("more", "most") and after is not None and after.tag_ == "JJ" and word.head == after:
        yield from slip(
            0.03, drop(word), put(after, regular_form(after.lower_, "JJR" if word.lower_ == "more" else "JJS"))
        )
        yield from slip(0.05 * any(w.lower_ == "than" for w in word.sent), drop(word))
        yield from slip(0.05 * (word.lower_ == "most"), put(word, "more"))
    elif word.lower_ == "than":
        for wrong in ("that", "then", "as"):
            yield from slip(0.03, put(word, wrong))


def word_form(word: Token) -> Iterator[Slip]:
    if word.pos_ not in ("ADJ", "ADV", "NOUN", "VERB") or word.tag_ in ("NNS", "VBZ", "VBD") or len(word) < 4:
        return
    relatives = [
        other
        for other in sorted(family_of(word.lower_))
        if lexicon().zipf(other) > max(3.3, lexicon().zipf(word.lower_) - 1.2)
        and word.lemma_ not in lemmas_of(other).get(word.pos_, ())
        and (word.pos_ == "ADJ" or word.pos_ not in lemmas_of(other))
    ]
    for other in relatives:
        is_participle_pair = word.pos_ == "ADJ" and re.sub("(ed|ing)$", "", other) == re.sub(
            "(ed|ing)$", "", word.lower_
        )
        is_adverb_pair = word.lower_.endswith("ly") and "ADJ" in lemmas_of(other)
        rate = 0.07 if is_participle_pair or is_adverb_pair else 0.03 if word.pos_ == "ADJ" else 0.012
        if word.pos_ == "ADJ" or not other.endswith(("ed", "ing")):
            yield from slip(rate if is_participle_pair or is_adverb_pair else rate / len(relatives), put(word, other))


def wrong_verb(verb: Token) -> Iterator[Slip]:
    if verb.pos_ == "VERB" and (noun := child(verb, "obj", "iobj")) is not None:
        for wrong in NEAR_VERBS.get(verb.lemma_, "").split() if noun.tag_ != "WP" else ():
            yield from slip(0.004 if verb.lemma_ == "have" else 0.025, put(verb, inflect(wrong, verb.tag_)))


def apostrophe(word: Token) -> Iterator[Slip]:
    if is_clitic(word) and word.tag_ != "POS" and re.search("['’]", word.text):
        yield from slip(0.06, Edit(word.idx, word.idx + len(word), re.sub("['’]", "", word.text)))


@dataclass(frozen=True)
class Typing:
    random: Random

    def __call__(self, word: Token) -> Iterator[Slip]:
        if not word.is_alpha or not word.is_lower or not word.whitespace_ or is_clitic(word):
            return
        # Drawn before they are built, since most words will be left alone.
        if len(word) > 2 and self.random.random() < 0.1:
            yield from slip(0.06, put(word, self._misspelt(word.text)))
        if len(word) > 1 and self.random.random() < 0.1 and (others := _look_alikes(word.text)):
            weights = [3 ** lexicon().zipf(other) for other in others]
            yield from slip(0.07, put(word, self.random.choices(others, weights)[0]))
        if word.text in SPLIT_COMPOUNDS:
            yield from slip(0.06, put(word, SPLIT_COMPOUNDS[word.text]))
        if (after := neighbour(word, 1)) is not None and after.is_alpha:
            is_usual = f"{word} {after}" in ("a lot", "every day", "in fact", "at least", "each other", "of course")
            yield from slip(0.08 if is_usual else 0.0003, Edit(word.idx + len(word), after.idx, ""))
        yield from slip(0.0004, add_before(word, word.text))

    def _misspelt(self, word: str) -> str:
        pattern, spelling = self.random.choice(SOUND_SPELLINGS)
        if (by_sound := re.sub(pattern, spelling, word, count=1)) != word:
            return by_sound
        at = self.random.randrange(1, len(word))
        row = next((row for row in KEY_ROWS if word[at] in row), word[at])
        key = self.random.choice(row[max(0, row.index(word[at]) - 1) : row.index(word[at]) + 2])
        head, tail = word[:at], word[at + 1 :]
        return self.random.choice(
            (head + tail, head + key + tail, head + key + word[at:], head[:-1] + word[at] + head[-1] + tail)
        )


SPLIT_COMPOUNDS = {
    word.replace(" ", ""): word
    for word in "some times,some thing,any thing,every thing,every one,every body,my self,them selves,with out,"
    "home work,week end,now adays,al though,some one,any way,out side,home town,may be,class mates".split(",")
}


@lru_cache(maxsize=20_000)
def _look_alikes(word: str) -> list[str]:
    """Real words that a slip of the finger or the ear turns this one into."""
    near = lexicon().spelt_like(word, 2 if len(word) > 6 else 1)
    others = [other for other in near if other[0] == word[0] or len(word) > 4] + 4 * lexicon().sounding_like(word)
    lemmas = {lemma for found in lemmas_of(word).values() for lemma in found}
    return [
        other
        for other in others
        if lexicon().zipf(other) > 3.2
        and not lexicon().is_name(other)
        and not lemmas & {lemma for found in lemmas_of(other).values() for lemma in found}
    ]


RULES = (comparison, word_form, wrong_verb, apostrophe)
