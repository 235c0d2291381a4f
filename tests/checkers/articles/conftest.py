import pytest

from bot.checkers.articles.checker import ArticleChecker
from bot.checkers.articles.discourse import Discourse
from bot.checkers.articles.sentences import sentences_of


@pytest.fixture(scope="session")
def checker():
    return ArticleChecker()


@pytest.fixture
def slots(nlp):
    def read(text):
        discourse = Discourse()
        return [slot for sentence in sentences_of(nlp(text)) for slot in discourse.read(sentence)]

    return read
