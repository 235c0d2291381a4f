"""Every rule that a teacher can edit: as it is shipped, and as a class has it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from bot.checkers.class_rules import ANY_LANGUAGE
from bot.checkers.finding import Kind, Severity
from bot.checkers.frames.checker import FRAMES
from bot.checkers.frames.files import read_folder
from bot.checkers.frames.frame import Frame, Origin
from bot.checkers.frames.notation import format_pattern
from bot.feedback.frames import SAMPLE_FACTS
from bot.feedback.messages import Messages
from bot.feedback.points import point_title
from bot.feedback.sandbox import names_in
from bot.store.rulebooks import Entries
from bot.tutor.rulebook.entries import (
    FRAME_PREFIX,
    OFF,
    PARTS,
    REPLY_PREFIX,
    RULE,
    OwnRule,
    message_key,
    semantic_classes,
)

# The kind of each family of messages. "frames" holds the texts for frames that have none of their own.
FAMILIES = {kind.value: kind for kind in Kind} | {
    "article-context": Kind.ARTICLE,
    "frames": Kind.PREPOSITION,
    "grammar": Kind.SENTENCE_STRUCTURE,
    "construction": Kind.SENTENCE_STRUCTURE,
}
REPLIES = "chat.no_errors."


@dataclass(frozen=True)
class Rule:
    """`shipped` is None for a class's new frame. A reply has no `kind`."""

    id: str
    title: str
    kind: Kind | None
    shipped: OwnRule | None
    is_mined: bool = False
    own: OwnRule = OwnRule()  # noqa: RUF009
    is_off: bool = False

    @property
    def is_frame(self) -> bool:
        return self.id.startswith(FRAME_PREFIX)

    @property
    def finds_errors(self) -> bool:
        return not self.id.startswith((REPLY_PREFIX, "frames:"))

    @property
    def is_edited(self) -> bool:
        return self.own != OwnRule()

    @property
    def parts(self) -> tuple[str, ...]:
        return PARTS if self.kind else PARTS[:1]

    @property
    def current(self) -> OwnRule:
        """The class's version, filled out with what is shipped."""
        shipped = self.shipped or OwnRule()
        general = shipped.texts.get(ANY_LANGUAGE, {}) | self.own.texts.get(ANY_LANGUAGE, {})
        return replace(self.own if self.own.patterns else shipped, texts=self.own.texts | {ANY_LANGUAGE: general})

    def names(self, messages: Messages) -> list[str]:
        """The values that its templates may use."""
        if self.id.startswith((FRAME_PREFIX, "frames:")):
            return list(SAMPLE_FACTS)
        sources = (messages.sources(language) for language in messages.languages)
        used = {
            name for each in sources for part in PARTS for name in names_in(each.get(message_key(self.id, part), ""))
        }
        return sorted(used | {"wrong", "right"} if self.kind else used)


def new_frame(rule_id: str, messages: Messages) -> Rule:
    return Rule(rule_id, point_title(rule_id, messages, None), Kind.PREPOSITION, None)


def class_catalogue(entries: Entries, messages: Messages) -> dict[str, Rule]:
    """By rule id. The first call reads the shipped files, so keep it off the event loop."""
    rules = dict(_shipped(messages))
    for (kind, name), value in entries.items():
        if kind == RULE and ((own := OwnRule.load(value)).patterns or name in rules):
            rules[name] = replace(rules.get(name) or new_frame(name, messages), own=own)
    return rules | {name: replace(rules[name], is_off=True) for kind, name in entries if kind == OFF and name in rules}


def matching(rules: Mapping[str, Rule], query: str, errors: Mapping[str, int]) -> list[Rule]:
    """Those with every word of the query. Titles that match come first, then the class's commonest errors."""
    words = query.casefold().replace('"', " ").split()

    def rank(rule: Rule) -> tuple[object, ...]:
        in_title = all(word in f"{rule.title} {rule.id}".casefold() for word in words)
        is_changed = rule.is_edited or rule.is_off
        return not in_title, -errors.get(rule.id, 0), not is_changed, rule.is_mined, rule.title.strip('"').casefold()

    return sorted((rule for rule in rules.values() if all(word in _searched(rule) for word in words)), key=rank)


def _searched(rule: Rule) -> str:
    now = rule.current
    texts = (text for parts in now.texts.values() for text in parts.values())
    return " ".join([rule.id, rule.title, rule.kind or "", *now.patterns, *now.wrong, *now.right, *texts]).casefold()


@lru_cache(maxsize=4)
def _shipped(messages: Messages) -> Mapping[str, Rule]:
    return {rule.id: rule for rule in (*_message_rules(messages), *_frame_rules(messages))}


def _message_rules(messages: Messages) -> Iterator[Rule]:
    sources = messages.sources(None)
    for key, source in sources.items():
        family, _, rest = key.partition(".")
        name, _, part = rest.partition(".")
        if key.startswith(REPLIES):
            title = messages.render("dashboard-rules.titles.reply", name=part.replace("_", " "))
            yield Rule(f"{family}:{rest}", title, None, OwnRule(texts={ANY_LANGUAGE: {"message": source}}))
        elif family in FAMILIES and part == "message":
            rule, stem = f"{family}:{name}", f"{family}.{name}"
            fields = {
                each: sources[f"{stem}.{each}"] for each in (*PARTS, "wrong", "right") if f"{stem}.{each}" in sources
            }
            wrong, right = ((fields.pop(side),) if side in fields else () for side in ("wrong", "right"))
            own_title = f"dashboard-rules.titles.{stem}"
            title = messages.render(own_title) if own_title in messages else point_title(rule, messages, None)
            yield Rule(rule, title, FAMILIES[family], OwnRule(wrong=wrong, right=right, texts={ANY_LANGUAGE: fields}))


def _frame_rules(messages: Messages) -> Iterator[Rule]:
    blocks: dict[str, list[Frame]] = defaultdict(list)
    for frame in read_folder(FRAMES, semantic_classes().names):
        blocks[frame.rule].append(frame)
    for rule, frames in blocks.items():
        main = next((frame for frame in frames if frame.message), frames[0])
        patterns = tuple(dict.fromkeys(format_pattern(pattern) for frame in frames for pattern in frame.patterns))
        texts = {ANY_LANGUAGE: {"message": main.message, "why": main.why}}
        shipped = OwnRule(patterns, main.wrong, main.right, main.severity is Severity.HINT, texts)
        title = point_title(rule, messages, None)
        yield Rule(rule, title, Kind.PREPOSITION, shipped, is_mined=main.origin is not Origin.WRITTEN)
