"""Fits the checker's two logistic models."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression

from bot.checkers.confusables.fit import measure_fit
from bot.checkers.confusables.rivals import Rival, RivalFinder
from bot.checkers.confusables.suspects import suspects
from bot.checkers.confusables.weights import BIAS, Features, Weights
from bot.language.roberta.masked import MaskedModel
from bot.training.confusables.examples import Example

# The planted errors and the well-known sets have one author, so real errors fall outside the sets more often.
UNLISTED_SHARE = 0.2
REGULARISATION = 1.0


class Row(NamedTuple):
    features: Features
    is_meant: bool
    weight: float = 1.0


def fit_weights(finder: RivalFinder, masked: MaskedModel, examples: Sequence[Example]) -> Weights:
    found = [(example, finder(example.words)) for example in examples]
    suspicion = fit_logistic((example, rival) for example, rivals in found for rival in rivals)
    asked = [(example, rival) for example, rivals in found for rival in suspects(rivals, suspicion)]
    fits = measure_fit(masked, [(example.words, rival) for example, rival in asked])
    answered = [
        (example, rival._replace(features=rival.features | fit))
        for (example, rival), fit in zip(asked, fits, strict=True)
    ]
    return Weights(suspicion, fit_logistic(answered))


def fit_logistic(rivals: Iterable[tuple[Example, Rival]]) -> dict[str, float]:
    features, labels, weights = zip(*(row for example, rival in rivals for row in _rows(example, rival)), strict=True)
    vectoriser = DictVectorizer(sparse=False)
    model = LogisticRegression(C=REGULARISATION, solver="newton-cholesky")
    model.fit(vectoriser.fit_transform(features), labels, sample_weight=weights)
    fitted = zip([BIAS, *vectoriser.feature_names_], [*model.intercept_, *model.coef_[0]], strict=True)
    return {name: round(float(weight), 3) for name, weight in fitted}


def _rows(example: Example, rival: Rival) -> Iterator[Row]:
    # The suspicion is a sum of the other features, so it would add nothing.
    features = {name: value for name, value in rival.features.items() if name != "suspicion"}
    if example.is_planted and example.is_meant(rival) and rival.neighbour.is_well_known:
        yield Row(features, True, 1 - UNLISTED_SHARE)
        yield Row(features | {"well_known": 0.0}, True, UNLISTED_SHARE)
    else:
        yield Row(features, example.is_meant(rival))
