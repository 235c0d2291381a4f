"""Asks the masked model whether the written word or its rival fits the sentence better."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from bot.checkers.confusables.rivals import Rival
from bot.checkers.confusables.weights import Features
from bot.language.edits import match_case
from bot.language.inflection import forms_of, intended_lemmas
from bot.language.roberta.masked import WINDOW_WORDS, Blank, MaskedModel, Prediction
from bot.language.words import Word

LOWEST_SCORE = -16.0
# Beyond this, a better fit says no more about what the writer meant.
LARGEST_GAIN = 10.0
# A blank holds one word, so a contraction is judged by its second half: "it's" by "it [is]".
FULL_FORMS = {"'s": ("is", "has"), "'re": ("are",), "'ll": ("will",), "'ve": ("have",), "'d": ("would", "had")}
IRREGULAR_CONTRACTIONS = {"won't": ("will", ("not",)), "can't": ("can", ("not",)), "let's": ("let", ("us", "me"))}
TAGS = {"NOUN": ("NN", "NNS"), "VERB": ("VB", "VBZ", "VBD", "VBN", "VBG")}


class Trial(NamedTuple):
    """A word fits its place as well as the best of `fillers` fits the blank."""

    blank: Blank
    fillers: tuple[str, ...]

    def score(self, prediction: Prediction) -> float:
        # A rare subword is left out of the model's normaliser, so it can score above certainty.
        return min(0.0, max([LOWEST_SCORE, *map(prediction.score, self.fillers)]))


def measure_fit(masked: MaskedModel, asked: Sequence[tuple[Sequence[Word], Rival]]) -> list[Features]:
    """Rivals for one place share one question."""
    trials = [
        _trial(words, rival.position, word)
        for words, rival in asked
        for word in (words[rival.position].lower, rival.neighbour.word)
    ]
    answers = iter(zip(trials, masked.predict([trial.blank for trial in trials]) if trials else (), strict=True))
    return [_features(words[rival.position], rival, next(answers), next(answers)) for words, rival in asked]


def _features(word: Word, rival: Rival, old: tuple[Trial, Prediction], new: tuple[Trial, Prediction]) -> Features:
    written, meant, prediction = Trial.score(*old), Trial.score(*new), new[1]
    gain = max(-LARGEST_GAIN / 2, min(meant - written, LARGEST_GAIN))
    # If another form of the written word fits, the error is one of grammar: "she slip" is not "she slid".
    other_forms = (match_case(form, word.text) for form in _other_forms(word.lower) if form != rival.neighbour.word)
    reinflected = max(written, Trial(old[0].blank, tuple(other_forms)).score(old[1]))
    return {
        "meant_fit": meant,
        "written_fit": written,
        "fit_gain": gain,
        "well_known_gain": gain * rival.neighbour.is_well_known,
        "other_form_lead": max(0.0, min(reinflected - meant + 3, reinflected - written, LARGEST_GAIN / 2)),
        "meant_behind_best": min(0.0, meant - prediction.best_score),
        "written_in_pieces": float(len(prediction.model.subwords.pieces(word.text)) > 1),
        "meant_in_pieces": float(len(prediction.model.subwords.pieces(new[0].fillers[0])) > 1),
        "meant_contraction": float("'" in rival.neighbour.word),
    }


def _trial(words: Sequence[Word], position: int, word: str) -> Trial:
    written = words[position]
    before = tuple(words[max(0, position - WINDOW_WORDS) : position])
    after = tuple(words[position + 1 : position + 1 + WINDOW_WORDS])
    if halves := _halves(word):
        return Trial(Blank((*before, written._replace(text=match_case(halves[0], written.text))), after), halves[1])
    # The model expects no space before a text's first word.
    return Trial(Blank(before, after, glued=written.glued or not before), (match_case(word, written.text),))


def _halves(word: str) -> tuple[str, tuple[str, ...]] | None:
    regular = ((word.removesuffix(end), full) for end, full in FULL_FORMS.items() if word.endswith(end))
    return IRREGULAR_CONTRACTIONS.get(word) or next(regular, None)


@lru_cache(maxsize=5000)
def _other_forms(word: str) -> frozenset[str]:
    lemmas = [
        (lemma, tag)
        for word_class, tags in TAGS.items()
        for lemma in intended_lemmas(word).get(word_class, ())
        for tag in tags
    ]
    return frozenset(form for lemma, tag in lemmas for form in forms_of(lemma, tag)[:1]) - {word}
