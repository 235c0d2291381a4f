"""Reads the parts of a YAML file, and refuses those of the wrong shape by their line."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager

import yaml

from bot.tutor.events import UNSTORABLE
from bot.tutor.rulebook.entries import MOST_ENTRIES
from bot.tutor.rulebook.refusal import Refusal

MOST_ITEMS = max(MOST_ENTRIES.values())


class Loader(yaml.BaseLoader):
    def compose_node(self, parent: yaml.Node | None, index: int) -> yaml.Node | None:
        """Aliases could make a small file stand for a huge one."""
        if self.check_event(yaml.AliasEvent):
            raise yaml.MarkedYAMLError(problem="a text that starts with * needs quotes", problem_mark=self.get_mark())
        return super().compose_node(parent, index)


def fields_of(node: yaml.Node | None, known: Collection[str] = (), limit: int = 100) -> dict[str, yaml.Node]:
    if node is None or node.value == "":
        return {}
    with pointing_at(node):
        if not isinstance(node, yaml.MappingNode):
            raise Refusal("import.expected_fields")
        if len(node.value) > limit:
            raise Refusal("import.too_many", limit=limit)
    fields: dict[str, yaml.Node] = {}
    for key, value in node.value:
        with pointing_at(key):
            if (name := text_of(key)) in fields:
                raise Refusal("import.repeated", name=name[:60])
            if known and name not in known:
                raise Refusal("import.unknown_field", name=name[:60], names=known)
            fields[name] = value
    return fields


def items_of(node: yaml.Node | None) -> list[yaml.Node]:
    """A single item need not be written as a list."""
    if node is None or node.value == "":
        return []
    if isinstance(node, yaml.SequenceNode) and len(node.value) > MOST_ITEMS:
        with pointing_at(node):
            raise Refusal("import.too_many", limit=MOST_ITEMS)
    return list(node.value) if isinstance(node, yaml.SequenceNode) else [node]


def text_of(node: yaml.Node) -> str:
    with pointing_at(node):
        if not isinstance(node, yaml.ScalarNode):
            raise Refusal("import.expected_text")
    return UNSTORABLE.sub("\ufffd", node.value).strip()


def one_line(node: yaml.Node) -> str:
    return " ".join(text_of(node).split())


def line_of(node: yaml.Node) -> int:
    return int(node.start_mark.line) + 1


@contextmanager
def pointing_at(node: yaml.Node) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        refusal.file_line = refusal.file_line or line_of(node)
        raise
