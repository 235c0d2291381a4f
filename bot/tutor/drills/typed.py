"""Reads a typed answer as the learner meant it."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import islice, product

from bot.feedback.drills import Item
from bot.language.inflection import intended_lemmas
from bot.language.words import PLAIN_MARKS

Words = tuple[str, ...]

WORD = re.compile(r"[^\W_]+(?:'[^\W_]+)*(?:(?<=s)'(?!\w))?")
QUOTED = re.compile(r"'(.*)'")
DASHES = re.compile(r"[-‐‑‒–—―−ー_×∅]+\.?")
NO_WORD = {("nothing",), ("none",), ("no", "word"), ("x",), ("0",), ("ø",)}
WHOLE_CONTRACTIONS = {"can't": "can not", "cannot": "can not", "won't": "will not", "shan't": "shall not"}
ENDINGS = {
    "n't": ("not",),
    "'m": ("am",),
    "'re": ("are",),
    "'ve": ("have",),
    "'ll": ("will",),
    "'d": ("would", "had"),
    "'s": ("is", "has"),
}
# After any other word, 's may be a possessive.
TAKES_IS = frozenset("he she it that there here what who where how when everyone nobody".split())
MOST_READINGS = 16
MOST_WORDS_BETWEEN = 2


def words_of(text: str) -> Words:
    """Without case, width, spacing, the shape of quotes, or any mark but an apostrophe."""
    plain = unicodedata.normalize("NFKC", text.translate(PLAIN_MARKS)).casefold().replace("`", "'").strip()
    return tuple(WORD.findall(quoted[1] if (quoted := QUOTED.fullmatch(plain)) else plain))


def can_be_typed(item: Item) -> bool:
    """False where the lesson is a capital or a mark, which marking would forgive."""
    return words_of(item.answer) not in map(words_of, item.wrong)


def means_no_word(text: str) -> bool:
    return bool(DASHES.fullmatch(unicodedata.normalize("NFKC", text).strip(' "“”()'))) or words_of(text) in NO_WORD


def same_words(first: str, second: str) -> bool:
    """A contraction is the same as its full form."""
    return not set(_readings(words_of(first))).isdisjoint(_readings(words_of(second)))


def gives(text: str, item: Item, option: str) -> bool:
    """True if the text is the option, alone or with as much of the sentence around it as the learner cared to type."""
    if not option and means_no_word(text):
        return True
    before, after, typed = words_of(item.before), words_of(item.after), set(_readings(words_of(text)))
    # That no word goes there shows only between its neighbours.
    least = 0 if option else 1
    for left, right in product(range(min(least, len(before)), len(before) + 1), range(len(after) + 1)):
        words = (*before[len(before) - left :], *words_of(option), *after[:right])
        if words and right >= min(least, len(after)) and not typed.isdisjoint(_readings(words)):
            return True
    return False


def filling(text: str, item: Item) -> str | None:
    """What stands in the gap, if the text is the whole sentence with no other change."""
    words, before, after = words_of(text), words_of(item.before), words_of(item.after)
    end = len(words) - len(after)
    is_whole = end >= len(before) and words[: len(before)] == before and words[end:] == after
    return " ".join(words[len(before) : end]) if is_whole else None


def uses(text: str, phrase: str, *, in_any_form: bool) -> bool:
    """The phrase's words must come in order, and close together: "listened carefully to" uses "listen to"."""
    wanted = next(_readings(words_of(phrase)))
    return any(
        _follows(words[start:], wanted, in_any_form)
        for words in _readings(words_of(text))
        for start in range(len(words))
    )


def _follows(words: Words, wanted: Words, in_any_form: bool) -> bool:
    if not words or not (words[0] == wanted[0] or (in_any_form and _lemmas(words[0]) & _lemmas(wanted[0]))):
        return False
    skips = range(1, MOST_WORDS_BETWEEN + 2)
    return len(wanted) == 1 or any(_follows(words[skip:], wanted[1:], in_any_form) for skip in skips)


def _lemmas(word: str) -> set[str]:
    return {word, *(lemma for found in intended_lemmas(word).values() for lemma in found)}


def _readings(words: Words) -> Iterator[Words]:
    for choice in islice(product(*map(_full_forms, words)), MOST_READINGS):
        yield tuple(" ".join(choice).split())


def _full_forms(word: str) -> Words:
    if word in WHOLE_CONTRACTIONS:
        return (WHOLE_CONTRACTIONS[word],)
    for ending, verbs in ENDINGS.items():
        if (stem := word.removesuffix(ending)) != word and (ending != "'s" or stem in TAKES_IS):
            return tuple(f"{stem} {verb}" for verb in verbs)
    return (word,)
