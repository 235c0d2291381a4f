"""Counts how each noun is used: singular or plural, with "a" or bare."""

from collections import Counter
from collections.abc import Iterable, Iterator

from bot.checkers.articles.discourse import Slot
from bot.checkers.articles.nouns import Nouns, Usage
from bot.checkers.articles.phrases import PARTS_OF_PHRASES, Article
from bot.checkers.articles.sentences import Sentence

FEWEST_USES = 3
LONGEST_NOUN = 20


def observations(sentence: Sentence, slots: Iterable[Slot]) -> Iterator[str]:
    """Each is a lemma and a field of Usage."""
    for word in sentence.words:
        if len(word.lemma) > LONGEST_NOUN:
            continue
        if word.tag in ("NN", "NNS") and word.dep not in PARTS_OF_PHRASES:
            yield f"{word.lemma} {'singular' if word.tag == 'NN' else 'plural'}"
        elif word.tag[:2] != "NN" and word.dep != "punct":
            yield f"{word.lemma} other"
    for slot in slots:
        head = slot.phrase.head
        if head.tag == "NN" and slot.written is not Article.THE and len(head.lemma) <= LONGEST_NOUN:
            # "A little water" does not count the water, and "one cup" is not bare.
            if slot.written is Article.A and "little" not in slot.mention.modifiers:
                yield f"{head.lemma} with_a"
            elif slot.written is Article.NONE and all(word.tag != "CD" for word in slot.phrase.modifiers):
                yield f"{head.lemma} bare"


def nouns_from(tally: Counter[str]) -> Nouns:
    lemmas = {observation.rpartition(" ")[0] for observation in tally}
    usages = {lemma: Usage(*(tally[f"{lemma} {use}"] for use in Usage._fields)) for lemma in lemmas if lemma.isalpha()}
    return Nouns({lemma: usage for lemma, usage in usages.items() if usage.uses >= FEWEST_USES})
