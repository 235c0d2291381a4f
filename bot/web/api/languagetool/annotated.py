"""A document with markup in it, and the prose that is checked."""

import json
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from bot.tutor.events import UNSTORABLE
from bot.web.api.refusal import Refusal


class Part(NamedTuple):
    """Markup is read as `prose`, which may be empty."""

    source: str
    prose: str
    is_markup: bool = False


class Annotated:
    """Offsets are in `prose`, unless they are said to be in `source`."""

    def __init__(self, parts: Iterable[Part]) -> None:
        parts = list(parts)
        self.source = UNSTORABLE.sub("\ufffd", "".join(part.source for part in parts))
        self.prose = UNSTORABLE.sub("\ufffd", "".join(part.prose for part in parts))
        # For each character of the prose: where it is in the source, and whether it stands in for markup.
        self._places: list[int] = []
        self._stands_in: list[bool] = []
        place = 0
        for part in parts:
            self._places += [place] * len(part.prose) if part.is_markup else range(place, place + len(part.prose))
            self._stands_in += [part.is_markup] * len(part.prose)
            place += len(part.source)

    @classmethod
    def of(cls, parameters: Mapping[str, str]) -> "Annotated":
        if ("text" in parameters) == ("data" in parameters):
            raise Refusal(400, "languagetool.text_and_data" if "text" in parameters else "languagetool.no_text")
        if "text" in parameters:
            return cls([Part(parameters["text"], parameters["text"])])
        try:
            return cls(_parts_of(json.loads(parameters["data"], strict=False)))
        except (ValueError, RecursionError):
            raise Refusal(400, "languagetool.bad_data") from None

    def is_unbroken(self, start: int, end: int) -> bool:
        """The span is the writer's own text, with no markup inside."""
        return not any(self._stands_in[start:end]) and self._places[end - 1] - self._places[start] == end - 1 - start

    def is_markup(self, start: int, end: int) -> bool:
        """The span holds nothing of the writer's, or a stand-in that is more than a space."""
        stand_ins = [self.prose[index] for index in range(start, end) if self._stands_in[index]]
        return bool(stand_ins) and (len(stand_ins) == end - start or not "".join(stand_ins).isspace())

    def in_source(self, start: int, end: int) -> tuple[int, int, str]:
        """Where a span that is not markup lies in the source, and the markup inside, which a fix must keep."""
        own = [self._places[index] for index in range(start, end) if not self._stands_in[index]]
        inside = sorted(set(range(own[0], own[-1])).difference(own))
        return own[0], own[-1] + 1, "".join(self.source[place] for place in inside)

    def place_of(self, index: int) -> int:
        return self._places[index]


def _parts_of(data: object) -> list[Part]:
    match data:
        case {"annotation": list(parts)}:
            return [_part_of(part) for part in parts]
        case {"text": str(text)}:
            return [Part(text, text)]
    raise ValueError


def _part_of(part: object) -> Part:
    match part:
        case {"text": str(text), **others} if others.get("markup") is None:
            return Part(text, text)
        case {"markup": str(markup), **others} if others.get("text") is None:
            if isinstance(prose := others.get("interpretAs") or "", str):
                return Part(markup, prose, is_markup=True)
    raise ValueError
