"""Pairs of like words that are no confusion: two spellings of one word, two of its forms, or opposites."""

import re
from functools import cache

from rapidfuzz.distance import OSA

from bot.language import word_classes as classes
from bot.language.families import family_of
from bot.language.inflection import lemmas_of

# British spellings, and what they are in America.
AMERICAN = (
    (r"(?<=\w\w)our", "or"), (r"(?<=[btg])re(?=s?$)", "er"), (r"(?<=\w{3}[iy])s(?=e|ing|ation)", "z"),
    (r"(?<=\w{3})ll(?!y)", "l"), (r"ence(?=s?$)", "ense"), (r"ogue", "og"), (r"(?<=\w)[ao]e(?=\w\w)", "e"),
    (r"e(?=ment|able|ing)", ""), (r"wards$", "ward"), (r"(?<=[lnm])l?t$", "ed"), (r"mme", "m"),
    (r"oul(?=d\w|t)", "ol"), (r"^en(?=qu|clo)", "in"), (r"(?<=\w{3})st$", ""),
)  # fmt: skip
SAME_WORD = (
    "grey gray, tyre tire, cheque check, storey story, storeys stories, practise practice, kerb curb, mum mom, "
    "mummy mommy, plough plow, draught draft, disc disk, cosy cozy, pyjamas pajamas, sceptic skeptic, mould mold, "
    "sceptical skeptical, aluminium aluminum, jewellery jewelry, moustache mustache, doughnut donut, whisky whiskey, "
    "adviser advisor, blonde blond, yoghurt yogurt, omelette omelet, chilli chili, axe ax, ok okay, till til, "
    "maths math, aeroplane airplane, speciality specialty, round around, farther further, sulphur sulfur, ton tonne, "
    "racquet racket, barbeque barbecue, fiance fiancee, whilst while, nought naught, arse ass, yeah yea, yep yup, "
    "got gotten, lite light, thru through, tho though, hi hey, oh ah, mama mamma, grandma grandpa, till until"
)
PREFIX = re.compile(
    r"^(under|inter|over|out|sub|co|un|in|im|ir|il|dis|de|ex|e|non|mis|re|pre|fe|wo|a(?=[bcdfghlmnrsw]\w{3}))"
)
CLOSED_CLASSES = (
    classes.PREPOSITIONS | {"as", "up", "out"},
    classes.PRONOUNS,
    classes.POSSESSIVES | classes.DEMONSTRATIVES | classes.ARTICLES,
    classes.AUXILIARIES | classes.NEGATED_AUXILIARIES,
    classes.WH_WORDS | {"that"},
    frozenset({"no", "not", "nor"}),
    frozenset({"here", "there"}),
    frozenset({"ever", "never"}),
    frozenset({"either", "neither"}),
    frozenset({"any", "many"}),
    frozenset({"other", "another"}),
)
COMPOUND_PRONOUN = re.compile(r"(some|any|every|no)(one|body|thing|where|times?)")


def are_different_words(first: str, second: str) -> bool:
    """Choosing among a word's forms, or among prepositions or pronouns, is grammar: other checkers' work."""
    return not (
        _american(first) == _american(second)
        or _roots(first) & _roots(second)
        or _are_one_family(first, second)
        or _differ_by_prefix(first, second)
        or any(first in members and second in members for members in CLOSED_CLASSES)
        or (COMPOUND_PRONOUN.fullmatch(first) and COMPOUND_PRONOUN.fullmatch(second))
        or any(ours in _roots(first) and theirs in _roots(second) for ours, theirs in _listed(first))
    )


@cache
def _american(word: str) -> str:
    for british, american in AMERICAN:
        word = re.sub(british, american, word)
    return word


@cache
def _roots(word: str) -> frozenset[str]:
    lemmas = {lemma for lemmas in lemmas_of(word).values() for lemma in lemmas}
    return frozenset({word, *lemmas, *([word.removesuffix("s")] if len(word) > 3 else [])})


@cache
def _listed(word: str) -> list[tuple[str, str]]:
    pairs = [(first, second) for first, second in map(str.split, SAME_WORD.split(","))]
    return [pair for pair in (*pairs, *((second, first) for first, second in pairs)) if pair[0] in _roots(word)]


def _are_one_family(first: str, second: str) -> bool:
    """One letter seldom makes a relative ("mad", "made"), unless it makes an adjective ("rain", "rainy")."""
    if OSA.distance(first, second) > 1:
        return first[:3] == second[:3] and second in family_of(first)
    return any(
        other in (f"{word}y", f"{word.removesuffix('e')}y") and "ADJ" in lemmas_of(other)
        for word, other in ((first, second), (second, first))
    )


def _differ_by_prefix(first: str, second: str) -> bool:
    """The masked model can't tell "possible" from "impossible", or "estimate" from "overestimate"."""
    stems = {first, PREFIX.sub("", first)} & {second, PREFIX.sub("", second)}
    return any(len(stem) > 3 for stem in stems)
