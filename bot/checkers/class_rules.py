"""What a teacher has changed for one class."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True, eq=False)
class ClassRules:
    # Templates, by message key.
    messages: Mapping[str, str] = field(default_factory=dict)


NO_RULES = ClassRules()
