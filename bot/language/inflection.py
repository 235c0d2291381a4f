"""Lemmas and word forms, by Penn Treebank tag."""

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
