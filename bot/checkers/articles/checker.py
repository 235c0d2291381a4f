"""Checks each noun phrase's article against what a native writer would put there, given the text before it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from spacy.tokens import Doc

from bot.checkers.articles.choice import wrong_article
from bot.checkers.articles.countability import counted_uncountable
from bot.checkers.articles.model import FOLDER, ArticleModel
from bot.checkers.articles.nouns import Nouns
from bot.checkers.articles.phrases import noun_phrases
from bot.checkers.articles.reading import Reading, read
from bot.checkers.finding import Context, Finding


@dataclass(frozen=True)
class ArticleChecker:
    model: ArticleModel = field(default_factory=ArticleModel.load)
    nouns: Nouns = field(default_factory=lambda: Nouns.load(FOLDER))

    def check_many(self, docs: Sequence[Doc], contexts: Sequence[Context]) -> list[list[Finding]]:
        return [list(self._check(doc, context)) for doc, context in zip(docs, contexts, strict=True)]

    def opinion(self, doc: Doc, context: Context, start: int) -> tuple[str, dict[str, float]] | None:
        """The article written in the slot at a character offset, and the probability of "a", "the" and "".

        "An" counts as "a". The offset may be anywhere from the end of the word before to the word after the article.
        """
        for slot, _, probabilities in self._reading(doc, context).estimates:
            article, first = (
                doc[slot.phrase.sentence.start + index] for index in (slot.phrase.slot, slot.phrase.start)
            )
            if article.idx - 1 <= start <= first.idx:
                return slot.written.value, {choice.value: share for choice, share in probabilities.items()}
        return None

    def _reading(self, doc: Doc, context: Context) -> Reading:
        key = f"articles after {context.preceding_text}"
        if key not in doc.user_data:
            doc.user_data[key] = read(doc, context.preceding_text, self.model, self.nouns)
        reading: Reading = doc.user_data[key]
        return reading

    def _check(self, doc: Doc, context: Context) -> Iterator[Finding]:
        sentences, estimates = self._reading(doc, context)
        miscounted = set()
        for phrase in (phrase for sentence in sentences for phrase in noun_phrases(sentence)):
            for finding in counted_uncountable(doc, phrase, self.nouns):
                miscounted.add(phrase)
                yield finding
        for estimate in estimates:
            phrase = estimate.slot.phrase
            if phrase not in miscounted and (
                wrong := wrong_article(doc, estimate, self.nouns[phrase.head.lemma], self.model)
            ):
                yield wrong
