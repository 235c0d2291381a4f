"""A clause reduced to words and labels, as the miner counts and compares it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from spacy.tokens import Doc

from bot.checkers.frames.cases import Case, Clause, clauses
from bot.checkers.frames.classes import CLAUSE, NAME, PERSON, THING, SemanticClasses
from bot.checkers.frames.frame import (
    BARE_LABELS,
    BASIC_LABELS,
    COMPLEMENT,
    DIRECT_OBJECT,
    INFINITIVE,
    PARTICLE,
    SUBJECT,
)
from bot.checkers.frames.notation import WORD

# The paper's exclusions: auxiliaries, and words whose case depends on what they stand for.
EXCLUDED_VERBS = frozenset({"be", "do", "have"})
EXCLUDED_ELEMENTS = frozenset({"it", "this", "that", "one"})
NOUN_TAGS = ("NN", "PRP", "CD", "VBG", "WP")


class CaseFrame(NamedTuple):
    """`cases` are (label, element) pairs in the order of their labels. Basic cases are empty where absent."""

    head: str
    subject: str
    particle: str
    complement: str
    cases: tuple[tuple[str, str], ...]

    @classmethod
    def of(cls, clause: Clause) -> "CaseFrame":
        basic = {case.label: case.phrase for case in clause.cases if case.label in BASIC_LABELS}
        head, subject, complement = clause.names[0], basic.get(SUBJECT), basic.get(COMPLEMENT)
        is_person = subject is None or bool(subject.names & {PERSON, NAME})
        has_infinitive = any(case.label == INFINITIVE and not case.loose for case in clause.cases)
        return cls(
            head,
            "" if head.endswith("/NOUN") else PERSON if is_person else THING,
            basic[PARTICLE].head.lower_ if PARTICLE in basic else "",
            CLAUSE if complement or (has_infinitive and "/" not in head and _governs_infinitive(clause)) else "",
            tuple(sorted((case.label, case.phrase.key) for case in preposition_cases(clause))),
        )

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(label for label, _ in self.cases)

    @property
    def shape(self) -> str:
        """What frames of one head must share to be merged."""
        return "|".join((self.subject, self.particle, self.complement, *self.labels))

    def swap(self, old: tuple[str, str], new: tuple[str, str]) -> "CaseFrame":
        return self._replace(cases=tuple(sorted(new if case == old else case for case in self.cases)))


def case_frames(docs: Iterable[Doc], classes: SemanticClasses) -> Iterator[CaseFrame]:
    for doc in docs:
        for clause in clauses(doc, classes):
            if not is_excluded(clause):
                yield CaseFrame.of(clause)


def preposition_cases(clause: Clause) -> list[Case]:
    """Those that the parser is sure of, less what only acts as an adverb: "every day", "two hours"."""
    is_verb = "/" not in clause.names[0]
    return [
        case
        for case in clause.cases
        if case.label not in (*BASIC_LABELS, INFINITIVE)
        and not case.loose
        and (case.fronted or case.start > clause.head.i)
        and not (case.label in BARE_LABELS and (not is_verb or "ADVERBIAL" in case.phrase.names))
    ]


def is_excluded(clause: Clause) -> bool:
    head = clause.head
    if (
        not clause.names
        or head.tag_ == "UH"
        or clause.names[0] in EXCLUDED_VERBS
        or not (head.is_alpha and head.is_ascii)
    ):
        return True
    if head.tag_.startswith("NNP") or (head.tag_.startswith("VB") and _shares_cases(clause)):
        return True
    cases = preposition_cases(clause)
    return not cases or not all(map(_is_ordinary, cases))


def _shares_cases(clause: Clause) -> bool:
    """Coordination can change the preposition: "go and get it". Joined clauses with subjects of their own are kept."""
    head = clause.head
    seconds = [child for child in head.rights if child.dep_ == "conj"] + [head] * (head.dep_ == "conj")
    return any(
        verb.tag_.startswith("VB") and not any(child.dep_.startswith("nsubj") for child in verb.lefts)
        for verb in seconds
    )


def _is_ordinary(case: Case) -> bool:
    word = case.phrase.head
    is_noun = word.tag_.startswith(NOUN_TAGS) or "PLACE_ADVERB" in case.phrase.names
    is_quoted = case.label == DIRECT_OBJECT and case.start > 0 and word.doc[case.start - 1].is_punct
    is_writable = word.is_ascii and WORD.fullmatch(case.phrase.key) is not None
    return is_noun and is_writable and not is_quoted and word.lower_ not in EXCLUDED_ELEMENTS


def _governs_infinitive(clause: Clause) -> bool:
    return any(case.label == INFINITIVE and case.phrase.head.dep_ == "xcomp" for case in clause.cases)
