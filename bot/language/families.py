"""Words of one family: success, succeed, successful; bored, boring."""

from bisect import bisect_left
from functools import cache, lru_cache

from bot.language.inflection import lemmas_of
from bot.language.lexicon import lexicon

SUFFIXES = frozenset(
    "e y ly ily ally lly ful fully iful ness iness ity ety ty ment ion tion ation ition sion ssion ication ance ence "
    "ant ent ce t cy ancy ency ntly tly al ial ual ical ic ics ically tic tific ive ative itive ively ous ious ously "
    "able ible ably ibly bility ability le ed ied ing ying d er or ist ism ize ise ify en th ure ture ary ery ory ry "
    "ese ian an n ish ship hood dom de ate ated ating age".split()
)
IRREGULAR_FAMILIES = (
    "good well, success succeed successful successfully, die dead death, life live alive living, lose loss lost, "
    "choose choice, advise advice, believe belief, prove proof, strong strength strengthen, long length, "
    "high height, deep depth, wide width, hot heat, proud pride, poor poverty, young youth, angry anger, "
    "hungry hunger, speak speech, think thought, know knowledge, sell sale, fly flight, weigh weight, "
    "describe description, explain explanation, pronounce pronunciation, solve solution, analyse analysis analyze, "
    "respond response, complain complaint, breathe breath, bathe bath, fun funny, sleep asleep sleepy, "
    "france french, spain spanish, england english, britain british, china chinese, italy italian, greece greek"
)
MIN_STEM = 3
MIN_ZIPF = 2.8


@lru_cache(maxsize=20_000)
def family_of(word: str) -> frozenset[str]:
    """Other everyday words that differ from this one by a suffix. Some share only their spelling with it."""
    word = word.lower()
    bases = {word, *lemmas_of(word).get("NOUN", ()), *lemmas_of(word).get("VERB", ())}
    stems = {base[:cut] for base in bases for cut in range(MIN_STEM, len(base) + 1) if base[cut:] in SUFFIXES | {""}}
    related = {
        other for stem in stems if len(stem) > MIN_STEM or {stem, stem + "e"} & bases for other in _derived(stem)
    }
    related.update(other for base in bases for other in _irregular().get(base, ()))
    return frozenset(related - {word})


def _derived(stem: str) -> list[str]:
    words = _sorted_words()
    starting = words[bisect_left(words, stem) : bisect_left(words, stem + "~")]
    endings = {word: word[len(stem) :] for word in starting}
    return [
        word for word, end in endings.items() if not end or end in SUFFIXES or end.removeprefix(stem[-1]) in SUFFIXES
    ]


@cache
def _sorted_words() -> list[str]:
    return sorted(word for word, entry in lexicon().everyday.items() if entry.zipf >= MIN_ZIPF)


@cache
def _irregular() -> dict[str, list[str]]:
    return {word: family.split() for family in IRREGULAR_FAMILIES.split(", ") for word in family.split()}
