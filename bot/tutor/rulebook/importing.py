"""Reads a colleague's file of rules, and checks each like an edit."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

import yaml

from bot.checkers.class_rules import ANY_LANGUAGE
from bot.checkers.frames.files import ID, FrameFileError, decode
from bot.feedback.messages import Messages
from bot.language.decoding import UnreadableFile, guess_code_page, is_damaged_utf8
from bot.store.rulebooks import Entries
from bot.tutor.rulebook.catalogue import Rule, class_catalogue, new_frame
from bot.tutor.rulebook.editing import differences
from bot.tutor.rulebook.entries import FRAME_PREFIX, MOST_ENTRIES, OFF, PARTS, RULE, OwnRule
from bot.tutor.rulebook.exporting import EVERY_LANGUAGE, VERSION, VERSION_FIELD
from bot.tutor.rulebook.refusal import Refusal
from bot.tutor.rulebook.words import accepted_entry, gloss_entry
from bot.tutor.rulebook.yaml_nodes import Loader, fields_of, items_of, line_of, one_line, pointing_at, text_of

MOST_FILE_MEGABYTES = 2
SECTIONS = (VERSION_FIELD, "rules", "switched-off", "accepted-words", "glosses")
FRAME_FIELDS = ("patterns", "severity", "wrong", "right")


def read_rules(data: bytes, messages: Messages) -> tuple[Entries, Mapping[str, int]]:
    """The entries, and the line of each rule. Raises `Refusal`. The frames' examples are still to be run."""
    sections, shipped = _sections(data), class_catalogue({}, messages)
    entries: dict[tuple[str, str], str] = {}
    lines = {}
    for name, node in fields_of(sections.get("rules"), limit=MOST_ENTRIES[RULE]).items():
        with pointing_at(node):
            rule = shipped.get(name) or _new_frame(name, messages)
            entries[RULE, name], lines[name] = differences(rule, _written(rule, node), messages).dump(), line_of(node)
    for node in items_of(sections.get("switched-off")):
        with pointing_at(node):
            name = text_of(node)
            if not (shipped[name].finds_errors if name in shipped else name in lines):
                raise Refusal("import.unknown_rule", name=name[:60])
            entries[OFF, name] = "yes"
    for node in items_of(sections.get("accepted-words")):
        with pointing_at(node):
            entries |= accepted_entry(text_of(node))
    for language, records in fields_of(sections.get("glosses")).items():
        for node in items_of(records):
            with pointing_at(node):
                entries |= gloss_entry(text_of(node), ANY_LANGUAGE if language == EVERY_LANGUAGE else language)
    return {key: value for key, value in entries.items() if value}, lines


def _sections(data: bytes) -> dict[str, yaml.Node]:
    if len(data) > MOST_FILE_MEGABYTES * 1024 * 1024:
        raise Refusal("import.too_large", megabytes=MOST_FILE_MEGABYTES)
    try:
        text = _decoded(data).replace("\ufeff", "").replace("\xa0", " ").rstrip("\x1a")
        if VERSION_FIELD not in text:
            raise Refusal("import.not_rules")
        root = yaml.compose(text, Loader=Loader)
    except FrameFileError as error:
        raise Refusal(
            "import.encoding" if VERSION_FIELD.encode() in data else "import.not_rules", line=error.line
        ) from None
    except yaml.MarkedYAMLError as error:
        refusal = Refusal("import.syntax", detail=error.problem)
        refusal.file_line = error.problem_mark.line + 1 if error.problem_mark else None
        raise refusal from None
    except (yaml.YAMLError, RecursionError, ValueError, OverflowError):
        raise Refusal("import.not_rules") from None
    if not isinstance(root, yaml.MappingNode) or VERSION_FIELD not in (found := fields_of(root)):
        raise Refusal("import.not_rules")
    if (version := text_of(found[VERSION_FIELD])) != str(VERSION):
        raise Refusal("import.version", version=version[:20], known=VERSION)
    return fields_of(root, SECTIONS)


def _decoded(data: bytes) -> str:
    """Kana show Shift-JIS for certain. A guess at another code page could garble what learners will read."""
    try:
        return decode(data, "")
    except FrameFileError:
        with suppress(UnicodeDecodeError, UnreadableFile):
            is_japanese = not is_damaged_utf8(data) and guess_code_page(data, "") == "cp932"
            if is_japanese and re.search("[ぁ-ヶ]", text := data.decode("cp932")):
                return text
        raise


def _new_frame(name: str, messages: Messages) -> Rule:
    if not (name.startswith(FRAME_PREFIX) and ID.fullmatch(name.removeprefix(FRAME_PREFIX))):
        raise Refusal("import.unknown_rule", name=name[:60])
    return new_frame(name, messages)


def _written(rule: Rule, node: yaml.Node) -> OwnRule:
    fields = fields_of(node, (*rule.parts, "translations", *(FRAME_FIELDS if rule.is_frame else ())))
    versions = {code: fields_of(each, rule.parts) for code, each in fields_of(fields.get("translations")).items()}
    texts = {
        language: {part: text_of(parts[part]) for part in PARTS if part in parts}
        for language, parts in (versions | {ANY_LANGUAGE: fields}).items()
    }
    given = {
        name: tuple(map(one_line, items_of(fields[name]))) for name in ("patterns", "wrong", "right") if name in fields
    }
    base = rule.shipped if rule.shipped and "patterns" not in given else OwnRule()
    severity = text_of(fields["severity"]).lower() if "severity" in fields else "hint" if base.hint else "error"
    if severity not in ("error", "hint"):
        raise Refusal("import.unknown_field", name=severity[:60], names=("error", "hint"))
    patterns, wrong, right = (given.get(name, getattr(base, name)) for name in ("patterns", "wrong", "right"))
    return replace(base, patterns=patterns, wrong=wrong, right=right, hint=severity == "hint", texts=texts)
