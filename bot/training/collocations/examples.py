"""Labels the pairs of corrected text: was the word kept, or which words replaced it?"""

from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import takewhile
from typing import NamedTuple

from spacy.language import Language
from spacy.tokens import Doc

from bot.checkers.collocations.counts import Counts
from bot.checkers.collocations.pairs import Pair, Relation
from bot.checkers.collocations.scope import pairs_to_check
from bot.checkers.collocations.slips import Slip
from bot.language.inflection import lemmas_of
from bot.language.word_classes import AUXILIARIES, DO_FORMS, HAVE_FORMS
from bot.training.collocations.tables import LINKS, WORD_CLASSES
from bot.training.learner import Corrected


class Example(NamedTuple):
    """No `fixes` means that the word is right. The first is the usual one."""

    pair: Pair
    fixes: tuple[str, ...]

    @property
    def slips(self) -> list[Slip]:
        return [Slip(self.pair.relation, self.pair.partner, fix, self.pair.noun.lemma_) for fix in self.fixes[:1]]


def versions_of(text: Corrected) -> list[str]:
    """The text as written, then each way to correct it: "[did>made|gave]" has two."""
    ways = max(right.count("|") for _, right in text.parts) + 1
    choose = (tuple((old, new.split("|")[min(way, new.count("|"))]) for old, new in text.parts) for way in range(ways))
    return [text.wrong, *(Corrected(parts).right for parts in choose)]


def label_pairs(nlp: Language, texts: Sequence[Sequence[str]], counts: dict[Relation, Counts]) -> Iterator[Example]:
    for doc, (_, *corrections) in zip(nlp.pipe(versions[0] for versions in texts), texts, strict=True):
        corrected = [[token.lower_ for token in nlp.make_doc(correction)] for correction in corrections]
        for pair in pairs_to_check(doc):
            if counts[pair.relation].uses_of_noun(pair.noun.lemma_):
                partners = [_partner_after(pair, doc, words, counts[pair.relation]) for words in corrected]
                if partners[0] == pair.partner:
                    yield Example(pair, ())
                elif partners[0]:
                    yield Example(pair, tuple(fix for fix in partners if fix and fix != pair.partner))


def _partner_after(pair: Pair, doc: Doc, corrected: list[str], counts: Counts) -> str | None:
    """What the correction has in the partner's place. None where it rewrote too much to tell."""
    changes = SequenceMatcher(None, [token.lower_ for token in doc], corrected, autojunk=False).get_opcodes()
    new = {
        index: corrected[first:last]
        for kind, start, end, first, last in changes
        if kind != "equal"
        for index in range(start, end)
    }
    if pair.noun.i in new and pair.noun.lemma_ not in _lemmas(new[pair.noun.i], "NOUN"):
        return None
    word_class = WORD_CLASSES[pair.relation]
    if pair.word.i not in new or pair.word.lemma_ in _lemmas(new[pair.word.i], word_class):
        return pair.partner
    words = [word for word in new[pair.word.i] if word not in AUXILIARIES - DO_FORMS - HAVE_FORMS | {"a", "an", "the"}]
    particles = list(takewhile(LINKS.__contains__, words[1:]))
    kept = [particle.lower_ for particle in pair.particles if particle.i not in new]
    partners = [" ".join([lemma, *particles, *kept]) for lemma in _lemmas(words[:1], word_class)]
    if len(words) > 1 + len(particles):
        return None
    return max(filter(counts.uses_of_partner, partners), key=counts.uses_of_partner, default=None)


def _lemmas(words: Iterable[str], word_class: str) -> list[str]:
    return [lemma for word in words for lemma in lemmas_of(word).get(word_class, ())]
