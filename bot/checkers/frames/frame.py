"""What an error case frame is made of."""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import NamedTuple

from bot.checkers.finding import Severity

SUBJECT, PARTICLE, COMPLEMENT = "Subj", "Prt", "Com"
# Beyond the paper: a verb's auxiliaries, a noun's adjectives, and "to" with a verb.
AUXILIARY, MODIFIER, INFINITIVE = "Aux", "Mod", "Inf"
# Objects count as preposition cases, so that a missing or needless preposition is just another wrong label.
DIRECT_OBJECT, INDIRECT_OBJECT = "Prep_do", "Prep_io"
BASIC_LABELS = (SUBJECT, PARTICLE, COMPLEMENT, AUXILIARY, MODIFIER)
BARE_LABELS = (DIRECT_OBJECT, INDIRECT_OBJECT)
ANY = "ANY"
BARE = "BARE"


def label_of(preposition: str) -> str:
    return "Prep_" + preposition.replace(" ", "_")


def preposition_of(label: str) -> str:
    """Empty for an object."""
    if label == INFINITIVE:
        return "to"
    return "" if label in BARE_LABELS else label.removeprefix("Prep_").replace("_", " ")


class Role(StrEnum):
    """The value is the mark that opens the case in the notation."""

    REQUIRED = ""
    OPTIONAL = "("
    FORBIDDEN = "!"
    WRONG = "*"


class Origin(StrEnum):
    """In order of trust."""

    WRITTEN = "written"
    MINED = "mined"
    GENERAL = "general"


class Element(NamedTuple):
    """A word or a semantic class, with the modifiers it must have: `last+week`."""

    name: str
    modifiers: tuple[str, ...] = ()
    excluded: bool = False


@dataclass(frozen=True)
class Slot:
    """One case of a frame: any of `labels`, filled by any of `elements`."""

    labels: tuple[str, ...]
    elements: tuple[Element, ...] = (Element(ANY),)
    role: Role = Role.REQUIRED


@dataclass(frozen=True)
class Pattern:
    """The part of a frame in square brackets.

    A head is a verb's lemma, "afraid/ADJ", "reason/NOUN" or ANY. The first correction is the best.
    `determiner` replaces the phrase's own: "the", or BARE for none.
    """

    heads: tuple[str, ...]
    slots: tuple[Slot, ...]
    corrections: tuple[str, ...]
    determiner: str | None = None

    @property
    def error(self) -> Slot:
        return next(slot for slot in self.slots if slot.role is Role.WRONG)

    def with_wrong_elements(self, elements: tuple[Element, ...]) -> "Pattern":
        slots = (replace(slot, elements=elements) if slot.role is Role.WRONG else slot for slot in self.slots)
        return replace(self, slots=tuple(slots))

    @property
    def default_id(self) -> str:
        """Leaves out the elements, which change each time that frames are mined."""
        particles = [
            slot.elements[0].name for slot in self.slots if slot.labels == (PARTICLE,) and slot.role is Role.REQUIRED
        ]
        labels = [label.removeprefix("Prep_") for label in (self.error.labels[0], self.corrections[0])]
        return ".".join(["-".join([self.heads[0].replace("/", "-"), *particles]), *labels]).lower()


@dataclass(frozen=True, kw_only=True)
class Frame:
    """Patterns that share one explanation. `message` and `why` are Jinja2 templates."""

    id: str
    patterns: tuple[Pattern, ...]
    message: str = ""
    why: str = ""
    wrong: tuple[str, ...] = ()
    right: tuple[str, ...] = ()
    severity: Severity = Severity.ERROR
    origin: Origin = Origin.WRITTEN
    language: str = ""
    # How many times learners made the error in the text that the frame was mined from.
    seen: int = 0

    @property
    def rule(self) -> str:
        return f"frame:{self.id}"
