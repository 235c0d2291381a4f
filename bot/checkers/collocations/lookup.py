"""Lists the words that go with a word."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from bot.checkers.collocations.association import log_likelihood, mutual_information
from bot.checkers.collocations.counts import Tally, load_counts
from bot.checkers.collocations.pairs import MEASURES, Relation
from bot.language.inflection import lemmas_of
from bot.language.word_classes import QUANTIFIERS

LISTED = 8
CONSIDERED = 80
MIN_COUNT = 4
MIN_INFORMATION = 0.5
# What follows these is a verb that was taken for a noun: "begin to rain".
INFINITIVE_TAKERS = frozenset(f"{verb} to" for verb in "begin start continue want need have like try seem use".split())
# "Make" is a noun too, and "rain" can take an object, but so seldom that their partners would be noise.
MIN_SHARE_AS_NOUN = 0.02
MIN_SHARE_AS_PARTNER = 0.3


@dataclass(frozen=True)
class Partners:
    """Best first. A noun has `verbs` and `adjectives`; a verb or an adjective has `nouns`."""

    verbs: tuple[str, ...] = ()
    adjectives: tuple[str, ...] = ()
    nouns: tuple[str, ...] = ()


def partners_of(word: str) -> Partners:
    """Takes any form of a word, or a verb with its particle: "decisions", "turned on"."""
    verbs, adjectives = load_counts(Relation.VERB), load_counts(Relation.ADJECTIVE)
    noun = max(_readings(word, "NOUN"), key=verbs.uses_of_noun)
    verb = max(_readings(word, "VERB"), key=verbs.uses_of_partner)
    adjective = max(_readings(word, "ADJ"), key=adjectives.uses_of_partner)
    as_noun = verbs.uses_of_noun(noun)
    as_verb, as_adjective = verbs.uses_of_partner(verb), adjectives.uses_of_partner(adjective)
    as_partner = max(as_verb, as_adjective)
    is_noun = as_noun >= MIN_SHARE_AS_NOUN * as_partner
    is_partner = as_partner >= MIN_SHARE_AS_PARTNER * (as_noun + adjectives.uses_of_noun(noun))
    nouns = (
        verbs.commonest_nouns(verb, CONSIDERED)
        if as_verb > as_adjective
        else adjectives.commonest_nouns(adjective, CONSIDERED)
    )
    return Partners(
        _best(verbs.commonest_partners(noun, CONSIDERED)) if is_noun else (),
        _best(adjectives.commonest_partners(noun, CONSIDERED)) if is_noun else (),
        _best(nouns) if is_partner else (),
    )


def _readings(word: str, word_class: str) -> list[str]:
    first, *particles = word.lower().split() or [""]
    lemmas = lemmas_of(first).get(word_class, ()) if first else ()
    return [" ".join([lemma, *particles]) for lemma in (first, *lemmas)]


def _best(tallies: Mapping[str, Tally]) -> tuple[str, ...]:
    """By log-likelihood, with a lift for what is said in everyday English."""
    scores = {
        word: log_likelihood(tally) * math.sqrt((tally.everyday + 0.5) / tally.joint)
        for word, tally in tallies.items()
        if tally.joint >= MIN_COUNT and mutual_information(tally) >= MIN_INFORMATION and _is_worth_listing(word)
    }
    return tuple(sorted(scores, key=lambda word: -scores[word])[:LISTED])


def _is_worth_listing(word: str) -> bool:
    return word not in QUANTIFIERS and word not in MEASURES and word not in INFINITIVE_TAKERS
