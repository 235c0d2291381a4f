"""Asks the masked model about a pair that the counts doubt: a pair that we never saw is not thereby wrong."""

from collections.abc import Sequence

import numpy as np

from bot.checkers.collocations.options import Choice, Options
from bot.checkers.collocations.pairs import Pair, Relation
from bot.language.edits import match_case
from bot.language.inflection import inflect, lemma_of
from bot.language.passages import blank_at
from bot.language.roberta.encoder import Array
from bot.language.roberta.masked import Blank, MaskedModel, Prediction

# A verb in the wrong form is still the right verb, so its forms are pooled.
POOLED_TAGS = {Relation.VERB: ("VB", "VBZ", "VBD", "VBN", "VBG"), Relation.ADJECTIVE: ("JJ",)}
MOST_FROM_MODEL = 10
LOWEST_FIT = -14.0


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
    pair, options = choice.pair, dict(choice.options)
    guesses = (lemma_of(word, pair.word.tag_) for word in for_rivals.best_words[:MOST_FROM_MODEL])
    own = options.pop(pair.partner)
    options |= choice.describe(guess for guess in guesses if guess not in options and choice.tally(guess).joint)
    own_fit, own_meaning = _fit(for_own, pair, pair.word.lemma_), _meaning(masked, pair.word.lemma_)
    weighed = {
        pair.partner: own
        | {"own_fit": own_fit, "own_good_fit": max(own_fit, -5), "own_best_fit": for_rivals.best_score}
    }
    for rival, features in options.items():
        word, *particles = rival.split()
        fit = _fit(for_rivals, pair, word)
        # The blank has no room for a particle, so it says less about a verb that needs one.
        fits = {"particle_fit": fit} if particles else {"fit": fit, "good_fit": max(fit, -5) + 5}
        weighed[rival] = features | fits | {"likeness": float(own_meaning @ _meaning(masked, word))}
    return weighed


def _fit(prediction: Prediction, pair: Pair, lemma: str) -> float:
    forms = {inflect(lemma, tag) or lemma for tag in POOLED_TAGS[pair.relation]}
    scores = [prediction.score(match_case(form, pair.word.text[0])) for form in sorted(forms)]
    return max(LOWEST_FIT, float(np.logaddexp.reduce(scores)))


def _meaning(masked: MaskedModel, word: str) -> Array:
    vector = masked.head["words"][masked.subwords.pieces(word)[0]].astype(np.float32)
    return np.asarray(vector / np.linalg.norm(vector))
