"""The spotter's tags. Lower-case tags are words to put in; upper-case ones are operations.

The adapter's heads are indexed by these lists, so a change here means training again.
"""

from rapidfuzz.distance import OSA

from bot.language import word_classes as classes
from bot.language.families import family_of
from bot.language.inflection import WORD_CLASSES, forms_of, intended_lemmas
from bot.language.lexicon import lexicon

KEEP = "KEEP"
DELETE = "DELETE"
JOIN = "JOIN"  # to the next word
POSSESSIVE = "POSSESSIVE"
NOT_POSSESSIVE = "NOT_POSSESSIVE"
# These three leave the choice of word to the masked model.
SIMILAR = "SIMILAR"  # a word that looks or sounds alike
FAMILY = "FAMILY"  # another form in the word's family
OTHER = "OTHER"

FORMS = {
    "BASE": ("NN", "VB", "JJ"),
    "S_FORM": ("NNS", "VBZ"),
    "PAST": ("VBD",),
    "PARTICIPLE": ("VBN",),
    "ING_FORM": ("VBG",),
    "COMPARATIVE": ("JJR",),
    "SUPERLATIVE": ("JJS",),
}
MOVES = {f"MOVE{places:+}": places for places in (-4, -3, -2, -1, 1, 2, 3, 4)}

_FUNCTION_WORDS = (
    classes.ARTICLES
    | classes.PREPOSITIONS
    | classes.DEMONSTRATIVES
    | classes.QUANTIFIERS
    | classes.PRONOUNS
    | classes.WH_WORDS
    | classes.CONJUNCTIONS
    | classes.AUXILIARIES
    | classes.NEGATED_AUXILIARIES
    | {"there", "not", "no", "one", "like", "very"}
)
_SWAPPED_WORDS = {"too", "then", "either", "others", "anything", "something", "anyone", "ever", "ago", "such", "well"}

WORD_TAGS = (
    *(KEEP, DELETE, JOIN, POSSESSIVE, NOT_POSSESSIVE, SIMILAR, FAMILY, OTHER),
    *FORMS,
    *MOVES,
    *sorted(_FUNCTION_WORDS | classes.CONTRACTIONS | _SWAPPED_WORDS),
)
GAP_TAGS = (KEEP, OTHER, *sorted(_FUNCTION_WORDS))
WORD_TAG_INDEX = {tag: index for index, tag in enumerate(WORD_TAGS)}
GAP_TAG_INDEX = {tag: index for index, tag in enumerate(GAP_TAGS)}


def inflections(word: str, form: str) -> dict[str, str]:
    """What a tag of FORMS can make of a word, by word class."""
    found: dict[str, str] = {}
    for tag in FORMS[form]:
        word_class = WORD_CLASSES[tag[:2]]
        for lemma in intended_lemmas(word).get(word_class, ()):
            spellings = (lemma,) if form == "BASE" else forms_of(lemma, tag)
            if new := next((new for new in spellings if new != word and new in lexicon()), None):
                found.setdefault(word_class, new)
    return found


def possessives(word: str) -> list[str]:
    return [f"{word[:-1]}'s", f"{word}'", f"{word}'s"] if word.endswith("s") else [f"{word}'s"]


def not_possessives(word: str) -> list[str]:
    return [word.replace("'", ""), word.removesuffix("'s")] if "'" in word else []


def replacement_tag(old: str, new: str) -> str:
    """The tag that turns one lower-case word into another."""
    if new in WORD_TAG_INDEX and (old in lexicon() or new in classes.CONTRACTIONS):
        return new
    if new in possessives(old):
        return POSSESSIVE
    if new in not_possessives(old):
        return NOT_POSSESSIVE
    for form in FORMS:
        if new in inflections(old, form).values():
            return form
    if old not in lexicon():
        return SIMILAR
    if new in family_of(old):
        return FAMILY
    is_alike = OSA.distance(old, new) <= (1 if len(new) < 5 else 2) or new in lexicon().sounding_like(old)
    return SIMILAR if is_alike else OTHER


def splits(word: str) -> list[str]:
    """Two common words run together: "everyday", "alot"."""
    halves = [(word[:cut], word[cut:]) for cut in range(1, len(word) - 1)]
    return [
        f"{first} {second}"
        for first, second in halves
        if (len(first) > 1 or first in "ai") and min(lexicon().zipf(first), lexicon().zipf(second)) >= 4.5
    ]


def unlikeness(old: str, new: str) -> float:
    """How unlikely it is that someone who meant `new` wrote `old`, on the masked model's scale."""
    if new in lexicon().sounding_like(old):
        return 0.0
    return 2.5 * (OSA.distance(old, new) - 1) + 1.5 * (old[0] != new[0])
