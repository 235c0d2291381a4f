import numpy as np
import pytest
from scipy.sparse import csr_array

from bot.checkers.confusables.word_pairs import RESERVED, WordPairs
from bot.training.confusables.variants import are_different_words
from bot.training.confusables.word_pairs import write_word_pairs


def test_the_word_pair_table_reads_back(tmp_path):
    vocabulary = [*RESERVED, *(f"w{number}" for number in range(400))]
    counts = np.random.default_rng(0).poisson(0.5, (len(vocabulary),) * 2)
    counts[300, 350], counts[300, 351] = 40, 0
    write_word_pairs(csr_array(counts), vocabulary, tmp_path / "pairs.npz")
    pairs = WordPairs(tmp_path / "pairs.npz")
    seen, unseen = pairs.association([vocabulary[300]] * 2, vocabulary[350:352])
    assert seen == pytest.approx(np.log(40 * counts.sum() / counts[300].sum() / counts[350].sum()), abs=0.4)
    assert unseen < 0.5


@pytest.mark.parametrize("pair", ["filed filled", "mad made", "store story", "hears years"])
def test_different_words(pair):
    assert are_different_words(*pair.split())


@pytest.mark.parametrize("pair", ["realise realize", "tyres tires", "rain rainy", "estimate overestimate", "sing sang"])
def test_no_confusion(pair):
    assert not are_different_words(*pair.split())
