"""The phrase that fills a case, and everything that a frame may call it."""

from collections.abc import Iterable
from dataclasses import dataclass

from spacy.tokens import Span, Token

from bot.checkers.frames.classes import ADJUNCT, GERUND, NAME, PERSON, SOMETHING, THING, SemanticClasses, own_names
from bot.checkers.frames.frame import ANY, BARE, Element

MODIFIER_RELATIONS = frozenset({"det", "det:predet", "amod", "compound", "nummod", "nmod:poss", "nmod:desc", "flat"})
DETERMINER_TAGS = frozenset({"DT", "PRP$", "POS", "WDT", "WP$", "CD"})
# Words after the head that change what it is: "two days ago", "May 5", "7 pm".
TRAILING_MODIFIERS = frozenset({"ago", "MONTH", "DAY_NUMBER", "NUMBER", "ORDINAL", "CLOCK_WORD", "old", "other"})
# In counts and mined frames these classes stand for their words. The first that fits is taken.
KEY_CLASSES = ("WHEN", "DURATION", "DATE", "WEEKDAY", "MONTH", "YEAR", "CLOCK", "NUMBER", PERSON, "PLACE", NAME)


@dataclass(frozen=True)
class Phrase:
    head: Token
    start: int
    names: frozenset[str]
    modifiers: frozenset[str]

    @classmethod
    def of(cls, head: Token, classes: SemanticClasses, start: int | None = None) -> "Phrase":
        start = phrase_start(head) if start is None else start
        modifiers = _modifiers(head, start, classes)
        names = classes.widen(own_names(head), modifiers)
        if "INSTITUTION" in names:
            names.discard(NAME)
        names.add(ANY)
        if ADJUNCT not in names:
            names.add(SOMETHING)
            if not names & {PERSON, NAME, GERUND}:
                names.add(THING)
        return cls(head, start, frozenset(names), modifiers)

    @property
    def key(self) -> str:
        """The paper's case element: a class, or else the lemma. An -ing form keeps its ending."""
        for name in KEY_CLASSES:
            if name in self.names:
                return name
        return self.head.lower_ if GERUND in self.names else self.head.lemma_

    @property
    def span(self) -> Span:
        last = max([self.head.i, *(child.i for child in self.head.rights if child.dep_ == "flat")])
        return self.head.doc[self.start : last + 1]

    def fits(self, elements: Iterable[Element]) -> bool:
        hits = [e.excluded for e in elements if e.name in self.names and self.modifiers.issuperset(e.modifiers)]
        return bool(hits) and not any(hits)


def phrase_start(head: Token) -> int:
    if head.tag_ == "VBG":
        return head.i - (head.i > 0 and head.nbor(-1).lower_ == "not")
    return min((child.left_edge.i for child in head.lefts if child.dep_ in MODIFIER_RELATIONS), default=head.i)


def _modifiers(head: Token, start: int, classes: SemanticClasses) -> frozenset[str]:
    doc = head.doc
    before = list(doc[start : head.i])
    found = classes.widen(name for token in before for name in own_names(token))
    found.add("PLURAL" if head.tag_ in ("NNS", "NNPS") else "SINGULAR")
    if not any(token.tag_ in DETERMINER_TAGS for token in before):
        found.add(BARE)
    if not before and "SINGULAR" in found:
        found.add("PLAIN")
    if _opens_clause(head, start):
        found.add("OPENING")
    if head.i + 1 < len(doc):
        following = head.nbor()
        if following.dep_ not in ("nummod", "amod") or following.head == head:
            found |= classes.widen(own_names(following)) & TRAILING_MODIFIERS
        if following.lower_ == "of":
            found.add("OF")
            found |= classes.widen(token.lower_ for token in doc[head.i + 2 : head.i + 3]) & {"MONTH"}
    return frozenset(found)


def _opens_clause(head: Token, start: int) -> bool:
    """Nothing but a preposition stands between the phrase and a stop, a comma or a conjunction."""
    for token in reversed(head.doc[max(0, start - 3) : start]):
        if token.tag_ not in ("IN", "TO") and token.lower_ != "according":
            return bool(token.is_punct or token.is_space or token.tag_ == "CC")
        if token.is_sent_start:
            return True
    return False
