"""Prepositions that the time or the place after them decides."""

import re

from spacy.tokens import Token

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.nouns import noun_from
from bot.checkers.diagnosis.point import Point, point
from bot.checkers.diagnosis.time_words import DAYS, MONTHS, SEASONS, UNIT
from bot.language.syntax import child, word_at

PERIODS = MONTHS | SEASONS | {"morning", "afternoon", "evening", "century"}
CLOCK = re.compile(
    r"[012]?\d([:.]\d\d)?([ap]m)?|noon|midnight|o'clock|[ap]\.?m\.?|one|two|three|four|five|six|seven|eight|nine|ten|"
    r"eleven|twelve"
)
YEAR = re.compile(r"(1\d|20)\d\ds?")
FROM_NOW = frozenset("last next this every yesterday tomorrow today".split())
PLACE_ADVERBS = frozenset("home there here abroad overseas downtown somewhere anywhere everywhere upstairs".split())
MOVING_VERBS = frozenset("go come move travel return fly walk drive get run".split())
VEHICLES = frozenset("bus car train plane bike bicycle taxi boat ship subway".split())
SCREENS = frozenset(
    "internet tv television radio website site screen computer phone youtube facebook instagram".split()
)
PLACES = {
    "in": "city town country village world room kitchen bedroom classroom garden park area box bag car forest house "
    "apartment building sky mountain countryside center centre",
    "on": "table floor wall desk shelf ceiling roof road street island page bus train plane beach ground sofa chair "
    "bed",
    "at": "station airport stop door entrance party concert meeting restaurant office university school hotel "
    "shop store reception",
}
CONTENTS = frozenset("picture photo book newspaper magazine film movie story essay article".split())


def by_time(change: Change, noun: Token) -> Point | None:
    word, old, new = noun.lower_, change.old, change.new
    if old in ("", "in", "on", "at"):
        has_day = word.removesuffix("s") in DAYS or word_at(noun, -1) in DAYS or word in ("day", "birthday")
        if new == "on" and (has_day or (word in MONTHS and any(part.like_num for part in noun.children))):
            return point("preposition:time", unit="day")
        if new == "in" and (word in PERIODS or YEAR.fullmatch(word)):
            return point("preposition:time", unit="period")
        if new == "at" and CLOCK.fullmatch(word) and word_at(noun, -1) != "-" and word_at(noun, 1) != "of":
            return point("preposition:time", unit="clock")
    is_length = bool(re.fullmatch(UNIT, word)) or (word_at(noun, -1), word) == ("long", "time")
    if new == "for" and is_length and old in ("", "since", "during", "in", "from"):
        return point("preposition:for-how-long")
    if new == "since" and old in ("for", "from"):
        return point("preposition:since")
    return point("preposition:by-until") if {old, new} == {"by", "until"} else None


def by_role(change: Change, noun: Token) -> Point | None:
    head, new = noun.head, change.new
    if new == "by" and noun.lower_ in VEHICLES and noun == change.following:
        return point("preposition:by-transport")
    if new == "by" and child(head, "aux:pass") is not None and noun.dep_.startswith("obl") and noun.pos_ != "NUM":
        return point("preposition:by-agent", head=head)
    if new == "in" and change.old == "of" and any(word.tag_ in ("JJS", "RBS") for word in change.around(4, 0)):
        return point("preposition:best-in")
    return None


def by_place(change: Change, noun: Token) -> Point | None:
    new = change.new
    if new == "on" and noun.lemma_ in SCREENS:
        return point("preposition:place", setting="screen")
    if new == "on" and noun.lemma_ in ("side", "left", "right"):
        return point("preposition:place", setting="side")
    if new == "in" and noun.lemma_ in CONTENTS:
        return point("preposition:place", setting="contents")
    is_place = noun.lemma_ in PLACES.get(new, "").split() or (new == "in" and noun.pos_ == "PROPN")
    return point("preposition:place", setting=new) if is_place else None


def movement(change: Change) -> Point | None:
    if change.new != "to" or change.old not in ("", "in", "at", "on", "for") or change.following is None:
        return None
    noun = noun_from(change.following)
    verb = next((word for word in change.around(2, 0) if word.lemma_ in MOVING_VERBS and word.pos_ == "VERB"), None)
    if noun is None or verb is None or change.following.tag_ == "VB":
        return None
    return point("preposition:movement", head=verb.lemma_, object=noun.doc[change.target.end : noun.i + 1])


def needs_none(change: Change) -> Point | None:
    if change.old not in ("to", "in", "on", "at") or change.following is None:
        return None
    if change.after in PLACE_ADVERBS:
        return point("preposition:none-before-home", word=change.after)
    noun = noun_from(change.following) if change.after in FROM_NOW else None
    if noun is not None and (re.fullmatch(UNIT, noun.lower_) or noun.lower_ in PERIODS | DAYS | FROM_NOW | {"time"}):
        return point("preposition:none-before-time", word=change.after)
    return None
