import json
import lzma
import math

import pytest

from bot.checkers.collocations.association import log_likelihood, mutual_information
from bot.checkers.collocations.counts import load_counts
from bot.checkers.collocations.pairs import Relation
from bot.checkers.collocations.ranking import rank_partners
from bot.checkers.collocations.translations import load_translations
from bot.training.collocations.build import build_collocations
from bot.training.native import write_shard

USES = {
    "They measured the speed of the wind.": 20,
    "They increased the speed of the printer.": 15,
    "They reduced the speed of the printer.": 9,
    "They checked the speed of the printer.": 8,
    "They checked the printer.": 30,
    "They felt the strong wind.": 15,
}


@pytest.fixture(scope="module")
def built(nlp, tmp_path_factory):
    """The same text twice: as an everyday source that was parsed, and as another that was not."""
    folder = tmp_path_factory.mktemp("collocations")
    document = {"id": "1", "date": None, "text": "\n".join(text for text, uses in USES.items() for _ in range(uses))}
    files = {
        "native/tatoeba.jsonl.xz": json.dumps(document),
        "native/wikinews.jsonl.xz": json.dumps(document),
        "glosses/wiktionary-en-es.tsv.xz": "check\tv\tmirar, medir [rare]\nmeasure\tv\tmedir\nincrease\tn\tmedir\n",
    }
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(lzma.compress(text.encode()))
    write_shard(nlp, [document], folder / "parsed" / "tatoeba" / "000.spacy")
    build_collocations(folder, folder / "parsed", folder / "output")
    return folder / "output"


def test_skimming_counts_what_parsing_counts(built):
    assert load_counts(Relation.VERB, built).tally("increase", "speed")[:2] == (30, 15)
    assert load_counts(Relation.ADJECTIVE, built).tally("strong", "wind")[:2] == (30, 15)


def test_association_follows_the_counts(built):
    counts = load_counts(Relation.VERB, built)
    assert mutual_information(counts.tally("increase", "speed")) == pytest.approx(math.log2(30 * 194 / (30 * 104)))
    assert log_likelihood(counts.tally("feel", "speed")) < 0 < log_likelihood(counts.tally("increase", "speed"))


def test_other_nouns_narrow_the_ranking(built):
    counts = load_counts(Relation.VERB, built)
    assert list(rank_partners(counts, "speed")) == ["measure", "increase"]
    assert list(rank_partners(counts, "speed", ("printer",))) == ["increase"]


def test_verbs_share_a_translation(built):
    assert load_translations(built).of(Relation.VERB, "check") == {"measure": ["es"]}
