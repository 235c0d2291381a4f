"""Asks the masked model about a pair that the counts doubt: a pair that we never saw is not thereby wrong."""

import math
from collections.abc import Sequence

import numpy as np

from bot.checkers.collocations.options import Choice, Features, Options
from bot.checkers.collocations.pairs import Pair, Relation
from bot.checkers.collocations.spellings import american
from bot.language.edits import match_case
from bot.language.inflection import inflect, lemma_of
from bot.language.passages import blank_at
from bot.language.roberta.masked import Blank, MaskedModel, Prediction

# A verb in the wrong form is still the right verb, so its forms are pooled.
POOLED_TAGS = {Relation.VERB: ("VB", "VBZ", "VBD", "VBN", "VBG"), Relation.ADJECTIVE: ("JJ",)}
MOST_FROM_MODEL = 10
LOWEST_FIT = -14.0
GOOD_FIT = -5.0
CLOSE_LIKENESS = 0.35


def consult(masked: MaskedModel, choices: Sequence[Choice]) -> list[Options]:
    """Adds the model's own guesses to each choice's options, and its opinion to every option."""
    predictions = masked.predict([blank for choice in choices for blank in _blanks(choice.pair)])
    return [
        _with_opinions(masked, choice, for_own, for_rivals)
        for choice, for_own, for_rivals in zip(choices, predictions[::2], predictions[1::2], strict=True)
    ]


def _blanks(pair: Pair) -> tuple[Blank, Blank]:
    """With the learner's particles and without. Where there are none, the two are one question."""
    doc, start = pair.word.doc, pair.word.idx
    return blank_at(doc, start, start + len(pair.word)), blank_at(doc, start, pair.span.end_char)


def _with_opinions(masked: MaskedModel, choice: Choice, for_own: Prediction, for_rivals: Prediction) -> Options:
    pair, rivals = choice.pair, dict(choice.options)
    own = rivals.pop(pair.partner)
    guesses = (lemma_of(word, pair.tag) for word in for_rivals.best_words[:MOST_FROM_MODEL])
    rivals |= choice.describe(guess for guess in guesses if guess not in rivals and choice.tally(guess).joint)
    own_fit = _fit(for_own, pair, pair.word.lemma_)
    options = {pair.partner: own | _about_own(own, own_fit, for_rivals.best_score)}
    for rival, counted in rivals.items():
        word = rival.split()[0]
        likeness = _likeness(masked, word, pair.word.lemma_)
        options[rival] = counted | _about_rival(counted, _fit(for_rivals, pair, word), own_fit, likeness)
        # Whoever writes "open the radio" for "turn on" is likely to write "open the television" too.
        nouns = choice.slips.nouns(pair.relation, pair.partner, rival) - {pair.noun.lemma_}
        nearest = max((_likeness(masked, noun, pair.noun.lemma_) for noun in nouns), default=0.0)
        options[rival]["slip_with_like_noun"] = 10 * min(nearest, CLOSE_LIKENESS)
    return options


def _about_own(counted: Features, fit: float, best_fit: float) -> Features:
    return {
        "own_fit": fit,
        "own_good_fit": max(fit, GOOD_FIT) - GOOD_FIT,
        "own_best_fit": best_fit,
        **{f"{name}_fit": counted[name] * fit for name in ("own_particle", "own_adjective", "own_count", "own_clause")},
    }


def _about_rival(counted: Features, fit: float, own_fit: float, likeness: float) -> Features:
    """Some word always fits better than the learner's. It is a sign of error only if it also means much the same."""
    gain, closeness = fit - own_fit, 10 * likeness
    # The blank has no room for a particle, so it says less about a verb that needs one.
    fits = {"particle_fit": fit} if counted["particle"] else {"fit": fit, "good_fit": max(fit, GOOD_FIT) - GOOD_FIT}
    return fits | {
        "lead": max(gain, 0),
        "related_gain": counted["related"] * gain,
        "closeness": closeness,
        "closeness_squared": closeness**2,
        "closeness_gain": closeness * gain,
        "closeness_lead": closeness * max(gain, 0),
        "closeness_count": closeness * counted["count"],
    }


def _fit(prediction: Prediction, pair: Pair, lemma: str) -> float:
    forms = {inflect(word, tag) or word for word in (lemma, american(lemma)) for tag in POOLED_TAGS[pair.relation]}
    scores = [prediction.score(match_case(form, pair.word.text[0])) for form in sorted(forms)]
    return max(LOWEST_FIT, float(np.logaddexp.reduce(scores)))


def _likeness(masked: MaskedModel, word: str, other: str) -> float:
    """The cosine of the two words' embeddings."""
    first, second = (masked.head["words"][masked.subwords.pieces(text)[0]].astype(np.float32) for text in (word, other))
    return float(first @ second / math.sqrt((first @ first) * (second @ second)))
