"""The names of classes and learners."""

import unicodedata

LONGEST_NAME = 60
MOST_NAME_WORDS = 5
NAME_PARTICLES = frozenset("al bin binti da das de del der di do dos du el la le van von y".split())
DIRECTION_CONTROLS = frozenset("\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069")


def tidy_name(text: str) -> str:
    """One line, with nothing in it that could reorder the text around it."""
    kept = (each for each in text if each not in DIRECTION_CONTROLS)
    return " ".join("".join(" " if unicodedata.category(each) in ("Cc", "Cs") else each for each in kept).split())


def looks_like_a_name(name: str) -> bool:
    """A learner who is asked for their name may send a sentence to be corrected instead."""
    words = name.split()
    if not (0 < len(words) <= MOST_NAME_WORDS and len(name) <= LONGEST_NAME and any(map(str.isalpha, name))):
        return False
    if len(words) == 1:
        return name[-1] not in "?!"
    ends_a_sentence = name[-1] in ".?!" and not words[-1].istitle()
    has_plain_words = any(word[0].islower() and word not in NAME_PARTICLES for word in words)
    return not ends_a_sentence and (len(words) == 2 or not has_plain_words)
