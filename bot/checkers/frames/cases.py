"""Step 1 of the paper: reads each verb's, adjective's and noun's cases off the parse."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from spacy.tokens import Doc, Span, Token

from bot.checkers.frames.classes import CLAUSE, SOMETHING, SUPERLATIVE, SemanticClasses
from bot.checkers.frames.frame import (
    ANY,
    AUXILIARY,
    COMPLEMENT,
    DIRECT_OBJECT,
    INDIRECT_OBJECT,
    INFINITIVE,
    MODIFIER,
    PARTICLE,
    SUBJECT,
    label_of,
)
from bot.checkers.frames.markers import PLACE_ADVERBS, infinitive_of, is_gerund, is_nominal, markers, object_of
from bot.checkers.frames.phrases import Phrase
from bot.checkers.frames.syntax import fronted_object, head_names, helpers_of, is_particle, subject_of, word_before

OBJECT_RELATIONS = frozenset({"obj", "iobj", "obl", "obl:unmarked", "obl:tmod", "obl:npmod"})
LOOSE_OBJECT_RELATIONS = frozenset(
    {"xcomp", "ccomp", "advcl", "advmod", "nmod", "nmod:unmarked", "appos", "dep", "parataxis"}
)
GOVERNED_RELATIONS = ("obl", "nmod", "advcl", "acl", "xcomp", "obj", "advmod", "ccomp")


@dataclass(frozen=True)
class Case:
    """`marker` is the preposition. A `fronted` phrase stands before its verb: a question word or a passive's subject.

    A `loose` case is one that word order suggests but the parser attached elsewhere.
    """

    label: str
    phrase: Phrase
    marker: Span | None = None
    fronted: bool = False
    loose: bool = False

    @property
    def start(self) -> int:
        return self.phrase.start if self.marker is None else self.marker.start


@dataclass(frozen=True)
class Clause:
    """`names` are what a frame may call the head: "interest", "interested/ADJ"."""

    head: Token
    names: tuple[str, ...]
    cases: list[Case] = field(default_factory=list)

    def adjoins(self, case: Case) -> bool:
        return case.fronted or word_before(self.head.doc, case.start) == self.head


def clauses(doc: Doc, classes: SemanticClasses) -> Iterator[Clause]:
    """Only heads that have a preposition case or an object."""
    for sentence in doc.sents:
        found: dict[int, Clause] = {}
        stranded: dict[int, Span] = {}
        for head, case in _attached_cases(sentence, classes, stranded):
            if head.i not in found:
                found[head.i] = Clause(head, head_names(head))
            found[head.i].cases.append(case)
        for head in sentence:
            if head.tag_.startswith(("VB", "JJ")) and (moved := _fronted_case(head, stranded.get(head.i), classes)):
                found.setdefault(head.i, Clause(head, head_names(head))).cases.append(moved)
        for clause in found.values():
            clause.cases.extend(_basic_cases(clause, classes))
            yield clause


def _attached_cases(
    sentence: Span, classes: SemanticClasses, stranded: dict[int, Span]
) -> Iterator[tuple[Token, Case]]:
    doc, taken = sentence.doc, set[int]()
    for marker in markers(sentence):
        label = label_of(" ".join(token.lower_ for token in marker))
        if (word := infinitive_of(marker)) is not None:
            yield from _attach(Case(INFINITIVE, Phrase.of(word, classes, word.i), marker))
        elif (word := object_of(marker)) is not None:
            if word.i not in taken:
                yield from _attach(Case(label, Phrase.of(word, classes, marker.end), marker))
            taken.add(word.i)
        elif marker[0].dep_ != "mark" and (before := word_before(doc, marker.start)) is not None:
            stranded[before.i] = marker
    for word in sentence:
        if word.i not in taken:
            yield from _bare_cases(word, classes)


def _attach(case: Case) -> Iterator[tuple[Token, Case]]:
    """To the parser's head, and loosely to the others that the phrase could belong to."""
    word = case.phrase.head
    is_governed = word.dep_.startswith(GOVERNED_RELATIONS) and not any(child.dep_ == "cop" for child in word.lefts)
    # "He is in the bus": the phrase is itself the predicate, and "be" its only possible head.
    head = word.head if is_governed else next((child for child in word.lefts if child.dep_ == "cop"), word)
    yield head, case
    before = word_before(word.doc, case.start)
    near = [head] if before is None else [head, before]
    rivals = {*near, *(token.head for token in near if token.dep_ in ("obj", "obl", "xcomp"))}
    rivals |= {child for child in head.lefts if child.dep_ == "cop" and head.tag_.startswith("NN")}
    for rival in sorted(rivals - {head}):
        if rival.i < case.start:
            yield rival, Case(case.label, case.phrase, case.marker, loose=True)


def _bare_cases(word: Token, classes: SemanticClasses) -> Iterator[tuple[Token, Case]]:
    relation, head = word.dep_, word.head
    if relation in ("amod", "compound") and head.i > word.i:
        if _is_misread_head(word):
            yield word, Case(DIRECT_OBJECT, Phrase.of(head, classes, word.i + 1), loose=True)
        return
    is_object = relation in OBJECT_RELATIONS or (relation == "advmod" and word.lower_ in PLACE_ADVERBS)
    if not (is_object or relation in LOOSE_OBJECT_RELATIONS) or head.i > word.i:
        return
    if not (is_nominal(word) or is_gerund(word)):
        return
    if any(child.dep_ in ("case", "mark", "cop", "nsubj") for child in word.lefts):
        return
    phrase = Phrase.of(word, classes)
    label = INDIRECT_OBJECT if relation == "iobj" else DIRECT_OBJECT
    yield head, Case(label, phrase, loose=not (is_object or (relation == "xcomp" and is_gerund(word))))
    if (before := word_before(word.doc, phrase.start)) is not None and before != head:
        yield before, Case(DIRECT_OBJECT, phrase, loose=True)


def _is_misread_head(modifier: Token) -> bool:
    """With its preposition missing, a head is taken for a modifier: "I am afraid dogs", "a lot friends"."""
    before = word_before(modifier.doc, modifier.i)
    if before is None:
        return False
    return before.dep_ == "cop" if modifier.dep_ == "amod" else before.lower_ == "a" and modifier.head.tag_ == "NNS"


def _fronted_case(head: Token, stranded: Span | None, classes: SemanticClasses) -> Case | None:
    word = fronted_object(head, stranded is not None)
    if stranded is None:
        return None if word is None else Case(DIRECT_OBJECT, Phrase.of(word, classes), fronted=True)
    # With nothing to fill it, a stranded preposition still tells us that none is missing.
    unknown = _word(stranded[0], SOMETHING)
    phrase = unknown if word is None else Phrase.of(word, classes)
    return Case(label_of(" ".join(t.lower_ for t in stranded)), phrase, stranded, fronted=True, loose=word is None)


def _basic_cases(clause: Clause, classes: SemanticClasses) -> list[Case]:
    head, cases = clause.head, []
    if not head.tag_.startswith(("VB", "JJ")):
        return [Case(MODIFIER, _adjective(child)) for child in head.lefts if child.dep_ == "amod"]
    if (subject := subject_of(head)) is not None:
        cases.append(Case(SUBJECT, Phrase.of(subject, classes)))
    for helper in helpers_of(head):
        cases.append(Case(AUXILIARY, _word(helper, helper.lemma_)))
    used = {token.i for case in clause.cases for token in (case.phrase.head, *(case.marker or ()))}
    for child in head.rights:
        if child.i in used:
            continue
        if is_particle(child):
            cases.append(Case(PARTICLE, _word(child, child.lower_)))
        elif child.dep_ in ("xcomp", "ccomp"):
            name = CLAUSE if child.dep_ == "ccomp" else child.lemma_
            cases.append(Case(COMPLEMENT, _word(child, name)))
    return cases


def _word(token: Token, name: str) -> Phrase:
    return Phrase(token, token.i, frozenset({ANY, name}), frozenset())


def _adjective(token: Token) -> Phrase:
    is_superlative = token.tag_ == "JJS" or any(child.tag_ == "RBS" for child in token.lefts)
    return _word(token, SUPERLATIVE if is_superlative else token.lemma_)
