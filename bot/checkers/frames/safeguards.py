"""Changes of label that counts alone can't justify, since both forms are English and mean different things."""

from collections.abc import Set

from bot.checkers.frames.classes import NAME, PERSON
from bot.checkers.frames.frame import DIRECT_OBJECT, INDIRECT_OBJECT
from bot.checkers.frames.native import Setting

POSITION_LABELS = frozenset({"Prep_in", "Prep_at", "Prep_on"})
# Phrases that can be added to almost any clause, by label: "with her", "from Tokyo", "by train".
FREE_ADJUNCTS = {
    DIRECT_OBJECT: {"WEEKDAY"},
    "Prep_with": {PERSON, "ANIMAL"},
    "Prep_for": {PERSON, "TIME", "EVENT"},
    "Prep_about": {PERSON, "TIME"},
    "Prep_by": {PERSON, "PLACE_ADVERB"},
    "Prep_from": {PERSON, "LOCATION", "PLACE_ADVERB"},
    "Prep_of": {PERSON},
    "Prep_in": {"DURATION", "PLACE_ADVERB", "PLACE"},
}
# After these, "to" before a noun may be an infinitive that has lost its verb: "I want to Kyoto".
INFINITIVE_VERBS = frozenset({"want", "need", "use", "plan", "decide", "try", "hope"})


def is_doubtful(setting: Setting, wrong: str, right: str, names: Set[str]) -> bool:
    """`names` are the element and its classes."""
    is_place = "LOCATION" in names
    # A name or a number could stand for anything, and a question word stands far from its verb.
    if (names & {NAME, "NUMBER", "what"} and not names & {"PLACE", PERSON, "TIME"}) or right == "Prep_into":
        return True
    # A phrase after a noun often belongs to the verb before it.
    if setting.head.endswith("/NOUN") and (PERSON in names or "TIME" in names or (is_place and right != "Prep_to")):
        return True
    # "Give it to her" is as good as "give her it".
    if right == INDIRECT_OBJECT and setting.transitive:
        return True
    if wrong == "Prep_to" and (setting.head in INFINITIVE_VERBS or (setting.head == "like" and is_place)):
        return True
    # "Here" and "abroad" can lose a preposition, but need none.
    if "PLACE_ADVERB" in names and "home" not in names and right != DIRECT_OBJECT:
        return True
    if names & FREE_ADJUNCTS.get(wrong, set()):
        return True
    # "At the store" or "in the store", "ride a bike" or "ride on a bike".
    if wrong in POSITION_LABELS and right != "Prep_to" and (is_place or "VEHICLE" in names) and "PLACE" not in names:
        return True
    if {wrong, right} == {"Prep_in", "Prep_at"} and not names & {"PLACE", "TIME"}:
        return True
    # With the object left unsaid, "saw from the top" is not "saw the top", nor "keep on playing" "keep playing".
    is_activity = wrong == "Prep_on" and any(name.endswith("ing") for name in names)
    return right == DIRECT_OBJECT and (wrong in ("Prep_from", "Prep_by") or is_activity)
