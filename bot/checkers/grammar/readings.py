"""Gives each word its classes, from the grammar's lists, the dictionary and the tagger."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from bot.checkers.grammar.leaves import Leaf
from bot.checkers.grammar.rules import Grammar
from bot.language.edits import opens_sentence
from bot.language.inflection import BASE_TAGS, forms_of, lemma_of, lemmas_of
from bot.language.lexicon import lexicon
from bot.language.sounds import indefinite_article
from bot.language.word_classes import DO_FORMS, MODALS

VERB_TAGS = ("VB", "VBZ", "VBD", "VBN", "VBG")
TAGS_BY_CLASS = {"NOUN": ("NN", "NNS"), "VERB": VERB_TAGS, "ADJ": ("JJ", "JJR", "JJS"), "ADV": ("RB",)}
# The least chance of any class that the dictionary gives a word, and of any form within the class that it has.
DICTIONARY_CHANCE = 1e-4
FORM_SHARE = 0.004
COMMAND_CHANCE, QUESTION_CHANCE = 0.06, 0.03
UNLISTED_SHARE = 0.001
HELPERS = DO_FORMS | MODALS
LONGEST_PHRASE = 4
QUOTATION_COST = 3.0
SOUNDS = {"a": ["consonant"], "an": ["vowel"], None: ["consonant", "vowel"]}
YEAR = re.compile(r"(1[0-9]|20)\d\d")


class Reading(NamedTuple):
    """The cost is minus the logarithm of its chance."""

    category: str
    start: int
    end: int
    features: int
    cost: float


def readings_of(grammar: Grammar, leaves: Sequence[Leaf]) -> list[Reading]:
    readings = list(_quotations(grammar, leaves))
    words = [leaf.word for leaf in leaves]
    for start, leaf in enumerate(leaves):
        shared = _shape(grammar, leaf)
        is_asked = words[-1] == "?" and not HELPERS.isdisjoint(words[: max(0, start - 1)])
        for (category, features), chance in _classes(grammar, leaf, is_asked).items():
            readings.append(Reading(category, start, start + 1, features | shared, -math.log(min(chance, 1))))
        for end in range(start + 2, min(start + LONGEST_PHRASE, len(leaves)) + 1):
            for entry in grammar.words.get(" ".join(words[start:end]), ()):
                readings.append(Reading(entry.category, start, end, entry.features | shared, 0.0))
    return readings


def _quotations(grammar: Grammar, leaves: Sequence[Leaf]) -> Iterator[Reading]:
    """Any quoted words can serve as a name."""
    features = grammar.bits("sg", "pl", "vowel", "consonant")
    for quotation, group in groupby(range(len(leaves)), key=lambda place: leaves[place].quotation):
        if quotation and (places := [place for place in group if leaves[place].word not in ",.!?"]):
            yield Reading("Name", places[0], places[-1] + 1, features, QUOTATION_COST)


def _shape(grammar: Grammar, leaf: Leaf) -> int:
    """The features that show in how a word is written. An article's sound is the one that it wants after it."""
    sounds = [] if leaf.word in ("a", "an") else SOUNDS[indefinite_article(leaf.span[0].text)]
    return grammar.bits(*sounds, *["neg"] * leaf.is_negated, *["time"] * bool(YEAR.fullmatch(leaf.word)))


def _classes(grammar: Grammar, leaf: Leaf, is_asked: bool) -> dict[tuple[str, int], float]:
    classes: dict[tuple[str, int], float] = {}
    listed = grammar.words.get(leaf.word, ())
    for category, features, tags in listed:
        chance = sum(leaf.chances.get(tag, 0) for tag in tags) if tags else 1
        classes[category, features] = max(chance, DICTIONARY_CHANCE)
    if leaf.is_negated:
        return {key: chance for key, chance in classes.items() if key[0][0] != '"'}
    may_be_name = not leaf.span.text.islower() and leaf.word != "i"
    for tag, chance in _open_tags(leaf, is_asked).items():
        entry = grammar.tags.get(tag)
        if entry is None or (leaf.word in grammar.closed and not (may_be_name and tag == "NNP")):
            continue
        if all(other.category != entry.category for other in listed):
            lemma = lemma_of(leaf.word, tag) if entry.category == "V" else leaf.word
            features = entry.features | grammar.classes.get((entry.category, lemma), 0)
            if tag == "NNS":
                features |= grammar.classes.get(("N", lemma_of(leaf.word, tag)), 0) & ~grammar.features["sg"]
            classes[entry.category, features] = classes.get((entry.category, features), 0) + chance
    return classes


def _open_tags(leaf: Leaf, is_asked: bool) -> Mapping[str, float]:
    """The tagger says how likely a noun or a verb is. The dictionary says which forms of it the word can be."""
    chances = dict(leaf.chances)
    if present := chances.pop("VBP", 0):
        chances["VB"] = chances.get("VB", 0) + present
    if leaf.span.text.islower() and lemmas_of(leaf.word):
        for name, noun in (("NNP", "NN"), ("NNPS", "NNS")):
            if name in chances:
                chances[noun] = chances.get(noun, 0) + chances.pop(name)
    known = _dictionary_tags(leaf.word)
    if opens_sentence(leaf.span[0]) and not lexicon().is_name(leaf.word):
        # The tagger takes many a first word for a name, just for its capital, and seldom expects a command.
        named = chances.get("NNP", 0) + chances.get("NNPS", 0)
        for tag in (tag for tags in known.values() for tag in tags):
            chances[tag] = chances.get(tag, 0) + max(named / 2, COMMAND_CHANCE * (tag == "VB"))
    if is_asked and "VB" in known.get("VERB", ()):
        # It has met few questions too, and takes "the film end" in one for a noun phrase.
        chances["VB"] = max(chances.get("VB", 0), QUESTION_CHANCE)
    for tag in _doubtful_tags(known):
        if tag in chances:
            chances[tag] *= UNLISTED_SHARE
    for word_class, forms in known.items():
        if word_class in ("NOUN", "VERB"):
            stray = sum(chances.pop(tag, 0) for tag in TAGS_BY_CLASS[word_class] if tag not in forms)
            total = stray + sum(chances.get(tag, 0) for tag in forms)
            for tag in forms:
                chances[tag] = max(chances.get(tag, 0) + stray / len(forms), total * FORM_SHARE)
        for tag in forms:
            chances[tag] = max(chances.get(tag, 0), DICTIONARY_CHANCE)
    total = sum(chances.values())
    return {tag: chance / total for tag, chance in chances.items()}


def _doubtful_tags(known: Mapping[str, list[str]]) -> list[str]:
    """A tagger bends any word to its place: "seems" between two nouns is a noun. The dictionary is firm on verbs."""
    if "VERB" not in known:
        return list(VERB_TAGS) if known else []
    if {"VB", "VBG", "VBN"}.isdisjoint(known["VERB"]):
        return [tag for word_class, tags in TAGS_BY_CLASS.items() if word_class not in known for tag in tags] + [
            "IN",
            "UH",
        ]
    return ["IN"] if "NOUN" in known or "VBN" not in known["VERB"] else ["IN", "NN", "NNS", "RB"]


@lru_cache(maxsize=50_000)
def _dictionary_tags(word: str) -> dict[str, list[str]]:
    found = {}
    for word_class, lemmas in lemmas_of(word).items():
        tags = [tag for tag in TAGS_BY_CLASS.get(word_class, ()) if any(_is_form(word, lemma, tag) for lemma in lemmas)]
        if tags:
            found[word_class] = tags
    return found


def _is_form(word: str, lemma: str, tag: str) -> bool:
    if tag in BASE_TAGS:
        return word == lemma
    forms = forms_of(lemma, tag)
    # The dictionary lists a singular among the plurals wherever the noun can be uncountable.
    return word in (forms[:1] if tag == "NNS" and word == lemma else forms)
