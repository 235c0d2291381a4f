"""Repeats the paper's experiments on held-out native documents, and measures the shipped model.

python benchmarks/articles.py [PARSED_FOLDER]
"""

import sys
from collections.abc import Mapping
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from bot.checkers.articles.features import Group
from bot.checkers.articles.model import ArticleModel
from bot.training.articles.build import maximum_entropy
from bot.training.articles.examples import Examples, read_examples
from bot.training.articles.selection import (
    Mask,
    columns_for,
    common_features,
    cooccurrence_words,
    share_of_the,
    side_by_side,
)
from bot.training.native import parsed_folder

THETA = 1.0
STRONG_BIAS = 0.8
LONE_SENTENCES = (b"tatoeba", b"common-voice")
DATED_SOURCES = (b"whitehouse", b"wikinews", b"congress-press")
GAPS_IN_YEARS = {"same year": (0, 0), "1 year": (1, 1), "2 years or more": (2, 99)}
BASELINE, COOCCURRENCE = "phrase alone", "co-occurrence words"

Scores = NDArray[np.float64]


def fit_variants(examples: Examples, training: Mask, *, compare_all: bool) -> dict[str, Scores]:
    """Each variant's score for every example: above zero for "the"."""
    phrase = common_features(examples, Group.PHRASE, training)
    nouns = Group.SAME_HEAD, Group.PRECEDING_NOUNS
    words = [cooccurrence_words(examples, group, training) for group in nouns]
    variants = {BASELINE: [phrase], COOCCURRENCE: [phrase, *words]}
    if compare_all:
        same_head, others = (common_features(examples, group, training, fewest=1) for group in nouns)
        variants |= {"same head": [phrase, same_head], "all preceding nouns": [phrase, same_head, others]}
    scores = {}
    for name, parts in variants.items():
        matrix = side_by_side(parts).matrix
        scores[name] = maximum_entropy(matrix, examples.slots["the"], training).decision_function(matrix)
    return scores


def shipped_scores(examples: Examples) -> Scores:
    model = ArticleModel.load()
    weights = model.weights.astype(np.float32)
    return sum(columns_for(examples, group, model.keys).matrix @ weights for group in Group) + model.bias


def measures(scores: Scores, the: Mask) -> dict[str, float]:
    """The paper's equations (5) to (7). A score nearer zero than θ is an abstention."""
    says_the, says_other = scores >= THETA, scores <= -THETA
    right_the, right_other = (says_the & the).sum(), (says_other & ~the).sum()
    recall, precision = (right_the + right_other) / len(the), (right_the + right_other) / (says_the | says_other).sum()
    return {
        "R the": right_the / the.sum(),
        "P the": right_the / says_the.sum(),
        "R other": right_other / (~the).sum(),
        "P other": right_other / says_other.sum(),
        "R all": recall,
        "P all": precision,
        "F all": 2 * recall * precision / (recall + precision),
    }


def print_table(title: str, variants: Mapping[str, Scores], the: Mask, rows: Mask) -> None:
    if not rows.any():
        print(f"\n{title}: no slots")
        return
    table = {name: measures(scores[rows], the[rows]) for name, scores in variants.items()}
    print(f'\n{title}: {rows.sum():,} slots, {the[rows].mean():.1%} "the"')
    print(" " * 22 + "".join(f"{column:>9}" for column in table[BASELINE]))
    for name, row in table.items():
        print(f"{name:22}" + "".join(f"{100 * value:9.1f}" for value in row.values()))


def compare_variants(examples: Examples) -> None:
    slots, shipped = examples.slots, shipped_scores(examples)
    documents = ~np.isin(slots["source"], LONE_SENTENCES)
    training, test = documents & ~slots["held_out"], documents & slots["held_out"]
    print(f"fitted on {training.sum():,} slots of whole documents; θ = {THETA}")
    variants = fit_variants(examples, training, compare_all=True) | {"shipped": shipped[:, 0]}
    print_table("Held-out documents (Table 5)", variants, slots["the"], test)

    share = share_of_the(examples, training)
    is_biased = np.maximum(share, 1 - share) >= STRONG_BIAS
    is_seen = np.isin(slots["head"], slots["head"][training])
    print_table("Nouns with a weak bias (Table 6)", variants, slots["the"], test & is_seen & ~is_biased)
    print_table("Nouns with a strong bias (Table 6)", variants, slots["the"], test & is_seen & is_biased)

    the, a = (1 / (1 + np.exp(-shipped[test]))).T
    chosen = np.argmax([(1 - the) * (1 - a), (1 - the) * a, the], axis=0)
    written = slots["a"][test] + 2 * slots["the"][test]
    commonest = np.bincount(written).max() / len(written)
    print(f"\nThe whole choice, never abstaining: {(chosen == written).mean():.1%} right (commonest: {commonest:.1%})")


def compare_gaps(examples: Examples) -> None:
    """Fits on the fullest year of each dated source, and tests on years further and further from it."""
    slots = examples.slots
    years, gaps = slots["date"].astype("M8[Y]").astype(np.int64), np.full(len(slots), -1)
    for source in DATED_SOURCES:
        if (dated := (slots["source"] == source) & ~np.isnat(slots["date"])).any():
            gaps[dated] = abs(years[dated] - np.bincount(years[dated]).argmax())
    if not (training := (gaps == 0) & ~slots["held_out"]).any():
        print("\nNo dated source is parsed, so the time gap is not measured.")
        return
    print(f"\nfitted on {training.sum():,} slots of one year")
    variants = fit_variants(examples, training, compare_all=False)
    for name, (least, most) in GAPS_IN_YEARS.items():
        print_table(f"Gap: {name} (Figure 5)", variants, slots["the"], (least <= gaps) & (gaps <= most) & ~training)


if __name__ == "__main__":
    corpus = read_examples(Path(sys.argv[1]) if len(sys.argv) > 1 else parsed_folder())
    compare_variants(corpus)
    compare_gaps(corpus)
