"""Counts the case frames in a class's writing, and turns the mined ones into candidates with their sentences."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from bot.checkers.class_rules import ClassRules
from bot.checkers.finding import Context, Severity
from bot.checkers.frames.case_frame import CaseFrame, is_excluded
from bot.checkers.frames.cases import clauses
from bot.checkers.frames.checker import FrameChecker
from bot.checkers.frames.confusion import ConfusionSets
from bot.checkers.frames.frame import BARE, Element, Frame, Role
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


@dataclass
class Harvest:
    class_id: int
    rules: ClassRules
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

    def mistakes(self, frames: FrameChecker, confusion: ConfusionSets) -> list[list[ErrorFrame]]:
        """The error frames of each mistake, the commonest first. They cover only the words that the class used."""
        groups: dict[Mistake, list[ErrorFrame]] = defaultdict(list)
        errors = Miner(frames.native, confusion, frames.classes).mine(self.counts, expand=False)
        for error in Review.load().accepted(errors):
            groups[error.mistake].append(error)
        return sorted(groups.values(), key=lambda group: -sum(error.seen for error in group))

    def offer(self, errors: list[ErrorFrame], proofreader: Proofreader) -> Offer | None:
        """None if the frame, as it would be accepted, corrects none of the sentences that it came from."""
        checker, (mined,) = proofreader.frames, consolidate(errors, "")
        frame = _trusted(mined, checker)
        alone = replace(checker, index=FrameIndex([frame]))
        examples, known_rules = [], []
        for passage in self._passages(errors):
            doc = proofreader.nlp(with_plain_spaces(passage.text))
            if found := next(alone(doc, Context()), None):
                edit = {"start": found.start, "end": found.end, "replacement": found.replacement}
                place = {"class_id": self.class_id, "message_id": passage.message_id, "sentence": passage.text}
                rivals = (each for each in checker(doc, Context(class_rules=self.rules)) if each.start == found.start)
                known_rules.append(next((each.rule for each in rivals if each.severity is Severity.ERROR), None))
                # The sentences that no frame corrects yet are the ones to show.
                examples.insert(len(examples) if known_rules[-1] else 0, CandidateExample(**place, **edit))
        if not examples:
            return None
        candidate = Candidate(
            class_id=self.class_id,
            mistake=mined.id + "+object" * errors[0].setting.transitive,
            pattern=format_pattern(frame.patterns[0]),
            seen=mined.seen,
            known_rule=known_rules[0] if all(known_rules) else None,
            rejected=False,
        )
        return candidate, examples[:MOST_EXAMPLES]

    def _passages(self, errors: Iterable[ErrorFrame]) -> list[Passage]:
        distinct = {passage.text: passage for error in errors for passage in self.sentences[error.frame]}
        return list(distinct.values())[:MOST_TRIED]


def _trusted(mined: Frame, checker: FrameChecker) -> Frame:
    """A frame that a teacher accepts counts as written, and so loses the safeguards of a mined one."""
    (pattern,) = mined.patterns
    # "Go to home" is wrong, but "go to her home" is not.
    elements = tuple(
        Element(name, (BARE,) if "PLACE_ADVERB" in checker.classes.widen([name]) else ())
        for name, *_ in pattern.error.elements
    )
    slots = tuple(replace(slot, elements=elements) if slot.role is Role.WRONG else slot for slot in pattern.slots)
    return Frame(id=mined.id, patterns=(replace(pattern, slots=slots),))
