"""What a teacher has changed for one class."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from bot.checkers.frames.matching import FrameIndex

# In place of a language's code: for every learner.
ANY_LANGUAGE = ""
# The rule of a finding that a class will not be shown, such as one that its version of a frame leaves out.
WITHDRAWN = "withdrawn"


@dataclass(frozen=True, eq=False)
class ClassRules:
    """Threads and learners share it, so it is never changed."""

    # Templates, by language and message key.
    messages: Mapping[tuple[str, str], str] = field(default_factory=dict)
    # Each replaces the shipped frames that have its id.
    frames: "FrameIndex | None" = None
    # Rule ids.
    switched_off: frozenset[str] = frozenset()
    # Words and phrases as the teacher wrote them, by their first word in lower case.
    accepted: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # Gloss records, by language and headword.
    glosses: Mapping[tuple[str, str], str] = field(default_factory=dict)


NO_RULES = ClassRules()
