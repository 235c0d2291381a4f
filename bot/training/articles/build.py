"""Builds bot/models/articles."""

import logging
import warnings
from pathlib import Path

import numpy as np
from scipy import sparse
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import LogisticRegression

from bot.checkers.articles.features import Group
from bot.checkers.articles.model import ArticleModel
from bot.training.articles.examples import Examples, read_examples
from bot.training.articles.selection import Mask, common_features, cooccurrence_words, side_by_side
from bot.training.articles.usage import nouns_from

log = logging.getLogger(__name__)

INVERSE_PENALTY = 0.4
PASSES = 8
# Weights are rounded to this step, and a feature with no weight left is dropped.
WEIGHT_STEP = 1 / 64


def build_articles(parsed: Path, output: Path) -> None:
    examples = read_examples(parsed)
    model = fit_model(examples)
    output.mkdir(parents=True, exist_ok=True)
    model.save(output)
    nouns_from(examples.tally).save(output)
    slots = int((~examples.slots["held_out"]).sum())
    log.info("articles: %d weights from %d slots in %d words", len(model.keys), slots, examples.training_words)


def fit_model(examples: Examples) -> ArticleModel:
    training, the, a = ~examples.slots["held_out"], examples.slots["the"], examples.slots["a"]
    keys, matrix = side_by_side(
        [common_features(examples, group, training) for group in (Group.PHRASE, Group.SYNTAX, Group.LINK)]
        + [cooccurrence_words(examples, group, training) for group in (Group.SAME_HEAD, Group.PRECEDING_NOUNS)]
    )
    classifiers = [maximum_entropy(matrix, the, training), maximum_entropy(matrix, a, training & ~the)]
    weights = np.round(np.stack([each.coef_[0] for each in classifiers], axis=1) / WEIGHT_STEP) * WEIGHT_STEP
    kept = np.flatnonzero(weights.any(axis=1))
    kept = kept[keys[kept].argsort()]
    bias = np.array([each.intercept_[0] for each in classifiers], dtype=np.float64)
    return ArticleModel(keys[kept], weights[kept].astype(np.float16), bias)


def maximum_entropy(matrix: sparse.csr_array, labels: Mask, rows: Mask) -> LogisticRegression:
    """L2-regularised logistic regression, as in the paper. The dual solver is near its optimum in a few passes."""
    classifier = LogisticRegression(C=INVERSE_PENALTY, solver="liblinear", dual=True, max_iter=PASSES, random_state=0)
    with warnings.catch_warnings(action="ignore", category=ConvergenceWarning):
        return classifier.fit(matrix[rows], labels[rows])
