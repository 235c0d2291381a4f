"""Section 3 of the paper: error case frames from learners' text that has no error labels.

Steps 1 and 2 are in case_frame.py and native.py. Step 6 is files.py or xml_output.py.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import dataclass, replace

from bot.checkers.frames.case_frame import CaseFrame
from bot.checkers.frames.classes import SemanticClasses
from bot.checkers.frames.confusion import ConfusionSets
from bot.checkers.frames.contrast import Bar, Contrast, contrast
from bot.checkers.frames.frame import (
    ANY,
    BARE_LABELS,
    COMPLEMENT,
    DIRECT_OBJECT,
    INDIRECT_OBJECT,
    PARTICLE,
    SUBJECT,
    Element,
    Frame,
    Origin,
    Pattern,
    Role,
    Slot,
)
from bot.checkers.frames.habits import is_usual, may_be_unseen_english
from bot.checkers.frames.native import NativeFrames, Setting
from bot.checkers.frames.safeguards import is_doubtful

MIN_ODDS = 12.0
ORDINARY = Bar(right=2, odds=MIN_ODDS, share=0.5)
AGAINST_USUAL = Bar(right=14, odds=MIN_ODDS, share=0.5)
# A mistake that learners made this often needs less for each further word: one sighting, or the head's strong habit.
MIN_ESTABLISHED = 3
ESTABLISHED = (Bar(right=1, odds=4.0, share=0.35), Bar(right=0, odds=MIN_ODDS, share=0.7))
# Among this many uses of a head, a mistake that is seen once is as likely to be the parser's.
USES_FOR_ONE_SLIP = 50
MAX_EXPANSION = 30

# A setting, its wrong label and the correction.
Mistake = tuple[Setting, str, str]


@dataclass(frozen=True)
class ErrorFrame:
    """A learner's case frame in which `case` should have the label `correction`."""

    frame: CaseFrame
    case: tuple[str, str]
    correction: str
    seen: int
    expansion: tuple[str, ...] = ()

    @property
    def corrected(self) -> CaseFrame:
        return self.frame.swap(self.case, (self.correction, self.case[1]))

    @property
    def core(self) -> CaseFrame:
        """The corrected frame, with no other case but its objects."""
        kept = (self.correction, *BARE_LABELS)
        return self.corrected._replace(cases=tuple(case for case in self.corrected.cases if case[0] in kept))

    @property
    def setting(self) -> Setting:
        return Setting.of(self.frame, self.case[0])

    @property
    def mistake(self) -> Mistake:
        return self.setting, self.case[0], self.correction

    def with_element(self, element: str) -> "ErrorFrame":
        case = (self.case[0], element)
        return replace(self, frame=self.frame.swap(self.case, case), case=case)

    def as_frame(self, language: str = "") -> Frame:
        frame, (label, element) = self.frame, self.case
        basic = ((SUBJECT, frame.subject), (PARTICLE, frame.particle), (COMPLEMENT, frame.complement and ANY))
        others = [case for case in frame.cases if case != self.case]
        slots = [Slot((name,), (Element(word),)) for name, word in (*basic, *others) if word]
        slots.append(Slot((label,), tuple(map(Element, (element, *self.expansion))), Role.WRONG))
        pattern = Pattern((frame.head,), tuple(slots), (self.correction,))
        return Frame(id=pattern.default_id, patterns=(pattern,), origin=Origin.MINED, language=language, seen=self.seen)


@dataclass(frozen=True)
class Miner:
    native: NativeFrames
    confusion: ConfusionSets
    classes: SemanticClasses

    def mine(self, learner: Mapping[CaseFrame, int], expand: bool = True) -> list[ErrorFrame]:
        """`learner` counts each distinct frame. The most frequent errors come first."""
        found = {frame: self.correct(frame, learner[frame]) for frame in self.candidates(learner)}
        established = _established(filter(None, found.values()))
        heads = {setting.head for setting, _, _ in established}
        for frame, error in found.items():
            if error is None and frame.head in heads:
                found[frame] = self.correct(frame, learner[frame], established)
        errors = _without_slips(list(filter(None, found.values())), learner)
        errors.sort(key=lambda error: (-error.seen, error.frame))
        return [self.expand(error) for error in errors] if expand else errors

    def candidates(self, learner: Mapping[CaseFrame, int]) -> Iterator[CaseFrame]:
        """Step 3: frames that natives don't use. A big corpus has a stray of everything, so rare ones go on too."""
        for frame in learner:
            if frame not in self.native or any(self._is_stray(frame, *case) for case in frame.cases):
                yield frame

    def correct(self, frame: CaseFrame, seen: int, established: Set[Mistake] = frozenset()) -> ErrorFrame | None:
        """Step 4: changes one label within its confusion set, and looks for the result among the native frames."""
        options = [
            ErrorFrame(frame, case, label, seen)
            for case in frame.cases
            for label in self.confusion.rivals(case[0])
            if label not in frame.labels
        ]
        errors = [error for error in options if self.is_error(error, error.mistake in established)]
        return max(errors, key=lambda error: self.contrast(error).odds, default=None)

    def expand(self, error: ErrorFrame) -> ErrorFrame:
        """Step 5: adds the corrected frame's other elements, unless natives use them in the wrong frame too."""
        elements = self.native.elements(error.corrected, error.correction)
        added = [
            element
            for element in sorted(elements, key=lambda element: -elements[element])
            if element != error.case[1]
            and (wider := error.with_element(element)).frame not in self.native
            and self.is_error(wider)
        ]
        return replace(error, expansion=tuple(added[:MAX_EXPANSION]))

    def is_error(self, error: ErrorFrame, is_established: bool = False) -> bool:
        label, element = error.case
        # A long frame is rare even when it is right, so its other prepositions are let go if need be.
        if not is_established and error.corrected not in self.native and error.core not in self.native:
            return False
        if is_doubtful(error.setting, label, error.correction, self.classes.widen([element])):
            return False
        # Two direct objects are a slip of the parser. "Went to Hakuba for skiing" gives a purpose, and is English.
        labels = error.frame.labels
        if labels.count(DIRECT_OBJECT) > 1 or (label == "Prep_for" and "Prep_to" in labels):
            return False
        # An indirect object can't follow another preposition's phrase, so changing the label would not be enough.
        if error.correction == INDIRECT_OBJECT and len(error.frame.cases) > 1:
            return False
        is_adverb = self._is_adverb(element)
        if not is_adverb and may_be_unseen_english(self.native, error.setting, label, error.correction):
            return False
        found = self.contrast(error)
        if not is_adverb and is_usual(self.native, error.setting, label):
            return AGAINST_USUAL.is_met(found)
        return any(bar.is_met(found) for bar in (ESTABLISHED if is_established else (ORDINARY,)))

    def contrast(self, error: ErrorFrame) -> Contrast:
        return contrast(self.native, error.setting, error.case[0], error.correction, error.case[1])

    def _is_adverb(self, element: str) -> bool:
        return bool(self.classes.widen([element]) & {"PLACE_ADVERB", "LEISURE", "WEEKDAY"})

    def _is_stray(self, frame: CaseFrame, label: str, element: str) -> bool:
        usage = self.native.usage(Setting.of(frame, label))
        return usage[label][element] * MIN_ODDS <= sum(elements[element] for elements in usage.values())


def _sightings(errors: Iterable[ErrorFrame]) -> Counter[Mistake]:
    sightings: Counter[Mistake] = Counter()
    for error in errors:
        sightings[error.mistake] += error.seen
    return sightings


def _established(errors: Iterable[ErrorFrame]) -> set[Mistake]:
    """For each wrong label of a setting, the correction that it most often needs."""
    commonest = {mistake[:2]: (mistake, seen) for mistake, seen in reversed(_sightings(errors).most_common())}
    return {mistake for mistake, seen in commonest.values() if seen >= MIN_ESTABLISHED}


def _without_slips(errors: list[ErrorFrame], learner: Mapping[CaseFrame, int]) -> list[ErrorFrame]:
    uses: Counter[str] = Counter()
    for frame, count in learner.items():
        uses[frame.head] += count
    sightings = _sightings(errors)
    return [error for error in errors if sightings[error.mistake] > 1 or uses[error.frame.head] < USES_FOR_ONE_SLIP]
