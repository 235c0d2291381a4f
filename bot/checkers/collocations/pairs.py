"""Finds the paper's three queries in a parse: a verb with its particle, a noun, and the two together."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

from spacy.tokens import Span, Token

from bot.language.syntax import child

# In "gain a lot of experience", what is gained is the experience.
MEASURES = frozenset("lot plenty couple bit deal amount number kind sort type piece ton bunch".split())
NOUN_TAGS = ("NN", "NNS")
# A parser often takes these particles for prepositions.
PARTICLES = frozenset({"up", "down", "off", "out"})


class Relation(StrEnum):
    VERB = "verb"
    ADJECTIVE = "adjective"


@dataclass(frozen=True)
class Pair:
    """A noun and its partner: `word`, with the `particles` and prepositions that belong to it."""

    relation: Relation
    word: Token
    noun: Token
    particles: tuple[Token, ...] = ()

    @property
    def partner(self) -> str:
        return " ".join(token.lemma_ for token in (self.word, *self.particles))

    @property
    def tag(self) -> str:
        """A verb that the parser took for something else stood where only the base form can."""
        return "VB" if self.relation is Relation.VERB and not self.word.tag_.startswith("VB") else self.word.tag_

    @property
    def span(self) -> Span:
        return self.word.doc[self.word.i : (self.word, *self.particles)[-1].i + 1]

    @property
    def is_split(self) -> bool:
        """As in "turn the light on"."""
        return len(self.span) > 1 + len(self.particles)

    @property
    def other_nouns(self) -> tuple[str, ...]:
        nouns = {token.lemma_ for token in self.noun.sent if token.tag_ in NOUN_TAGS}
        return tuple(sorted(nouns - {self.noun.lemma_}))


def pairs_in(sentence: Span) -> Iterator[Pair]:
    for token in sentence:
        relation, head = token.dep_, token.head
        if relation == "amod" and token.tag_.startswith("JJ") and token.i < head.i and _is_common_noun(head):
            yield Pair(Relation.ADJECTIVE, token, head)
        elif relation in ("obj", "nsubj:pass"):
            yield from _verb_pair(head, token, _particles(head))
        elif relation == "obl" and (links := _links(head, token)):
            yield from _verb_pair(head, token, links)
        elif relation == "acl:relcl" and _lacks_only_its_object(token):
            yield from _verb_pair(token, head, _particles(token))


def _verb_pair(verb: Token, noun: Token, particles: tuple[Token, ...]) -> Iterator[Pair]:
    if noun.lemma_ in MEASURES and (measured := child(noun, "nmod")) is not None:
        noun = measured if measured.left_edge.lemma_ == "of" else noun
    if verb.tag_.startswith("VB") and verb.lemma_ != "be" and _is_common_noun(noun):
        yield Pair(Relation.VERB, verb, noun, particles)


def _is_common_noun(token: Token) -> bool:
    """A name with an owner is used as a common noun: "my English"."""
    return token.tag_ in NOUN_TAGS or (token.tag_ == "NNP" and child(token, "nmod:poss") is not None)


def _particles(verb: Token) -> tuple[Token, ...]:
    return tuple(right for right in verb.rights if right.dep_ == "compound:prt")


def _links(verb: Token, noun: Token) -> tuple[Token, ...]:
    """The particles and prepositions between a verb and its noun, if nothing else is there."""
    preposition = child(noun, "case")
    if preposition is None or not 0 < preposition.i - verb.i <= 2 or child(verb, "obj", "aux:pass") is not None:
        return ()
    between = tuple(verb.doc[verb.i + 1 : preposition.i + 1])
    return between if all(token.tag_ in ("IN", "RP", "TO") for token in between) else ()


def _lacks_only_its_object(verb: Token) -> bool:
    """As in "the mistake that I made"."""
    subject, taken = child(verb, "nsubj"), child(verb, "obj", "xcomp", "ccomp")
    if subject is None or subject.tag_.startswith("W") or subject.lemma_ == "that":
        return False
    if taken is not None:
        return taken.i < verb.i and taken.lemma_ in ("that", "which")
    return verb.left_edge == subject.left_edge and not any(right.tag_ in ("IN", "TO") for right in verb.rights)
