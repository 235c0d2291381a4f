"""Builds the counts and the shared translations."""

import lzma
from pathlib import Path

import numpy as np

from bot.checkers.collocations.counts import Counts, counts_path
from bot.checkers.collocations.pairs import Relation
from bot.checkers.collocations.translations import TRANSLATIONS_FILE
from bot.training.collocations.sightings import collect_sightings
from bot.training.collocations.tables import tabulate
from bot.training.collocations.translations import shared_translations

# A learner seldom reaches for a rarer word, and is never offered one for its translation.
MIN_USES_FOR_TRANSLATION = 30


def build_collocations(data: Path, parsed: Path, output: Path) -> None:
    """`data` holds native/ and glosses/. What is read from each shard is kept beside `parsed` for the next run."""
    shards = list(collect_sightings(data / "native", parsed, parsed.with_name("collocation-sightings")))
    output.mkdir(parents=True, exist_ok=True)
    partners = {}
    for relation in Relation:
        arrays = tabulate(shards, relation)
        np.savez_compressed(counts_path(output, relation), allow_pickle=False, **arrays)
        counts = Counts(arrays)
        partners[relation] = {
            word for word in counts.partners if counts.uses_of_partner(word) >= MIN_USES_FOR_TRANSLATION
        }
    rows = "\n".join(shared_translations(data / "glosses", partners))
    (output / TRANSLATIONS_FILE).write_bytes(lzma.compress(rows.encode()))
