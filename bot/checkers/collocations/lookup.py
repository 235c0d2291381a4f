"""Lists the words that go with a word."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from bot.checkers.collocations.association import log_likelihood, mutual_information
from bot.checkers.collocations.counts import Tally, load_counts
from bot.checkers.collocations.pairs import Relation
from bot.language.inflection import lemmas_of

LISTED = 8
CONSIDERED = 80
MIN_COUNT = 4
MIN_INFORMATION = 0.5
# "Rain" is a verb too, but so seldom with an object that its nouns would be noise.
MIN_SHARE_OF_USES = 0.15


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
    enough = MIN_SHARE_OF_USES * max(as_noun, as_verb, as_adjective)
    nouns = (
        verbs.commonest_nouns(verb, CONSIDERED)
        if as_verb > as_adjective
        else adjectives.commonest_nouns(adjective, CONSIDERED)
    )
    return Partners(
        _best(verbs.commonest_partners(noun, CONSIDERED)) if as_noun >= enough / 10 else (),
        _best(adjectives.commonest_partners(noun, CONSIDERED)) if as_noun >= enough / 10 else (),
        _best(nouns) if max(as_verb, as_adjective) >= enough else (),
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
        if tally.joint >= MIN_COUNT and mutual_information(tally) >= MIN_INFORMATION
    }
    return tuple(sorted(scores, key=lambda word: -scores[word])[:LISTED])
