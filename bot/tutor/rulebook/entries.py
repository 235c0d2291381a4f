"""The kinds of entry in a class's rulebook, and how each is stored."""

import json
from dataclasses import asdict, dataclass, field
from functools import cache

from bot.checkers.finding import Severity
from bot.checkers.frames.classes import SemanticClasses
from bot.checkers.frames.frame import Frame
from bot.checkers.frames.notation import parse_pattern

# kind   name                       value
# RULE   a rule id                  an `OwnRule`
# OFF    a rule id                  "yes"
# GLOSS  "language:headword"        a gloss record
# WORD   the phrase in lower case   the phrase
RULE, OFF, GLOSS, WORD = "rule", "off", "gloss", "word"
MOST_ENTRIES = {RULE: 500, OFF: 1_500, GLOSS: 2_000, WORD: 2_000}
PARTS = ("message", "why")
FRAME_PREFIX = "frame:"
# The family of the tutor's own remarks, each of which is a single text.
REPLY_PREFIX = "chat:"


@cache
def semantic_classes() -> SemanticClasses:
    return SemanticClasses.load()


def message_key(rule: str, part: str) -> str:
    stem = rule.replace(":", ".", 1)
    return stem if rule.startswith(REPLY_PREFIX) else f"{stem}.{part}"


@dataclass(frozen=True)
class OwnRule:
    """What a class has in place of the shipped rule. With no `patterns`, only its `texts` differ."""

    patterns: tuple[str, ...] = ()
    wrong: tuple[str, ...] = ()
    right: tuple[str, ...] = ()
    hint: bool = False
    # Templates, by language and then by part.
    texts: dict[str, dict[str, str]] = field(default_factory=dict)

    @classmethod
    def load(cls, value: str) -> "OwnRule":
        fields = json.loads(value or "{}")
        return cls(**fields | {name: tuple(each) for name, each in fields.items() if isinstance(each, list)})

    def dump(self) -> str:
        """Empty if nothing differs."""
        fields = {name: value for name, value in asdict(self).items() if value}
        return json.dumps(fields, ensure_ascii=False, sort_keys=True) if fields else ""

    def frame(self, rule: str) -> Frame:
        """It has no templates: a teacher's must run in the sandbox, and so are kept with the messages."""
        return Frame(
            id=rule.removeprefix(FRAME_PREFIX),
            patterns=tuple(parse_pattern(pattern, semantic_classes().names) for pattern in self.patterns),
            wrong=self.wrong,
            right=self.right,
            severity=Severity.HINT if self.hint else Severity.ERROR,
        )
