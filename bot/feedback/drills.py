"""Loads the drill bank and the writing topics from feedback_templates/drills/."""

import hashlib
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from bot.checkers.finding import Kind
from bot.feedback.yaml_files import read_yaml
from bot.language.edits import capitalise
from bot.language.resources import TEMPLATES

DRILLS = TEMPLATES / "drills"
LEVELS = ("A1", "A2", "B1", "B2", "C1")
GAPPED = re.compile(r"([^\[\]]*)\[([^\[\]]*)\]([^\[\]]*)")
SPACE_BEFORE_MARK = re.compile(r" (?=[.,?!;:])")


class DrillFileError(ValueError):
    pass


@dataclass(frozen=True)
class Item:
    """A sentence with one gap. An empty answer or option means that no word goes there.

    `wrong` has the commonest confusion first, and `also` the other right answers. The explanation is the message that
    `note` names, or else the "why" of the rule `explain`.
    """

    id: str
    point: str
    kind: Kind
    level: str
    before: str
    answer: str
    after: str
    wrong: tuple[str, ...]
    also: tuple[str, ...] = ()
    cue: str = ""
    note: str = ""
    explain: str = ""

    def filled(self, option: str) -> str:
        """The sentence with `option` in its gap."""
        rest = option + self.after
        # Where the capital is the lesson, an option stays as it is.
        if self.kind is not Kind.CAPITALISATION and self.before.rstrip()[-1:] in ("", ".", "?", "!"):
            rest = capitalise(rest.lstrip())
        return SPACE_BEFORE_MARK.sub("", " ".join((self.before + rest).split()))


@dataclass(frozen=True)
class Topic:
    """Something to write about, and the errors that it tends to draw out."""

    id: str
    level: str
    text: str
    kinds: tuple[Kind, ...]
    points: tuple[str, ...]


class Bank:
    def __init__(self, items: Iterable[Item], phrases: Mapping[str, tuple[str, ...]]) -> None:
        self.items = tuple(items)
        self._by_id = {item.id: item for item in self.items}
        self._phrases = phrases

    @classmethod
    def load(cls, folder: Path = DRILLS) -> "Bank":
        """Each kind has a file of its name, which maps a point to its items."""
        paths = {kind: path for kind in Kind if (path := folder / f"{kind}.yaml").exists()}
        entries = [(kind, point, entry) for kind, path in paths.items() for point, entry in read_yaml(path).items()]
        return cls(
            (_item(kind, point, entry | fields) for kind, point, entry in entries for fields in entry["items"]),
            {point: tuple(entry.get("write_with", ())) for _, point, entry in entries},
        )

    def __iter__(self) -> Iterator[Item]:
        return iter(self.items)

    def __len__(self) -> int:
        return len(self.items)

    def get(self, item_id: str) -> Item | None:
        return self._by_id.get(item_id)

    def find(self, *, point: str | None = None, kind: str | None = None, level: str | None = None) -> list[Item]:
        """The items that have all that is given, in the order of their files."""
        return [
            item
            for item in self.items
            if point in (None, item.point) and kind in (None, item.kind) and level in (None, item.level)
        ]

    def write_with(self, point: str) -> tuple[str, ...]:
        """Phrases for "write your own sentence with …". Any one of them practises the point."""
        return self._phrases.get(point, ())


@cache
def bank() -> Bank:
    return Bank.load()


@cache
def topics() -> tuple[Topic, ...]:
    return tuple(
        Topic(
            _short_hash(entry["text"]),
            entry["level"],
            entry["text"],
            tuple(map(Kind, entry["kinds"])),
            tuple(entry["points"]),
        )
        for entry in read_yaml(DRILLS / "topics.yaml")
    )


def _item(kind: Kind, point: str, fields: Mapping[str, Any]) -> Item:
    text, note = fields.get("text", ""), fields.get("note", "")
    place = f'{kind}.yaml, {point}, "{text}"'
    if not (parts := GAPPED.fullmatch(text)):
        raise DrillFileError(f"{place}: the text needs exactly one gap in [ ]")
    if fields.get("level") not in LEVELS:
        raise DrillFileError(f'{place}: "level" is one of {", ".join(LEVELS)}')
    wrong, also = fields.get("wrong"), fields.get("also", [])
    if not (wrong and isinstance(wrong, list) and isinstance(also, list)):
        raise DrillFileError(f'{place}: "wrong" is a list of one or more options in [ ], and "also" is a list too')
    return Item(
        id=_short_hash(text),
        point=point,
        kind=kind,
        level=fields["level"],
        before=parts[1],
        answer=parts[2],
        after=parts[3],
        wrong=tuple(wrong),
        also=tuple(also),
        cue=fields.get("cue", ""),
        note=note,
        explain=fields.get("explain", "" if note else point),
    )


def _short_hash(text: str) -> str:
    return hashlib.blake2s(text.encode(), digest_size=4).hexdigest()
