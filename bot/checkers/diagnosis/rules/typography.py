"""Capitals, apostrophes, spaces and other marks."""

import re

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.point import Point, point
from bot.checkers.diagnosis.time_words import DAYS, MONTHS
from bot.language.edits import opens_sentence
from bot.language.lexicon import lexicon

NATIONALITY = re.compile(
    r".{3,}(ish|ese|[ie]an)s?|(french|german|greek|dutch|thai|arabic|swiss|hindi|american|latin)s?"
)
CONTRACTION = re.compile(r"(.+)(n't|'m|'re|'ve|'ll|'d|'s)")
IRREGULAR_CONTRACTIONS = {"can't": "cannot", "won't": "will not", "let's": "let us"}
SHORTENED = {"n't": "not", "'m": "am", "'re": "are", "'ve": "have", "'ll": "will"}


def capital(change: Change) -> Point | None:
    if change.wrong == change.right or change.wrong.lower() != change.right.lower():
        return None
    word = change.spellings[1]
    if change.right.islower():
        return point("capitalisation:needless")
    if word.partition("'")[0] == "i":
        return point("capitalisation:pronoun-i")
    if word.removesuffix("s") in DAYS | MONTHS:
        return point("capitalisation:day-or-month")
    if NATIONALITY.fullmatch(word) and lexicon().is_name(word) and _is_nationality(change):
        return point("capitalisation:nationality")
    if opens_sentence(change.token) and not lexicon().is_name(word):
        return point("capitalisation:sentence-start")
    return point("capitalisation:abbreviation" if change.right.isupper() else "capitalisation:name")


def apostrophe(change: Change) -> Point | None:
    wrong, right = change.spellings
    if wrong == right or wrong.replace("'", "") != right.replace("'", "") or not change.target:
        return None
    last = change.target[-1]
    if "'" not in right:
        return point("punctuation:needless-apostrophe", form="plural" if last.tag_ in ("NNS", "NNPS") else "")
    parts = CONTRACTION.fullmatch(right)
    if last.tag_ == "POS" or right.endswith("s'"):
        return point("punctuation:possessive-apostrophe", owners="many" if right.endswith("s'") else "one")
    if parts is None:
        return point("spelling:word")
    first = "I" if parts[1] == "i" else parts[1]
    full = IRREGULAR_CONTRACTIONS.get(right) or f"{first} {SHORTENED.get(parts[2]) or change.new.split()[-1]}"
    return point("punctuation:contraction", full="" if "'" in full else full)


def spacing(change: Change) -> Point | None:
    wrong, right = change.spellings
    if wrong == right or not re.search(r"\w", right) or re.sub(r"[\s-]", "", wrong) != re.sub(r"[\s-]", "", right):
        return None
    if "-" in right:
        return point("spelling:hyphen")
    return point("spelling:two-words" if " " in right else "spelling:one-word")


def doubled_word(change: Change) -> Point | None:
    source = change.source
    neighbours = {
        token.lower_ for token in source.doc[max(0, source.start - 1) : source.end + 1] if token not in source
    }
    is_doubled = not change.new and change.old.isalpha() and change.old in neighbours & {change.before, change.after}
    return point("spelling:doubled-word") if is_doubled else None


def punctuation(change: Change) -> Point | None:
    if re.findall(r"\w+", change.wrong.lower()) != re.findall(r"\w+", change.right.lower()):
        return None
    return point("punctuation:question-mark" if change.new == "?" else "punctuation:mark")


def _is_nationality(change: Change) -> bool:
    """Personal names end in the same way: Brian, Adrian."""
    return change.token.tag_ == "JJ" or not change.new.endswith("an") or lexicon().is_name(change.new[:-1])
