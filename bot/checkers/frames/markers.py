"""Finds each preposition and the word that it introduces, trusting word order where the parse is doubtful."""

from collections.abc import Iterator

from spacy.tokens import Span, Token

from bot.checkers.frames.phrases import MODIFIER_RELATIONS
from bot.checkers.frames.prepositions import PAIRS, PREPOSITIONS

NOMINAL_TAGS = frozenset({"NN", "NNS", "NNP", "NNPS", "PRP", "CD", "WP", "WDT", "DT"})
PLACE_ADVERBS = frozenset(
    """home here there abroad overseas downtown upstairs downstairs outside inside somewhere anywhere everywhere
    nowhere outdoors indoors""".split()
)
# These may be particles ("turn on the light"), so the parser's word is taken for them.
PARTICLE_LIKE = frozenset("in on off over through around along across by behind past inside outside next".split())
CLAUSE_PARTS = frozenset({"nsubj", "nsubj:pass", "aux", "expl"})


def markers(sentence: Span) -> Iterator[Span]:
    doc, words = sentence.doc, [token.lower_ for token in sentence]
    end = 0
    for index, word in enumerate(words):
        if index < end:
            continue
        position = sentence.start + index
        if " ".join(words[index : index + 2]) in PAIRS and (word != "up" or doc[position].dep_ == "case"):
            end = index + 2
            yield doc[position : position + 2]
        elif word in PREPOSITIONS and _acts_as_preposition(doc[position]):
            yield doc[position : position + 1]


def object_of(marker: Span) -> Token | None:
    """None where the preposition is stranded ("Who are you waiting for?") or opens a clause."""
    # In "at seven every day" the hour is the object, though the parser makes it count the days.
    following = marker.doc[marker.end : marker.end + 2]
    if len(following) == 2 and following[0].like_num and following[1].lower_ in ("every", "this", "each"):
        return following[0]
    for token in marker:
        if token.dep_ in ("case", "mark") and token.head.i >= marker.end:
            if (is_nominal(token.head) and token.dep_ == "case") or is_gerund(token.head):
                return token.head
            if token.dep_ == "case" and token.head.tag_[:2] in ("JJ", "RB"):
                return token.head
    if marker.end == len(marker.doc) or marker.doc[marker.end].is_sent_start:
        return None
    word = marker.doc[marker.end]
    while word.dep_ in MODIFIER_RELATIONS and word.head.i > word.i:
        word = word.head
    if is_gerund(word) or (is_nominal(word) and not word.dep_.startswith("nsubj")):
        return word
    return None


def infinitive_of(marker: Span) -> Token | None:
    word = marker[-1]
    return word.head if word.lower_ == "to" and word.head.i > word.i and word.head.tag_ in ("VB", "VBP") else None


def is_nominal(token: Token) -> bool:
    is_reciprocal = token.lower_ == "other" and any(child.lower_ == "each" for child in token.lefts)
    return token.tag_ in NOMINAL_TAGS or token.lower_ in PLACE_ADVERBS or is_reciprocal


def is_gerund(token: Token) -> bool:
    return token.tag_ == "VBG" and not any(child.dep_ in CLAUSE_PARTS for child in token.lefts)


def _acts_as_preposition(token: Token) -> bool:
    if token.dep_ in ("case", "mark"):
        return True
    if token.lower_ in PARTICLE_LIKE and token.doc[token.i + 1 : token.i + 2].text not in ("abroad", "overseas"):
        return token.tag_ == "IN" and token.dep_ not in ("compound:prt", "advmod", "compound", "amod")
    is_approximation = token.dep_ == "advmod" and token.head.i > token.i  # "about ten people"
    return token.tag_ in ("IN", "TO", "RP", "RB") and not is_approximation
