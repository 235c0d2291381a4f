"""Sets the learner's word beside those that could replace it, and describes each by what was counted."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from bot.checkers.collocations.association import log_likelihood, mutual_information
from bot.checkers.collocations.counts import Counts, Tally
from bot.checkers.collocations.pairs import Pair, Relation
from bot.checkers.collocations.ranking import rank_partners
from bot.checkers.collocations.scope import can_replace
from bot.checkers.collocations.slips import Slips
from bot.checkers.collocations.spellings import american
from bot.checkers.collocations.translations import SharedTranslations
from bot.language.syntax import child

Features = dict[str, float]
# By partner. The learner's own comes first.
Options = dict[str, Features]

MOST_FROM_RANKING = 15
MOST_FROM_MEANING = 15
# A translation shared in the learner's own language counts as this many more languages.
OWN_LANGUAGE_WEIGHT = 3


@dataclass(frozen=True)
class Choice:
    """The choice of a partner for one noun in one sentence."""

    pair: Pair
    counts: Counts
    translations: SharedTranslations
    slips: Slips
    first_language: str | None = None

    def tally(self, partner: str) -> Tally:
        """In whichever spelling is commoner."""
        noun = self.pair.noun.lemma_
        spellings = {(partner, noun), (american(partner), american(noun))}
        return max(self.counts.tally(*spelling) for spelling in spellings)

    def shares_own_translation(self, partner: str) -> bool:
        return self.first_language in self._languages.get(partner, ())

    @property
    def was_ever_misused(self) -> bool:
        return bool(self._fixes)

    @cached_property
    def options(self) -> Options:
        """Partners that go well with the noun, and those close to the learner's word that go with it at all."""
        close = {partner: self.tally(partner).joint for partner in (*self._fixes, *self._languages)}
        closest = sorted(filter(close.get, close), key=lambda partner: -close[partner])[:MOST_FROM_MEANING]
        rivals = [*list(self._ranked)[:MOST_FROM_RANKING], *self._company, *closest, *self._fixes_with_noun]
        return {self.pair.partner: self._describe_own(), **self.describe(rivals)}

    def describe(self, rivals: Iterable[str]) -> Options:
        return {rival: self._describe_rival(rival) for rival in dict.fromkeys(rivals) if can_replace(self.pair, rival)}

    def _describe_own(self) -> Features:
        pair, tally = self.pair, self.tally(self.pair.partner)
        strength = log_likelihood(tally)
        any_particle = self.counts.uses_with_any_particle(pair.word.lemma_, pair.noun.lemma_)
        return {
            "own": 1.0,
            "own_adjective": float(pair.relation is Relation.ADJECTIVE),
            "own_count": math.log1p(tally.joint),
            "own_everyday": math.log1p(tally.everyday),
            "own_information": mutual_information(tally),
            "own_attraction": math.log1p(max(strength, 0)),
            "own_repulsion": math.log1p(max(-strength, 0)),
            "own_company": math.log1p(self._company.get(pair.partner, 0)),
            "own_other_particles": math.log((any_particle + 1) / (tally.joint + 1)),
            "own_noun_uses": math.log1p(tally.noun),
            "own_particle": float(bool(pair.particles)),
            "own_slips": math.log1p(self._fixes.total()),
            # The further the parse reaches, the likelier that the two words are no pair at all.
            "own_distance": math.log(abs(pair.noun.i - pair.span[-1].i)),
            "own_noun_first": float(pair.noun.i < pair.word.i),
            "own_compound": float(child(pair.noun, "compound") is not None),
            "own_clause": float(child(pair.word, "xcomp", "ccomp") is not None),
        }

    def _describe_rival(self, rival: str) -> Features:
        tally = self.tally(rival)
        languages = len(self._languages.get(rival, ())) + OWN_LANGUAGE_WEIGHT * self.shares_own_translation(rival)
        has_particle, slip_share = " " in rival, self._fixes[rival] / (self._fixes.total() + 2)
        return {
            "rank": self._ranked.get(rival, 0.0),
            "count": math.log1p(tally.joint),
            "everyday": math.log1p(tally.everyday),
            "information": mutual_information(tally),
            "attraction": math.log1p(max(log_likelihood(tally), 0)),
            "company": math.log1p(self._company.get(rival, 0)),
            "particle": float(has_particle),
            "particle_languages": has_particle * math.log1p(languages),
            "particle_slip_share": has_particle * slip_share,
            "related": float(bool(languages or slip_share)),
            "languages": math.log1p(languages),
            "slips": math.log1p(self._fixes[rival]),
            "slip_share": slip_share,
            "slip_with_noun": float(rival in self._fixes_with_noun),
        }

    @cached_property
    def _ranked(self) -> Mapping[str, float]:
        """The other nouns are weighed apart, as `company`: narrowing by them loses the right verb too often."""
        return rank_partners(self.counts, self.pair.noun.lemma_)

    @cached_property
    def _company(self) -> Mapping[str, int]:
        counted = Counter(self.counts.in_company(self.pair.noun.lemma_, self.pair.other_nouns))
        return dict(counted.most_common(MOST_FROM_RANKING))

    @cached_property
    def _languages(self) -> Mapping[str, list[str]]:
        return self.translations.of(self.pair.relation, self.pair.partner)

    @cached_property
    def _fixes(self) -> Counter[str]:
        return self.slips.fixes(self.pair.relation, self.pair.partner)

    @cached_property
    def _fixes_with_noun(self) -> Counter[str]:
        return self.slips.fixes(self.pair.relation, self.pair.partner, self.pair.noun.lemma_)
