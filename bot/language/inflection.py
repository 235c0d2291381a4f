"""Lemmas and word forms, by Penn Treebank tag."""

import re
from functools import lru_cache

import lemminflect

WORD_CLASSES = {"NN": "NOUN", "VB": "VERB", "JJ": "ADJ", "RB": "ADV"}
BASE_TAGS = frozenset({"NN", "NNP", "NNPS", "JJ", "RB"})
# Forms that the dictionary lacks, or gives to a rarer word first.
LEMMAS = {
    "VERB": {
        **dict.fromkeys(("'m", "m", "'re", "re", "'s", "s", "am", "is", "are", "was", "were"), "be"),
        **dict.fromkeys(("'ve", "ve", "'d"), "have"),
        "born": "bear",
        "gon": "go",
    },
    "NOUN": {"people": "people", "clothes": "clothes", "data": "data", "media": "media", "leaves": "leaf"},
    "ADJ": {"better": "good", "best": "good", "worse": "bad", "worst": "bad", "more": "more", "most": "most"},
    "ADV": {"more": "more", "most": "most"},
}
CLITICS = {"n't": "not", "nt": "not", "'ll": "will", "ll": "will", "wo": "will", "ca": "can", "'d": "would"}
PRESENT_TAGS = ("VB", "VBP")
REGULAR_ENDINGS = {"NNS": "s", "VBZ": "s", "VBD": "ed", "VBN": "ed", "VBG": "ing", "JJR": "er", "JJS": "est"}


@lru_cache(maxsize=100_000)
def lemma_of(word: str, tag: str) -> str:
    """The dictionary form, in lower case."""
    word = word.lower().replace("’", "'")
    word_class = WORD_CLASSES.get(tag[:2])
    if word_class is None or tag in BASE_TAGS:
        return CLITICS.get(word, word) if tag in ("MD", "RB") else word
    if word in LEMMAS[word_class]:
        return LEMMAS[word_class][word]
    lemmas: tuple[str, ...] = lemminflect.getAllLemmas(word, word_class).get(word_class, ())
    if tag in PRESENT_TAGS and (word in lemmas or not lemmas):
        return word
    if not lemmas and word.isalpha() and word.isascii():
        lemmas = lemminflect.getAllLemmasOOV(word, word_class).get(word_class, ())
    return next((lemma for lemma in lemmas if lemma != word), word)


@lru_cache(maxsize=50_000)
def lemmas_of(word: str) -> dict[str, tuple[str, ...]]:
    """Every lemma that the dictionary has for a form, by word class."""
    return dict(lemminflect.getAllLemmas(word.lower()))


@lru_cache(maxsize=50_000)
def forms_of(lemma: str, tag: str) -> tuple[str, ...]:
    """The dictionary's forms, the usual one first. Empty for an unknown word."""
    return tuple(lemminflect.getInflection(lemma, tag, inflect_oov=False))


def inflect(lemma: str, tag: str) -> str | None:
    return next(iter(forms_of(lemma, tag)), None)


def regular_form(lemma: str, tag: str) -> str:
    """The form that the regular rule gives, right or not: "goed", "childs"."""
    ending = REGULAR_ENDINGS[tag]
    if re.search(r"[^aeiou]y$", lemma) and ending != "ing":
        return lemma[:-1] + ("ies" if ending == "s" else "i" + ending)
    if ending == "s":
        return lemma + ("es" if re.search(r"(s|x|z|ch|sh)$", lemma) else "s")
    return lemma.removesuffix("e") + ending


@lru_cache(maxsize=50_000)
def intended_lemmas(word: str) -> dict[str, tuple[str, ...]]:
    """Like `lemmas_of`, but a form that the dictionary lacks is read by its ending: "goed" is from "go"."""
    if known := lemmas_of(word):
        return known
    guessed: dict[str, tuple[str, ...]] = {}
    for tag, ending in REGULAR_ENDINGS.items():
        stem, word_class = word.removesuffix(ending), WORD_CLASSES[tag[:2]]
        stems = (stem, stem + "e", stem.removesuffix("e"), re.sub("ie?$", "y", stem), re.sub(r"(.)\1$", r"\1", stem))
        for base in stems if stem != word else ():
            if word_class not in guessed and word_class in lemmas_of(base):
                guessed[word_class] = lemmas_of(base)[word_class]
    return guessed
