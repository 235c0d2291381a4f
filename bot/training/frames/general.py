"""Frames from the native counts alone, for heads that no learner in our data got wrong."""

from collections.abc import Iterator

from bot.checkers.frames.classes import SOMETHING, SemanticClasses
from bot.checkers.frames.contrast import label_shares
from bot.checkers.frames.frame import (
    ANY,
    DIRECT_OBJECT,
    PARTICLE,
    Element,
    Frame,
    Origin,
    Pattern,
    Role,
    Slot,
    label_of,
    preposition_of,
)
from bot.checkers.frames.native import NativeFrames, Setting
from bot.checkers.frames.prepositions import TARGET_PREPOSITIONS

LABELS = (DIRECT_OBJECT, *map(label_of, TARGET_PREPOSITIONS))
MIN_HEAD_COUNT, MIN_HEAD_SHARE, MIN_VARIETY = 15, 0.7, 8
MIN_ELEMENT_COUNT, MIN_ELEMENT_SHARE = 6, 0.85
MIN_ODDS = 30
MAX_ELEMENTS = 25


def general_frames(native: NativeFrames, classes: SemanticClasses) -> Iterator[Frame]:
    for setting in native.settings():
        for right in LABELS:
            pattern = _habit(native, classes, setting, right) or _collocations(native, classes, setting, right)
            if pattern is not None:
                # The wrong labels change with the counts, so the id leaves them out.
                head, _, correction = pattern.default_id.split(".")
                yield Frame(id=f"{head}.{correction}", patterns=(pattern,), origin=Origin.GENERAL)


def _habit(native: NativeFrames, classes: SemanticClasses, setting: Setting, right: str) -> Pattern | None:
    """The head takes one preposition, whatever follows: "comply with"."""
    usage, count = native.usage(setting), native.total(setting, right)
    if right == DIRECT_OBJECT or count < MIN_HEAD_COUNT or len(usage[right]) <= MIN_VARIETY or setting.transitive:
        return None
    if count < MIN_HEAD_SHARE * sum(elements[ANY] for elements in usage.values()) or _is_noun_of(setting, right):
        return None
    wrong = [label for label in _rivals(setting, right) if native.total(setting, label) * MIN_ODDS / 2 <= count]
    return _pattern(setting, wrong, [SOMETHING], right)


def _collocations(native: NativeFrames, classes: SemanticClasses, setting: Setting, right: str) -> Pattern | None:
    """The head takes one preposition before certain words: "glance at ... watch"."""
    if right == DIRECT_OBJECT or right not in native.usage(setting) or _is_noun_of(setting, right):
        return None
    elements = [
        element
        for element, count in native.usage(setting)[right].most_common()
        if count >= MIN_ELEMENT_COUNT
        and element != ANY
        and "ADJUNCT" not in classes.widen([element])
        and label_shares(native, setting, element)[right] >= MIN_ELEMENT_SHARE
    ][:MAX_ELEMENTS]
    count = sum(native.count(setting, right, element) for element in elements)
    wrong = [
        label
        for label in _rivals(setting, right)
        if sum(native.count(setting, label, element) for element in elements) * MIN_ODDS <= count
    ]
    return _pattern(setting, wrong, sorted(elements), right) if elements else None


def _rivals(setting: Setting, right: str) -> list[str]:
    takes_object = "/" not in setting.head and not setting.transitive
    return [label for label in LABELS if label != right and (takes_object or preposition_of(label))]


def _is_noun_of(setting: Setting, right: str) -> bool:
    """Nearly any noun can take "of", and any participle "by", so neither says much."""
    return (setting.head.endswith("/NOUN") and right == "Prep_of") or right == "Prep_by"


def _pattern(setting: Setting, wrong: list[str], elements: list[str], right: str) -> Pattern | None:
    slots = [Slot((PARTICLE,), (Element(setting.particle),))] if setting.particle else []
    if setting.transitive:
        slots.append(Slot((DIRECT_OBJECT,)))
    slots.append(Slot(tuple(wrong), tuple(map(Element, elements)), Role.WRONG))
    return Pattern((setting.head,), tuple(slots), (right,)) if wrong else None
