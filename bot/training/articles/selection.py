"""Chooses the features to fit: those that are common enough, and the paper's co-occurrence words."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from bot.checkers.articles.features import Group
from bot.training.articles.examples import Examples

FEWEST_USES = 4
# The paper's f(x ∩ y) ≥ 10.
FEWEST_COOCCURRENCES = 10

Keys = NDArray[np.uint32]
Mask = NDArray[np.bool_]


class Columns(NamedTuple):
    """A matrix with a row for each example and a column for each key."""

    keys: Keys
    matrix: sparse.csr_array


def common_features(examples: Examples, group: Group, training: Mask, fewest: int = FEWEST_USES) -> Columns:
    keys, counts = np.unique(examples.keys[group][training.repeat(examples.lengths[group])], return_counts=True)
    return columns_for(examples, group, keys[counts >= fewest])


def cooccurrence_words(examples: Examples, group: Group, training: Mask) -> Columns:
    """The paper's condition (4): y is kept for the head x if Cp(the | x, y) ≥ p(the | x) and f(x ∩ y) ≥ 10."""
    keys, matrix = common_features(examples, group, training, FEWEST_COOCCURRENCES)
    # A column has one head, so these are f(x ∩ y) times Cp(the | x, y), and f(x ∩ y) times p(the | x).
    observed = (examples.slots["the"] & training) @ matrix
    expected = (share_of_the(examples, training) * training) @ matrix
    kept = np.flatnonzero((observed >= expected - 1e-6) & (observed > 0))
    return Columns(keys[kept], matrix[:, kept])


def share_of_the(examples: Examples, training: Mask) -> NDArray[np.float64]:
    """p(the | x) for the head of each example. Zero for a head that training never saw."""
    _, heads = np.unique(examples.slots["head"], return_inverse=True)
    with_the, uses = (np.bincount(heads, weights) for weights in (examples.slots["the"] & training, training))
    return np.asarray(with_the / np.maximum(uses, 1))[heads]


def columns_for(examples: Examples, group: Group, keys: Keys) -> Columns:
    used = examples.keys[group]
    columns = keys.searchsorted(used).astype(np.int32)
    is_known = (columns < len(keys)) & (np.append(keys, np.uint32(0))[columns] == used)
    ends = np.cumsum(np.insert(examples.lengths[group], 0, 0), dtype=np.int64)
    known_ends = np.cumsum(np.insert(is_known, 0, False), dtype=np.int32)[ends]
    entries = np.ones(known_ends[-1], dtype=np.float32), columns[is_known], known_ends
    return Columns(keys, sparse.csr_array(entries, shape=(len(examples.slots), len(keys))))


def side_by_side(parts: Iterable[Columns]) -> Columns:
    keys, matrices = zip(*parts, strict=True)
    return Columns(np.concatenate(keys), sparse.hstack(matrices, format="csr"))
