"""Counts learners' slips, and fits the checker's weights."""

import json
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from pathlib import Path

from spacy.language import Language

from bot.checkers.collocations.backoff import consult
from bot.checkers.collocations.checker import ASK_FROM
from bot.checkers.collocations.counts import load_counts
from bot.checkers.collocations.options import Choice, Options
from bot.checkers.collocations.pairs import Relation
from bot.checkers.collocations.slips import SLIPS_FILE, Slips
from bot.checkers.collocations.translations import load_translations
from bot.checkers.collocations.weights import WEIGHTS_FILE, Weights, chances
from bot.language.roberta.masked import MaskedModel
from bot.training.collocations.examples import Example, label_pairs, versions_of
from bot.training.collocations.softmax import fit_softmax
from bot.training.learner import read_m2, read_marked


def fit_collocations(nlp: Language, masked: MaskedModel, data: Path, corpora: Path, output: Path) -> None:
    """`output` must already hold what `build_collocations` makes."""
    counts = {relation: load_counts(relation, output) for relation in Relation}
    examples = list(label_pairs(nlp, _texts(data, corpora), counts))
    choices = held_out_choices(examples, output)
    counted = _fit([choice.options for choice in choices], examples)
    doubted = [
        index
        for index, choice in enumerate(choices)
        if 1 - chances(choice.options, counted)[choice.pair.partner] >= ASK_FROM
    ]
    consulted = _fit(consult(masked, [choices[index] for index in doubted]), [examples[index] for index in doubted])
    slips = sorted("\t".join(slip) + "\n" for example in examples for slip in example.slips)
    (output / SLIPS_FILE).write_text("".join(slips), encoding="utf-8")
    (output / WEIGHTS_FILE).write_text(json.dumps(asdict(Weights(counted, consulted)), indent=1) + "\n", "utf-8")


def held_out_choices(examples: Sequence[Example], folder: Path) -> list[Choice]:
    """No example sees its own slip, or the weights would trust the slips blindly."""
    slips = Counter(slip for example in examples for slip in example.slips)
    every = Slips(slips.elements())
    return [
        Choice(
            example.pair,
            load_counts(example.pair.relation, folder),
            load_translations(folder),
            Slips((slips - Counter(example.slips)).elements()) if example.fixes else every,
        )
        for example in examples
    ]


def _texts(data: Path, corpora: Path) -> list[list[str]]:
    cases = [versions_of(text) for text in read_marked(corpora / "judge" / "collocations.txt")]
    right_forms = [[right, right] for wrong, right, *_ in cases if wrong != right]
    written = [text for path in sorted(corpora.glob("*.txt")) for text in read_marked(path)]
    return [*cases, *right_forms, *map(versions_of, [*written, *read_m2(data / "learner" / "jle-train.m2.xz")])]


def _fit(described: Sequence[Options], examples: Sequence[Example]) -> Mapping[str, float]:
    labelled = [
        (options, _right_options(options, example)) for options, example in zip(described, examples, strict=True)
    ]
    return fit_softmax([(options, right) for options, right in labelled if right])


def _right_options(options: Options, example: Example) -> set[str]:
    """Where the fix is not on offer, all that is known is that the learner's word is wrong."""
    own = {example.pair.partner}
    return (options.keys() & example.fixes or options.keys() - own) if example.fixes else own
