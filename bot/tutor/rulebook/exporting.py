"""Writes a class's rules as a YAML file that a person can read."""

from collections import defaultdict
from typing import Any

import yaml

from bot.checkers.class_rules import ANY_LANGUAGE
from bot.feedback.glosses.records import USER_CLASS
from bot.store.rulebooks import Entries
from bot.tutor.rulebook.entries import GLOSS, OFF, RULE, WORD, OwnRule

VERSION_FIELD, VERSION = "akapen-rules", 1
EVERY_LANGUAGE = "all"


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def represent_str(self, data: str) -> yaml.ScalarNode:
        # Outside double quotes, YAML would read these as line breaks.
        style = '"' if set(data) & set("\x85\u2028\u2029") else "|" if "\n" in data else None
        return self.represent_scalar("tag:yaml.org,2002:str", data, style)


_Dumper.add_representer(str, _Dumper.represent_str)


def export_rules(entries: Entries, heading: str) -> str:
    """It holds nothing about any learner."""
    rules: dict[str, Any] = {}
    glosses: dict[str, list[str]] = defaultdict(list)
    lists: dict[str, list[str]] = {OFF: [], WORD: []}
    for (kind, name), value in sorted(entries.items()):
        if kind == RULE:
            rules[name] = _rule_fields(OwnRule.load(value))
        elif kind == GLOSS:
            glosses[name.partition(":")[0] or EVERY_LANGUAGE].append(value.removesuffix(f";{USER_CLASS}"))
        else:
            lists[kind].append(name if kind == OFF else value)
    tree = {"rules": rules, "switched-off": lists[OFF], "accepted-words": lists[WORD], "glosses": dict(glosses)}
    filled = {VERSION_FIELD: VERSION, **{name: each for name, each in tree.items() if each}}
    comment = "".join(f"# {line}\n" for line in heading.splitlines())
    return comment + yaml.dump(filled, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=10_000)


def _rule_fields(own: OwnRule) -> dict[str, Any]:
    fields = {
        "patterns": list(own.patterns),
        "severity": "hint" if own.hint else "",
        **own.texts.get(ANY_LANGUAGE, {}),
        "wrong": list(own.wrong),
        "right": list(own.right),
        "translations": {language: parts for language, parts in own.texts.items() if language != ANY_LANGUAGE},
    }
    return {name: value for name, value in fields.items() if value}
