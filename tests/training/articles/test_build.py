import numpy as np
import pytest
from spacy.tokens import DocBin

from bot.checkers.articles.features import Group
from bot.checkers.articles.model import ArticleModel, keys_of
from bot.checkers.articles.nouns import Nouns
from bot.checkers.articles.phrases import Article
from bot.checkers.articles.reading import read
from bot.training.articles.build import build_articles
from bot.training.articles.examples import read_examples
from bot.training.articles.selection import cooccurrence_words
from bot.training.articles.shards import Document
from bot.training.native import ATTRIBUTES

COPIES = 40
TEXTS = {
    "We found a tram. We saw the inspector.": COPIES,
    "We found a garden. We saw an inspector.": COPIES,
    "We found a barge. We saw the inspector.": 5,
    "We need water.": COPIES,
}


@pytest.fixture(scope="module")
def parsed(nlp, tmp_path_factory):
    shard = DocBin(ATTRIBUTES, store_user_data=True)
    for text, copies in TEXTS.items():
        doc = nlp(text)
        for copy in range(copies):
            doc.user_data = {"id": f"{text} {copy}", "date": "2020-01-31"}
            shard.add(doc)
    folder = tmp_path_factory.mktemp("cache") / "parsed"
    (folder / "stories").mkdir(parents=True)
    shard.to_disk(folder / "stories" / "000.spacy")
    return folder


def test_a_cooccurrence_word_is_frequent_and_makes_the_likelier(parsed):
    examples = read_examples(parsed)
    kept = cooccurrence_words(examples, Group.PRECEDING_NOUNS, np.ones(len(examples.slots), dtype=bool))
    assert kept.keys.tolist() == keys_of(["with=inspector tram"])


def test_the_built_model_has_learnt_from_context(nlp, parsed, tmp_path):
    build_articles(parsed, tmp_path)
    model, nouns = ArticleModel.load(tmp_path), Nouns.load(tmp_path)

    def chance_of_the(before):
        [*_, last] = read(nlp(f"We found a {before}. We saw an inspector."), "", model, nouns).estimates
        return last.probabilities[Article.THE]

    assert chance_of_the("tram") > 0.5 > chance_of_the("garden")
    assert nouns["water"].is_uncountable
    assert nouns["garden"].is_countable


def test_held_out_documents_are_not_counted(parsed):
    kept = sum(not Document(f"We need water. {copy}", None).is_held_out for copy in range(COPIES))
    assert read_examples(parsed).tally["water bare"] == kept < COPIES
