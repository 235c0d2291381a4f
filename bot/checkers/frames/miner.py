"""Section 3 of the paper: error case frames from learners' text that has no error labels.

Steps 1 and 2 are in case_frame.py and native.py. Step 6 is files.py or xml_output.py.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from bot.checkers.frames.case_frame import CaseFrame
from bot.checkers.frames.classes import SemanticClasses
from bot.checkers.frames.confusion import ConfusionSets
from bot.checkers.frames.contrast import Contrast, contrast
from bot.checkers.frames.frame import (
    ANY,
    BARE_LABELS,
    COMPLEMENT,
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
from bot.checkers.frames.native import NativeFrames, Setting
from bot.checkers.frames.safeguards import is_doubtful

MIN_ODDS = 12.0
MIN_SHARE = 0.5
MIN_RIGHT = 2
USUAL_SHARE, MIN_RIGHT_AGAINST_USUAL = 0.02, 14
MAX_EXPANSION = 30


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
        errors = [error for frame in self.candidates(learner) if (error := self.correct(frame, learner[frame]))]
        errors.sort(key=lambda error: (-error.seen, error.frame))
        return [self.expand(error) for error in errors] if expand else errors

    def candidates(self, learner: Mapping[CaseFrame, int]) -> Iterator[CaseFrame]:
        """Step 3: frames that natives don't use. A big corpus has a stray of everything, so rare ones go on too."""
        for frame in learner:
            if frame not in self.native or any(self._is_stray(frame, *case) for case in frame.cases):
                yield frame

    def correct(self, frame: CaseFrame, seen: int) -> ErrorFrame | None:
        """Step 4: changes one label within its confusion set, and looks for the result among the native frames."""
        options = [
            ErrorFrame(frame, case, label, seen)
            for case in frame.cases
            for label in self.confusion.rivals(case[0])
            if label not in frame.labels
        ]
        return max(filter(self.is_error, options), key=lambda error: self.contrast(error).odds, default=None)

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

    def is_error(self, error: ErrorFrame) -> bool:
        label, element = error.case
        # A long frame is rare even when it is right, so its other prepositions are let go if need be.
        if error.corrected not in self.native and error.core not in self.native:
            return False
        if is_doubtful(error.setting, label, error.correction, self.classes.widen([element])):
            return False
        # An indirect object can't follow another preposition's phrase, so changing the label would not be enough.
        if error.correction == INDIRECT_OBJECT and len(error.frame.cases) > 1:
            return False
        found = self.contrast(error)
        return found.right >= self._sightings_needed(error) and found.odds >= MIN_ODDS and found.share >= MIN_SHARE

    def contrast(self, error: ErrorFrame) -> Contrast:
        return contrast(self.native, error.setting, error.case[0], error.correction, error.case[1])

    def _sightings_needed(self, error: ErrorFrame) -> int:
        """More where the head often takes the "wrong" preposition, since one more use of it is no surprise."""
        setting, label = error.setting, error.case[0]
        cases = sum(elements[ANY] for elements in self.native.usage(setting).values())
        is_usual = label not in BARE_LABELS and self.native.total(setting, label) >= USUAL_SHARE * cases
        return MIN_RIGHT_AGAINST_USUAL if is_usual and not self._is_adverb(error.case[1]) else MIN_RIGHT

    def _is_adverb(self, element: str) -> bool:
        return bool(self.classes.widen([element]) & {"PLACE_ADVERB", "LEISURE", "WEEKDAY"})

    def _is_stray(self, frame: CaseFrame, label: str, element: str) -> bool:
        usage = self.native.usage(Setting.of(frame, label))
        return usage[label][element] * MIN_ODDS <= sum(elements[element] for elements in usage.values())
