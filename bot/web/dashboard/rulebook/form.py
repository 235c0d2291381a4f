"""The editor's form: one rule as the teacher has typed it."""

from dataclasses import dataclass, replace

from bot.checkers.class_rules import ANY_LANGUAGE
from bot.tutor.rulebook.catalogue import Rule
from bot.tutor.rulebook.entries import PARTS, OwnRule
from bot.web.dashboard.pages import ClassPage
from bot.web.dashboard.rulebook.common import lines, number

# Stands for the language that is chosen beside the empty pair of fields.
ANOTHER = "new"


@dataclass(frozen=True)
class RuleForm:
    """`name` is for a new frame, and `candidate` is the mined one that it came from. The last two are the preview's."""

    written: OwnRule
    name: str = ""
    candidate: int = 0
    sentence: str = ""
    language: str = ANY_LANGUAGE

    @classmethod
    def showing(cls, rule: Rule) -> "RuleForm":
        return cls(rule.current, sentence=next(iter(rule.current.wrong), ""))

    @classmethod
    def sent(cls, page: ClassPage, rule: Rule) -> "RuleForm":
        texts: dict[str, dict[str, str]] = {}
        for field in page.form:
            part, dash, language = field.partition("-")
            if dash and part in PARTS and page.field(field):
                language = page.field("language") or ANOTHER if language == ANOTHER else language
                texts.setdefault(language, {})[part] = page.field(field)
        written = replace(rule.current, texts=texts)
        if rule.is_frame:
            patterns, wrong, right = (lines(page.field(name)) for name in ("patterns", "wrong", "right"))
            written = OwnRule(patterns, wrong, right, bool(page.field("hint")), texts)
        candidate = number(page.field("candidate"))
        return cls(written, page.field("name"), candidate, page.field("sentence"), page.field("reader"))
