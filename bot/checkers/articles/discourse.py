"""Reads a text from the start, and gives each article slot the nouns that came before it."""

from collections import deque
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bot.checkers.articles.phrases import Article, NounPhrase, noun_phrases
from bot.checkers.articles.sentences import Sentence

# The paper's extraction range, i.
WINDOW_SENTENCES = 5
# Text with no stops is all one sentence.
WINDOW_MENTIONS = 60


class Mention(NamedTuple):
    """`nouns` are those of a compound, with the head last. `article` is None after "my" or "this"."""

    text: str
    nouns: tuple[str, ...]
    modifiers: frozenset[str]
    is_plural: bool
    article: Article | None
    sentence_number: int

    @property
    def lemma(self) -> str:
        return self.nouns[-1]


class Slot(NamedTuple):
    """`recent` has the nearest mention first. `namesake` is the last one of the same noun, however far back."""

    phrase: NounPhrase
    written: Article
    mention: Mention
    recent: tuple[Mention, ...]
    namesake: Mention | None

    @property
    def has_context(self) -> bool:
        return bool(self.recent) and self.recent[-1].sentence_number < self.mention.sentence_number


class Discourse:
    def __init__(self, earlier: Iterable[Mention] = ()) -> None:
        """The sentence numbers of `earlier` are negative."""
        self._recent: deque[Mention] = deque(maxlen=WINDOW_MENTIONS)
        self._latest: dict[str, Mention] = {}
        self._sentence_number = 0
        for mention in earlier:
            self._remember(mention)

    def read(self, sentence: Sentence) -> Iterator[Slot]:
        while self._recent and self._recent[-1].sentence_number < self._sentence_number - WINDOW_SENTENCES:
            self._recent.pop()
        for phrase in noun_phrases(sentence):
            mention = _mention_of(phrase, self._sentence_number)
            if phrase.article is not None:
                yield Slot(phrase, phrase.article, mention, tuple(self._recent), self._latest.get(mention.lemma))
            if phrase.number != "adjective":
                self._remember(mention)
        self._sentence_number += 1

    def _remember(self, mention: Mention) -> None:
        self._recent.appendleft(mention)
        self._latest[mention.lemma] = mention


def _mention_of(phrase: NounPhrase, sentence_number: int) -> Mention:
    head, modifiers = phrase.head, phrase.modifiers
    nouns = (*(word.lemma for word in modifiers if word.tag[:2] == "NN"), head.lemma)
    described = frozenset(word.lower for word in modifiers)
    return Mention(head.text, nouns, described, head.tag in ("NNS", "NNPS"), phrase.article, sentence_number)
