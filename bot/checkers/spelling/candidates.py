"""What the writer of an unknown word may have meant, and how likely each slip is."""

import re
from functools import lru_cache

from rapidfuzz.distance import OSA

from bot.checkers.spotter.tags import splits
from bot.language import word_classes as classes
from bot.language.inflection import REGULAR_ENDINGS, WORD_CLASSES, inflect, intended_lemmas, regular_form
from bot.language.lexicon import lexicon

# Spellings that learners hear as the same, in the order that they are folded together.
SAME_SOUNDS = (
    ("ph", "f"), ("(ti|ci|ssi|si)(?=[aeo])", "sh"), ("c(?=[eiy])|z", "s"), ("ck|c|q", "k"), ("gh", ""), ("wh", "w"),
    ("th", "t"), ("r", "l"), ("v", "b"), ("^es(?=[ptk])", "s"), ("e$", ""), ("[aeiouy]+", "a"), (r"(.)\1", r"\1"),
)  # fmt: skip
EDIT_COST = 4.0
# A regular ending on an irregular word is no slip at all: the learner meant it.
IRREGULAR_FORM_COST = -2.0
MIN_IRREGULAR_ZIPF = 3.5
MOST_CANDIDATES = 25


@lru_cache(maxsize=5000)
def candidates_for(word: str) -> dict[str, float]:
    """Each candidate with its cost, on the masked model's scale: lower is likelier."""
    reach = 1 if len(word) < 4 else 2 if len(word) < 8 else 3
    costs = {near: _cost(word, near) for near in lexicon().spelt_like(word, reach)}
    costs |= {split: EDIT_COST * (0.5 if split.startswith("a ") else 1.25) for split in splits(word)}
    costs |= {
        contraction: _cost(word.replace("'", ""), contraction.replace("'", "")) + 1
        for contraction in _contractions(word)
    }
    costs |= dict.fromkeys(_irregular_forms(word), IRREGULAR_FORM_COST)
    likeliest = sorted(costs, key=lambda near: costs[near] - lexicon().zipf(near.split()[-1]))
    return {near: costs[near] for near in likeliest[:MOST_CANDIDATES]}


def _cost(word: str, meant: str) -> float:
    edits: float = OSA.distance(word, meant)
    if _undoubled(word) == _undoubled(meant):
        return EDIT_COST / 4
    if sorted(word) == sorted(meant):
        return EDIT_COST * (min(edits, 1.5) - 0.35)
    if _by_ear(word) == _by_ear(meant):
        edits = 0.55 * edits + 0.1
    elif len(word) < len(meant):
        edits -= 0.15  # letters are dropped more often than added
    return EDIT_COST * edits + 2.5 * (word[0] != meant[0]) + 1.0 * lexicon().is_name(meant)


def _undoubled(word: str) -> str:
    return re.sub(r"(.)\1", r"\1", word)


@lru_cache(maxsize=20_000)
def _by_ear(word: str) -> str:
    for spelling, sound in SAME_SOUNDS:
        word = re.sub(spelling, sound, word)
    return word


def _contractions(word: str) -> list[str]:
    bare = word.replace("'", "")
    near = [known for known in sorted(classes.CONTRACTIONS) if OSA.distance(bare, known.replace("'", "")) <= 1]
    return near if "'" in word or bare.endswith("nt") else []


def _irregular_forms(word: str) -> list[str]:
    """For a regular ending on an irregular word: "goed", "childs", "gooder"."""
    forms = [
        form
        for tag, ending in REGULAR_ENDINGS.items()
        if word.endswith(ending)
        for lemma in intended_lemmas(word).get(WORD_CLASSES[tag[:2]], ())
        if word in (regular_form(lemma, tag), lemma + ending, lemma + lemma[-1] + ending)
        and lexicon().zipf(lemma) >= MIN_IRREGULAR_ZIPF
        and (form := inflect(lemma, tag))
    ]
    return [form for form in forms if form != word and form in lexicon()]
