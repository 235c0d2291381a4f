"""Which pairs are checked, and which words could stand in their place."""

from spacy.tokens import Doc

from bot.checkers.collocations.misparsed import misparsed_pairs
from bot.checkers.collocations.pairs import PARTICLES, Pair, Relation, pairs_in
from bot.checkers.collocations.spellings import american
from bot.language.edits import opens_sentence
from bot.language.inflection import forms_of
from bot.language.lexicon import lexicon
from bot.language.syntax import child, subject_of, word_at
from bot.language.word_classes import QUANTIFIERS

# "It rose a lot" has no object, and any word goes with "things".
EMPTY_NOUNS = ("lot", "bit", "thing", "stuff")
LATE_PARTICLES = PARTICLES | {"on", "aside", "away", "together", "apart"}


def pairs_to_check(doc: Doc) -> list[Pair]:
    return list(filter(_is_checkable, [*pairs_in(doc[:]), *misparsed_pairs(doc)]))


def _is_checkable(pair: Pair) -> bool:
    word = pair.word
    is_name = word.is_title and not opens_sentence(word)
    is_hyphenated = any("-" in (word_at(token, -1), word_at(token, 1)) for token in (word, pair.noun))
    if (
        is_name
        or is_hyphenated
        or not word.is_alpha
        or word.text not in lexicon()
        or not forms_of(word.lemma_, pair.tag)
    ):
        return False
    if pair.noun.lemma_ in EMPTY_NOUNS:
        return False
    if pair.relation is Relation.ADJECTIVE:
        return word.tag_ == "JJ" and word.lower_ not in QUANTIFIERS and word.i + 1 == pair.noun.i
    # In "put her plans aside" the verb is not "put", even where the parser saw only an adverb.
    if any(
        right.dep_ == "advmod" and right.lower_ in LATE_PARTICLES and right.i > pair.noun.i for right in word.rights
    ):
        return False
    # With no subject before it, "did the noise stop" is an inversion that the parser misread.
    if word.lower_ in ("did", "does") and subject_of(word) is None:
        return False
    # A true preposition is for the frames to check.
    return not pair.is_split and all(link.dep_ == "compound:prt" or link.lower_ in PARTICLES for link in pair.particles)


def can_replace(pair: Pair, partner: str) -> bool:
    word, *particles = partner.split()
    if american(word) in (american(pair.word.lemma_), "be") or not forms_of(word, pair.tag):
        return False
    if pair.relation is Relation.ADJECTIVE:
        return word not in QUANTIFIERS
    # "Lend me a pen" and "the lights were opened" leave no sure place for a preposition.
    return not particles or (pair.word.i < pair.noun.i and child(pair.word, "iobj") is None)
