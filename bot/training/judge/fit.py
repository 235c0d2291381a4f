"""Fits the judge's weights."""

import json
import logging
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression

from bot.checkers.frames.checker import FrameChecker
from bot.checkers.judge.scorer import BIAS, FOLDS, JUDGE_PATH, Scorer, fold_of
from bot.checkers.pipeline import Pipeline
from bot.language.parser import load_parser
from bot.language.roberta.model import LanguageModel
from bot.training.judge.examples import Example, collect_examples, fitting_texts

log = logging.getLogger(__name__)

# The short cases are easier than real text, so they count for less. Clean text counts for more, against false alarms.
SOURCE_WEIGHTS = {"chat-dev": 1.0, "jle-dev": 1.0, "written": 1.0, "cases": 0.4, "native": 2.2}
CALIBRATION_BINS = (0.0, 0.2, 0.4, 0.6, 0.8, 1.0)


def train_judge(data: Path, corpora: Path, model_folder: Path | None) -> None:
    pipeline = Pipeline.build(load_parser(), FrameChecker.load(), LanguageModel.load(model_folder))
    texts = fitting_texts(data, corpora)
    examples = [example for source in texts for example in collect_examples(pipeline, source, texts[source])]
    scorer = fit_scorer(examples)
    save_scorer(scorer)
    log_calibration(scorer, examples)


def fit_scorer(examples: Sequence[Example]) -> Scorer:
    vectorizer = DictVectorizer(sparse=False)
    features = vectorizer.fit_transform([example.features for example in examples])
    # A feature is scaled by its size where it is present, so that a rare one is not blown up.
    scales = np.sqrt((features**2).sum(axis=0) / np.count_nonzero(features, axis=0).clip(1)).clip(1)
    labels = np.array([example.is_right for example in examples])
    weights = np.array([SOURCE_WEIGHTS[example.source] for example in examples])
    folds = np.array([fold_of(example.text) for example in examples])
    fitted = []
    for kept in (folds != fold for fold in range(FOLDS)):
        model = LogisticRegression(max_iter=1000).fit(features[kept] / scales, labels[kept], weights[kept])
        by_name = dict(zip(vectorizer.feature_names_, model.coef_[0] / scales, strict=True))
        fitted.append(by_name | {BIAS: model.intercept_[0]})
    return Scorer(fitted)


def save_scorer(scorer: Scorer) -> None:
    rows = [f"{json.dumps(name)}: {[round(float(fold[name]), 4) for fold in scorer.folds]}" for name in scorer.folds[0]]
    JUDGE_PATH.write_text("{\n" + ",\n".join(rows) + "\n}\n", encoding="utf-8")


def log_calibration(scorer: Scorer, examples: Sequence[Example]) -> None:
    given = np.array([Scorer([scorer.folds[fold_of(example.text)]])(example.features) for example in examples])
    right = np.array([example.is_right for example in examples])
    bins = np.digitize(given, CALIBRATION_BINS[1:-1])
    for chosen in (bins == number for number in np.unique(bins)):
        log.info("%d edits given %.2f, of which right: %.2f", chosen.sum(), given[chosen].mean(), right[chosen].mean())
