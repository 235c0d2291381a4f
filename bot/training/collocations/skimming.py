"""Finds pairs without a parser, as the paper does: a verb, its particles, and the first group of nouns after them."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise

from spacy.tokens import Doc

from bot.checkers.collocations.pairs import MEASURES, Relation
from bot.language.inflection import lemma_of

# The relation, the partner, the noun, and all the nouns of the sentence.
Sighting = tuple[str, str, str, str]

# A letter for each tag, so that a sentence's tags make a string. A to E are verbs, N and S nouns, J to L adjectives.
LETTERS = {
    **{"VB": "A", "VBP": "B", "VBZ": "C", "VBD": "D", "VBN": "E", "VBG": "G", "MD": "M", "NN": "N", "NNS": "S"},
    **{"JJ": "J", "JJR": "K", "JJS": "L", "DT": "d", "PDT": "d", "PRP$": "d", "CD": "c", "IN": "i", "RP": "r"},
    **{"TO": "t", "RB": "a", "PRP": "p", "NNP": "P", "NNPS": "P", "POS": "s", "CC": "&", ",": ",", ".": "."},
    **{"WDT": "w", "WP": "w", "WRB": "w"},
}
TAGS = {letter: tag for tag, letter in reversed(LETTERS.items())}
BE, OTHER = "b", "x"
# A noun before a finite verb is its subject, and a participle after "be" or a determiner has no object of its own.
VERB_AND_NOUN = re.compile(
    r"(?:(?<![dJb])[ABCD]|(?<![dJ])G|(?<=[BCDa])E)(?P<links>r?i?|p(?=d))(?=(?P<phrase>d*c?(?:a?[JKL])*[NS]++)(?![ABCDMbsP]))"
)
ADJECTIVE_AND_NOUN = re.compile(r"[JKL](?=(?P<phrase>[JKL]*[NS]++))")
MEASURED = re.compile(r"id*[JKL]*[NS]+")
NOUN = re.compile("[NS]")
SENTENCE = re.compile(r"[^.]+")
SPACED = {
    "’": "'",
    "\n": " . ",
    **{mark: f" {mark} " for mark in ',.;:!?"“”()—'},
    **{clitic: f" {clitic}" for clitic in ("n't", "'s", "'m", "'re", "'ve", "'ll", "'d")},
}


class Skimmer:
    """Gives each word its likeliest tag after the tag before it, as learnt from parsed text."""

    def __init__(self, parsed: Iterable[Doc]) -> None:
        uses: Counter[tuple[str, str]] = Counter()
        steps: Counter[tuple[str, str]] = Counter()
        for doc in parsed:
            letters = [BE if token.lemma_ == "be" else LETTERS.get(token.tag_, OTHER) for token in doc]
            uses.update(zip((token.text for token in doc), letters, strict=True))
            steps.update(pairwise(letters))
        totals: Counter[str] = Counter()
        by_word: dict[str, dict[str, int]] = defaultdict(dict)
        for (word, letter), count in uses.items():
            by_word[word][letter] = count
            totals[letter] += count
        self._tag_after = {
            word: {
                before: max(counts, key=lambda letter: counts[letter] * (steps[before, letter] + 1) / totals[letter])
                for before in totals
            }
            for word, counts in by_word.items()
            if len(counts) > 1
        }
        always = {letter: dict.fromkeys(totals, letter) for letter in (*totals, "P")}
        self._tag_after |= {word: always[min(counts)] for word, counts in by_word.items() if len(counts) == 1}
        self._as_name = always["P"]

    def __call__(self, text: str) -> Iterator[Sighting]:
        for mark, spaced in SPACED.items():
            text = text.replace(mark, spaced)
        words, letter = text.split(), "."
        tags = "".join([letter := self._tag_after.get(word, self._as_name).get(letter, OTHER) for word in words])
        for sentence in SENTENCE.finditer(tags):
            yield from _sightings(words[sentence.start() : sentence.end()], sentence[0])


def _sightings(words: list[str], tags: str) -> Iterator[Sighting]:
    def lemma(index: int) -> str:
        return lemma_of(words[index], TAGS[tags[index]])

    nouns = " ".join([lemma(match.start()) for match in NOUN.finditer(tags)])
    for match in VERB_AND_NOUN.finditer(tags):
        end = match.end("phrase")
        if lemma(end - 1) in MEASURES and (measured := MEASURED.match(tags, end)) and words[end] == "of":
            end = measured.end()
        links = words[match.start() + 1 : match.end()] if match["links"] != "p" else []
        yield Relation.VERB, " ".join([lemma(match.start()), *links]).lower(), lemma(end - 1), nouns
    for match in ADJECTIVE_AND_NOUN.finditer(tags):
        yield Relation.ADJECTIVE, lemma(match.start()), lemma(match.end("phrase") - 1), nouns
