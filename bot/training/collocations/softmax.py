"""Fits a softmax over each example's options, where more than one option may be right."""

from collections.abc import Collection, Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize

from bot.checkers.collocations.options import Options

Floats = NDArray[np.float64]

PENALTY = 0.3


def fit_softmax(examples: Sequence[tuple[Options, Collection[str]]]) -> dict[str, float]:
    """Each example is its options and those of them that are right."""
    rows = [features for options, _ in examples for features in options.values()]
    names = sorted({name for features in rows for name in features})
    table = np.array([[features.get(name, 0.0) for name in names] for features in rows])
    is_right = np.array([partner in right for options, right in examples for partner in options])
    sizes = np.array([len(options) for options, _ in examples])
    starts = np.cumsum(sizes) - sizes
    scales = np.sqrt((table**2).sum(0) / (table != 0).sum(0).clip(min=1)).clip(min=1)
    table /= scales

    def loss_and_slope(weights: Floats) -> tuple[float, Floats]:
        scores = table @ weights
        every = np.exp(scores - np.maximum.reduceat(scores, starts).repeat(sizes)) + 1e-300
        right = every * is_right
        total, right_total = np.add.reduceat(every, starts), np.add.reduceat(right, starts)
        slope = (every / total.repeat(sizes) - right / right_total.repeat(sizes)) @ table
        return np.log(total / right_total).sum() + PENALTY * weights @ weights / 2, slope + PENALTY * weights

    fitted = minimize(loss_and_slope, np.zeros(len(names)), jac=True, method="L-BFGS-B", tol=1e-7).x
    return {name: round(float(weight), 4) for name, weight in zip(names, fitted / scales, strict=True)}
