"""Which pairs are checked, and which words could stand in their place."""

from bot.checkers.collocations.counts import Counts
from bot.checkers.collocations.pairs import Pair, Relation
from bot.language.edits import opens_sentence
from bot.language.inflection import forms_of
from bot.language.lexicon import lexicon
from bot.language.syntax import child, word_at
from bot.language.word_classes import QUANTIFIERS

MIN_NOUN_USES = 25
# A parser often takes these for prepositions. A true preposition is for the frames to check.
PARTICLES = frozenset({"up", "down", "off", "out"})


def is_checkable(pair: Pair, counts: Counts) -> bool:
    word, noun = pair.word, pair.noun
    is_known = word.is_alpha and word.text in lexicon() and counts.uses_of_partner(word.lemma_) > 0
    is_name = word.is_title and not opens_sentence(word)
    is_hyphenated = any("-" in (word_at(token, -1), word_at(token, 1)) for token in (word, noun))
    if not is_known or is_name or is_hyphenated or counts.uses_of_noun(noun.lemma_) < MIN_NOUN_USES:
        return False
    if pair.relation is Relation.ADJECTIVE:
        return word.tag_ == "JJ" and word.lower_ not in QUANTIFIERS and word.i + 1 == noun.i
    return not pair.is_split and all(link.dep_ == "compound:prt" or link.lower_ in PARTICLES for link in pair.particles)


def can_replace(pair: Pair, partner: str) -> bool:
    word, *particles = partner.split()
    if word in (pair.word.lemma_, "be") or not forms_of(word, pair.word.tag_):
        return False
    if pair.relation is Relation.ADJECTIVE:
        return word not in QUANTIFIERS
    # "Lend me a pen" and "the lights were opened" leave no sure place for a preposition.
    return not particles or (pair.word.i < pair.noun.i and child(pair.word, "iobj") is None)
