"""Turns the chances of a choice's options into a finding."""

from collections.abc import Mapping
from dataclasses import dataclass

from bot.checkers.collocations.association import mutual_information
from bot.checkers.collocations.options import Choice, Options
from bot.checkers.collocations.rewriting import rewrite
from bot.checkers.finding import Finding, Kind, Severity

MOST_OFFERED = 3
# An alternative needs this share of the chance that the learner's word is wrong.
MIN_SHARE = 0.01


@dataclass(frozen=True)
class Verdict:
    choice: Choice
    options: Options
    chances: Mapping[str, float]

    @property
    def doubt(self) -> float:
        """The chance that the learner's word is wrong."""
        return 1 - self.chances[self.choice.pair.partner]

    @property
    def offered(self) -> list[str]:
        _, *rivals = self.chances
        best, *others = sorted(rivals, key=lambda rival: -self.chances[rival])[:MOST_OFFERED]
        return [best, *(other for other in others if self.chances[other] >= MIN_SHARE * self.doubt)]

    def finding(self, error_from: float) -> Finding:
        pair = self.choice.pair
        start, (replacement, *alternatives) = rewrite(pair, self.offered)
        return Finding(
            start,
            pair.span.end_char,
            replacement,
            Kind.COLLOCATION,
            f"collocation:{pair.relation}",
            self.doubt,
            Severity.ERROR if self.doubt >= error_from else Severity.HINT,
            tuple(alternatives),
            self._facts(),
            self._evidence(),
        )

    def _facts(self) -> dict[str, str]:
        choice, (best, *others) = self.choice, self.offered
        return {
            "noun": choice.pair.noun.lower_,
            "wrong": choice.pair.partner,
            "right": best,
            "others": ", ".join(others),
            "wrong_count": str(choice.tally(choice.pair.partner).joint),
            "right_count": str(choice.tally(best).joint),
            "million_words": str(round(choice.counts.corpus_words / 1e6)),
            "same_translation": "yes" if choice.shares_own_translation(best) else "",
        }

    def _evidence(self) -> dict[str, float]:
        own, best = self.choice.pair.partner, self.offered[0]
        return {
            "collocation_share": self.chances[best] / self.doubt,
            "collocation_information": mutual_information(self.choice.tally(own)),
            "collocation_count_gain": self.options[best]["count"] - self.options[own]["own_count"],
            "collocation_slips": self.options[best]["slips"],
            "collocation_word_slips": self.options[own]["own_slips"],
            "collocation_adjective": self.options[own]["own_adjective"],
        }
