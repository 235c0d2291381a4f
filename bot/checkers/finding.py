"""The values that every checker shares."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Protocol

from spacy.tokens import Doc

from bot.checkers.class_rules import NO_RULES, ClassRules

# The rule of an edit that was proposed without a reason. The diagnosis finds one.
UNDIAGNOSED = "undiagnosed"


class Kind(StrEnum):
    PREPOSITION = "preposition"
    ARTICLE = "article"
    COLLOCATION = "collocation"
    CONFUSED_WORD = "confused-word"
    AGREEMENT = "agreement"
    TENSE = "tense"
    VERB_FORM = "verb-form"
    NOUN_NUMBER = "noun-number"
    PRONOUN = "pronoun"
    WORD_FORM = "word-form"
    WORD_CHOICE = "word-choice"
    WORD_ORDER = "word-order"
    SENTENCE_STRUCTURE = "sentence-structure"
    SPELLING = "spelling"
    PUNCTUATION = "punctuation"
    CAPITALISATION = "capitalisation"


class Severity(StrEnum):
    ERROR = "error"
    HINT = "hint"


@dataclass(frozen=True)
class Finding:
    """Puts `replacement` in place of `text[start:end]`.

    `facts` are what the explanation needs. `evidence` is what the judge weighs.
    """

    start: int
    end: int
    replacement: str
    kind: Kind
    rule: str
    confidence: float
    severity: Severity = Severity.ERROR
    alternatives: tuple[str, ...] = ()
    facts: Mapping[str, str] = field(default_factory=dict, hash=False)
    evidence: Mapping[str, float] = field(default_factory=dict, hash=False)


@dataclass(frozen=True, kw_only=True)
class Context:
    """What is known besides the message. `first_language` is a code such as "ja".

    Explanations are in `language`, or else in the first language.
    """

    first_language: str | None = None
    language: str | None = None
    preceding_text: str = ""
    class_rules: ClassRules = NO_RULES


class Checker(Protocol):
    def __call__(self, doc: Doc, context: Context) -> Iterable[Finding]: ...


class BatchChecker(Protocol):
    """A checker that asks the language model, which is much faster on many messages at once."""

    def check_many(self, docs: Sequence[Doc], contexts: Sequence[Context]) -> list[list[Finding]]: ...
