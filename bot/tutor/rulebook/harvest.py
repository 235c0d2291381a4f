"""Counts the case frames in a class's writing, and turns the mined ones into candidates with their sentences."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from bot.checkers.class_rules import ClassRules
from bot.checkers.finding import Context, Severity
from bot.checkers.frames.case_frame import CaseFrame, is_excluded
from bot.checkers.frames.cases import clauses
from bot.checkers.frames.checker import FrameChecker
from bot.checkers.frames.classes import SemanticClasses
from bot.checkers.frames.confusion import ConfusionSets
from bot.checkers.frames.frame import BARE, DIRECT_OBJECT, Element, Frame, Pattern, Role
from bot.checkers.frames.matching import FrameIndex
from bot.checkers.frames.miner import ErrorFrame, Miner, Mistake
from bot.checkers.frames.notation import format_pattern
from bot.checkers.frames.review import Review, consolidate
from bot.language.words import with_plain_spaces
from bot.store.candidates import Offer
from bot.store.models.rulebooks import Candidate, CandidateExample
from bot.tutor.proofreader import Proofreader

MOST_EXAMPLES, MOST_TRIED, LONGEST_EXAMPLE = 4, 10, 600


class Passage(NamedTuple):
    text: str
    message_id: int | None = None


class Lead(NamedTuple):
    """A pattern that may become a candidate, with the sentences that suggested it."""

    pattern: Pattern
    seen: int
    passages: list[Passage]


@dataclass
class Harvest:
    counts: Counter[CaseFrame] = field(default_factory=Counter)
    sentences: dict[CaseFrame, list[Passage]] = field(default_factory=lambda: defaultdict(list))

    def read(self, passages: list[Passage], proofreader: Proofreader) -> None:
        docs = proofreader.nlp.pipe(with_plain_spaces(passage.text) for passage in passages)
        for passage, doc in zip(passages, docs, strict=True):
            for clause in clauses(doc, proofreader.frames.classes):
                if not is_excluded(clause):
                    frame, span = CaseFrame.of(clause), clause.head.sent
                    self.counts[frame] += 1
                    sentence = passage.text[span.start_char : span.end_char].strip()
                    if len(self.sentences[frame]) < MOST_EXAMPLES and len(sentence) <= LONGEST_EXAMPLE:
                        self.sentences[frame].append(Passage(sentence, passage.message_id))

    def leads(self, frames: FrameChecker, confusion: ConfusionSets) -> list[Lead]:
        """One for each mistake. It covers only the words that the class used."""
        groups: dict[Mistake, list[ErrorFrame]] = defaultdict(list)
        errors = Miner(frames.native, confusion, frames.classes).mine(self.counts, expand=False)
        for error in Review.load().accepted(errors):
            groups[error.mistake].append(error)
        return [self._lead(group, frames.classes) for group in groups.values()]

    def _lead(self, errors: list[ErrorFrame], classes: SemanticClasses) -> Lead:
        (mined,) = consolidate(errors, "")
        (pattern,) = mined.patterns
        # An accepted frame is trusted like a written one, so it must itself tell "go to home" from "go to her home".
        names = (element.name for element in pattern.error.elements)
        elements = tuple(Element(name, (BARE,) if "PLACE_ADVERB" in classes.widen([name]) else ()) for name in names)
        passages = [passage for error in errors for passage in self.sentences[error.frame]]
        return Lead(pattern.with_wrong_elements(elements), mined.seen, passages)


def mistake_of(pattern: Pattern) -> str:
    """The same at every run, whichever nouns the learners used."""
    has_object = any(slot.labels == (DIRECT_OBJECT,) and slot.role is Role.REQUIRED for slot in pattern.slots)
    return pattern.default_id + "+object" * has_object


def offer(lead: Lead, class_id: int, rules: ClassRules, proofreader: Proofreader) -> Offer | None:
    """None if the frame corrects none of the sentences that it came from."""
    checker = proofreader.frames
    alone = replace(checker, index=FrameIndex([Frame(id="lead", patterns=(lead.pattern,))]))
    examples: list[CandidateExample] = []
    known_rules = []
    for passage in list(dict.fromkeys(lead.passages))[:MOST_TRIED]:
        doc = proofreader.nlp(with_plain_spaces(passage.text))
        if found := next(alone(doc, Context()), None):
            edit = {"start": found.start, "end": found.end, "replacement": found.replacement}
            place = {"class_id": class_id, "message_id": passage.message_id, "sentence": passage.text}
            rivals = (each for each in checker(doc, Context(class_rules=rules)) if each.start == found.start)
            known_rules.append(next((each.rule for each in rivals if each.severity is Severity.ERROR), None))
            # The sentences that no frame corrects yet are the ones to show.
            examples.insert(len(examples) if known_rules[-1] else 0, CandidateExample(**place, **edit))
    if not examples:
        return None
    candidate = Candidate(
        class_id=class_id,
        mistake=mistake_of(lead.pattern),
        pattern=format_pattern(lead.pattern),
        seen=lead.seen,
        known_rule=known_rules[0] if all(known_rules) else None,
        rejected=False,
    )
    return candidate, examples[:MOST_EXAMPLES]
