"""Builds everything in bot/models/confusables."""

from pathlib import Path

from bot.checkers.confusables.dictionary import SIMILAR_WORDS_FILE, SimilarWords
from bot.checkers.confusables.rivals import RivalFinder
from bot.checkers.confusables.word_pairs import RESERVED, WORD_PAIRS_FILE, WordPairs
from bot.feedback.glosses.levels import LEVELS_FILE
from bot.language.roberta.model import LanguageModel
from bot.training.confusables.examples import read_examples
from bot.training.confusables.levels import write_levels
from bot.training.confusables.similar_words import words_by_frequency, write_similar_words
from bot.training.confusables.weights import fit_weights
from bot.training.confusables.word_pairs import count_pairs, write_word_pairs

COUNTED_WORDS = 40_000


def build_confusables(data: Path, output: Path) -> None:
    """`output` is the folder to fill."""
    output.mkdir(parents=True, exist_ok=True)
    write_levels(data / "words" / "cefrj.tsv.xz", output / LEVELS_FILE)
    write_similar_words(output / SIMILAR_WORDS_FILE)
    vocabulary = [*RESERVED, *words_by_frequency()[:COUNTED_WORDS]]
    write_word_pairs(count_pairs(data / "native", vocabulary), vocabulary, output / WORD_PAIRS_FILE)
    finder = RivalFinder(SimilarWords.load(output), WordPairs(output / WORD_PAIRS_FILE))
    fit_weights(finder, LanguageModel.load().masked, list(read_examples(data))).save(output)
