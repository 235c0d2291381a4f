"""Reads and writes one pattern: `[go Subj:PERSON (Prt:back) *Prep_do:{PLACE,school} → Prep_to]`."""

import re
import unicodedata
from collections.abc import Collection, Sequence
from difflib import get_close_matches
from functools import lru_cache

from bot.checkers.frames.frame import ANY, BARE, BASIC_LABELS, INFINITIVE, Element, Pattern, Role, Slot, label_of
from bot.checkers.frames.prepositions import PREPOSITIONS

ARROW = re.compile(r"\s*(?:→|⇒|➔|⟶|[-–—=]+>)\s*")
LOOSE_SPACE = re.compile(r"\s*([,:+])\s*|(?<=[{(*!])\s+|\s+(?=[})])")
WORD = re.compile(r"\w[\w'.-]*")
CASE = re.compile(r"(?P<mark>[(*!]?)(?P<labels>[\w{},]+)(?::(?P<elements>[^():]+))?(?P<close>\)?)")
PREPOSITION_LABELS = tuple(label_of(word) for word in ("do", "io", *sorted(PREPOSITIONS)))
LABELS = {label.lower(): label for label in (*BASIC_LABELS, INFINITIVE, *PREPOSITION_LABELS)}
DETERMINERS = (BARE, "the", "a")


class NotationError(ValueError):
    """Says what is wrong, in words for whoever wrote the frame."""


def parse_pattern(text: str, classes: Collection[str]) -> Pattern:
    # NFKC undoes the full-width brackets and spaces of a Japanese keyboard.
    text = unicodedata.normalize("NFKC", text).replace("’", "'").strip()
    if not (text.startswith("[") and text.endswith("]")):
        raise NotationError("a pattern goes between [ and ], on one line")
    if text.count("{") != text.count("}"):
        raise NotationError("every { needs its }")
    head, *parts = ARROW.sub(" →", LOOSE_SPACE.sub(lambda match: match[1] or "", text[1:-1])).split() or [""]
    arrows = [part for part in parts if part.startswith("→")]
    heads = tuple(map(_head, _members(head)))
    slots = tuple(_slot(part, classes) for part in parts if part not in arrows)
    wrong = [slot for slot in slots if slot.role is Role.WRONG]
    if len(wrong) != 1:
        raise NotationError(f"exactly one case must be marked wrong with *, but {len(wrong)} are")
    if len(arrows) != 1:
        raise NotationError("a pattern needs exactly one correction, such as → Prep_to")
    labels, _, determiner = arrows[0][1:].partition(":")
    corrections = _labels(labels)
    if set(wrong[0].labels) & set(BASIC_LABELS) or not set(corrections) <= set(PREPOSITION_LABELS):
        raise NotationError("the wrong case and its correction must be preposition cases, such as Prep_to or Prep_do")
    if determiner and determiner not in DETERMINERS:
        raise NotationError(f'a correction may end in :the, :a or :BARE, but not ":{determiner}"')
    if corrections[0] in wrong[0].labels:
        raise NotationError(f"{corrections[0]} is both the error and its correction")
    return Pattern(heads, slots, corrections, determiner or None)


def format_pattern(pattern: Pattern) -> str:
    parts = [_format_set(pattern.heads)]
    for slot in pattern.slots:
        case = f"{slot.role}{_format_labels(slot.labels)}:{_format_set([*map(format_element, slot.elements)])}"
        parts.append(f"{case})" if slot.role is Role.OPTIONAL else case)
        if slot.role is Role.WRONG:
            determiner = f":{pattern.determiner}" if pattern.determiner else ""
            parts.append(f"→ {_format_labels(pattern.corrections)}{determiner}")
    return f"[{' '.join(parts)}]"


def parse_element(text: str, classes: Collection[str]) -> Element:
    *modifiers, name = (_name(part, classes) for part in text.removeprefix("-").split("+"))
    return Element(name, tuple(modifiers), excluded=text.startswith("-"))


def format_element(element: Element) -> str:
    return "-" * element.excluded + "+".join([*element.modifiers, element.name])


def _head(text: str) -> str:
    word, slash, word_class = text.partition("/")
    if not WORD.fullmatch(word) or word.startswith("Prep_"):
        raise NotationError(f'a pattern starts with its verb, adjective or noun, but this one starts with "{text}"')
    if slash and word_class.upper() not in ("ADJ", "NOUN"):
        raise NotationError(f'"{text}": write a verb alone, an adjective with /ADJ and a noun with /NOUN')
    return ANY if text == ANY else word.lower() + slash + word_class.upper()


def _slot(text: str, classes: Collection[str]) -> Slot:
    match = CASE.fullmatch(text)
    if not match:
        raise NotationError(f'"{text}" is not a case: write a label and its words, such as Prep_to:{{school,work}}')
    if (match["mark"] == "(") != bool(match["close"]):
        raise NotationError(f'"{text}": an optional case needs both ( and )')
    elements = tuple(parse_element(member, classes) for member in _members(match["elements"] or ANY))
    if all(element.excluded for element in elements):
        raise NotationError(f'"{text}" only leaves words out: add what it does match, such as SOMETHING')
    return Slot(_labels(match["labels"]), elements, Role(match["mark"]))


@lru_cache(maxsize=1024)
def _labels(text: str) -> tuple[str, ...]:
    prefix, brace, rest = text.partition("{")
    names = [prefix + member for member in _members(brace + rest)] if brace else [text]
    for name in names:
        if name.lower() not in LABELS:
            raise NotationError(f'"{name}" is not a case label{_suggestion(name, LABELS.values())}')
    return tuple(LABELS[name.lower()] for name in names)


def _name(text: str, classes: Collection[str]) -> str:
    if not WORD.fullmatch(text):
        raise NotationError(f'"{text}" is not a word or a class; several go in braces, such as {{school,work}}')
    if not (text.isupper() and len(text) > 1):
        return text.lower()
    if text not in classes:
        raise NotationError(f'"{text}" is not a class (words go in lower case){_suggestion(text, classes)}')
    return text


def _members(text: str) -> list[str]:
    return text[1:-1].split(",") if text.startswith("{") and text.endswith("}") else [text]


def _suggestion(name: str, known: Collection[str]) -> str:
    return "".join(f"; did you mean {close}?" for close in get_close_matches(name, list(known), n=1))


def _format_set(members: Sequence[str]) -> str:
    return members[0] if len(members) == 1 else "{" + ",".join(members) + "}"


def _format_labels(labels: Sequence[str]) -> str:
    if all(label.startswith("Prep_") for label in labels):
        return "Prep_" + _format_set([label.removeprefix("Prep_") for label in labels])
    return _format_set(labels)
