"""The paper's record format: `headword:gloss;class;similar:gloss`."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Literal, NamedTuple

USER_CLASS = "U"
MAX_HEADWORD = 60
MAX_GLOSS = 200
MAX_SIMILAR = 5
CLASS_CODE = re.compile(r"[A-Z]{1,4}")
HEADWORD = re.compile(r"[a-z][a-z0-9'./ -]*")
# Japanese keyboards give the full-width marks.
COLON = re.compile("[:：]")
FIELD = re.compile(r"((?:\\.|[^;；])*)(?:[;；]|\Z)", re.DOTALL)
ESCAPED = re.compile(r"[\\;；]")
PLAIN_MARKS = str.maketrans("’‘‐‑–éèêïçñôàü", "''---eeeicnoau")

Fault = Literal["no_colon", "bad_headword", "no_gloss", "long_gloss", "many_similar"]


class RecordError(ValueError):
    """`fault` is a key under `faults` in glosses.yaml, and `limits` are the values for its text."""

    def __init__(self, fault: Fault) -> None:
        super().__init__(fault)
        self.fault = fault
        self.limits = {"headword": MAX_HEADWORD, "gloss": MAX_GLOSS, "similar": MAX_SIMILAR}


class Glossed(NamedTuple):
    word: str
    gloss: str


@dataclass(frozen=True)
class Entry:
    """`class_code` says where an entry came from. It is kept, but changes nothing."""

    headword: str
    gloss: str
    class_code: str = USER_CLASS
    similar: tuple[Glossed, ...] = ()

    @property
    def record(self) -> str:
        similar = (f"{word}:{_escape(gloss)}" for word, gloss in self.similar)
        return ";".join([f"{self.headword}:{_escape(self.gloss)}", self.class_code, *similar])


def fold_headword(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).lower().translate(PLAIN_MARKS).split())


def is_headword(word: str) -> bool:
    return len(word) <= MAX_HEADWORD and HEADWORD.fullmatch(word) is not None


def parse_record(record: str) -> Entry:
    """The class may be left out. Before it, a field with no colon goes on with the gloss: "meet; gather"."""
    first, *fields = [field.strip() for field in FIELD.findall(record) if field.strip()] or [""]
    if not COLON.search(first):
        raise RecordError("no_colon")
    headword, gloss = _glossed(first)
    while fields and not COLON.search(fields[0]) and not CLASS_CODE.fullmatch(fields[0]):
        gloss = f"{gloss}; {_unescape(fields.pop(0))}".removeprefix("; ")
    class_code = USER_CLASS
    if fields and CLASS_CODE.fullmatch(code := COLON.split(fields[0])[0].strip()):
        # The paper's own example has a colon after the class.
        class_code, fields[:1] = code, filter(None, COLON.split(fields[0], maxsplit=1)[1:])
    similar = tuple(map(_glossed, fields))
    if not gloss:
        raise RecordError("no_gloss")
    if any(len(text) > MAX_GLOSS for text in (gloss, *(each.gloss for each in similar))):
        raise RecordError("long_gloss")
    if len(similar) > MAX_SIMILAR:
        raise RecordError("many_similar")
    return Entry(headword, gloss, class_code, similar)


def _glossed(field: str) -> Glossed:
    word, gloss, *_ = *COLON.split(field, maxsplit=1), ""
    if not is_headword(headword := fold_headword(word)):
        raise RecordError("bad_headword")
    return Glossed(headword, _unescape(gloss))


def _escape(gloss: str) -> str:
    return ESCAPED.sub(r"\\\g<0>", gloss)


def _unescape(gloss: str) -> str:
    return " ".join(re.sub(r"\\([\\;；])", r"\1", gloss).split())
