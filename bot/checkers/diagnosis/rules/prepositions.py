"""Prepositions that no frame caught: by the time or place after them, or by the word that they follow."""

import re

from spacy.tokens import Token

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.clauses import LONGEST_QUOTE
from bot.checkers.diagnosis.nouns import noun_from
from bot.checkers.diagnosis.point import Point, point
from bot.checkers.diagnosis.rules.typing import DAYS, MONTHS
from bot.checkers.diagnosis.set_phrases import set_phrase
from bot.checkers.diagnosis.time_words import UNIT
from bot.language import word_classes as classes
from bot.language.syntax import child, word_at

PREPOSITIONS = classes.PREPOSITIONS | {"like", "till", "beside", "besides", "despite", "beyond", "down"}
PERIODS = MONTHS | set("spring summer autumn fall winter morning afternoon evening century".split())
CLOCK = re.compile(r"\d\d?([:.]\d\d)?([ap]m)?|noon|midnight|o'clock|[ap]\.?m\.?")
PLACE_ADVERBS = frozenset(
    "home there here abroad overseas downtown somewhere anywhere everywhere upstairs outside".split()
)
MOVING_VERBS = frozenset("go come move travel return fly walk drive get run".split())
VEHICLES = frozenset("bus car train plane bike bicycle taxi boat ship subway".split())
SCREENS = frozenset(
    "internet tv television radio website site screen computer phone youtube facebook instagram".split()
)
PLACES = {
    "in": frozenset("city town country village world room kitchen bedroom garden park area box bag car forest".split()),
    "on": SCREENS
    | set("table floor wall desk shelf ceiling roof road island page bus train plane beach ground".split()),
    "at": frozenset("station airport stop door entrance party concert meeting restaurant office university".split()),
}
# After these, "in", "on" and "at" belong to the word and say nothing of a place.
GOVERNING = frozenset("depend rely focus concentrate look believe interested good bad base spend effect impact".split())
QUANTITIES = frozenset("most some many all few several both".split())


def preposition(change: Change) -> Point | None:
    old, new = change.old, change.new
    if not {old, new} <= PREPOSITIONS | {"", "out of"} or old == new or change.token.tag_ == "TO":
        return None
    if new and (phrase := set_phrase(change)):
        return point("preposition:set-phrase", phrase=phrase)
    if not new:
        return _needless(change)
    word = change.target[-1]
    noun = _object_of(word)
    found = None if noun is None else _by_time(change, noun) or _by_place(change, noun)
    if found is not None and noun is not None:
        return Point(found.rule, {"object": _quote(word, noun), **found.facts})
    return _by_head(change, noun)


def _needless(change: Change) -> Point:
    before, after = change.previous, change.following
    if change.after in PLACE_ADVERBS and change.old in ("to", "in", "at"):
        return point("preposition:none-before-home", word=change.after)
    if change.after in ("last", "next", "this", "every", "yesterday", "tomorrow", "today") and change.old in (
        "in",
        "on",
        "at",
    ):
        noun = noun_from(after) if after is not None else None
        if noun is not None and (
            re.fullmatch(UNIT, noun.lower_) or noun.lower_ in PERIODS | DAYS | {"time", change.after}
        ):
            return point("preposition:none-before-time", word=change.after)
    if change.old == "of" and change.before in QUANTITIES and after is not None and after.pos_ in ("NOUN", "ADJ"):
        return point("preposition:most-of", word=change.before, phrase=change.around(1, 1))
    if before is not None and before.pos_ == "VERB" and after is not None:
        target = next(
            (word for word in before.rights if word.dep_ in ("obj", "iobj") and word.left_edge == after), None
        )
        if target is not None:
            return point("preposition:direct-object", head=before.lemma_, phrase=_quote(before, target, 0))
    return point("preposition:needless", phrase=change.around(2, 2))


def _object_of(word: Token) -> Token | None:
    if word.dep_ in ("case", "mark") and word.head.i > word.i:
        return word.head
    return noun_from(word.nbor()) if word.i + 1 < len(word.doc) else None


def _quote(first: Token, last: Token, skip: int = 1) -> str:
    words = first.doc[first.i + skip : last.i + 1]
    return words.text if len(words) <= LONGEST_QUOTE + 1 - skip or not skip else last.text


def _by_time(change: Change, noun: Token) -> Point | None:
    word, new = noun.lower_, change.new
    is_year = bool(re.fullmatch(r"(1\d|20)\d\ds?", word))
    has_day = word.removesuffix("s") in DAYS or word_at(noun, -1) in DAYS or word in ("day", "birthday")
    if new == "on" and (has_day or (word in MONTHS and any(part.like_num for part in noun.children))):
        return point("preposition:time", unit="day") if change.old in ("", "in", "at") else None
    if new == "in" and (word in PERIODS or is_year) and change.old in ("", "on", "at"):
        return point("preposition:time", unit="period")
    if (
        new == "at"
        and change.old in ("", "on", "in")
        and (CLOCK.fullmatch(word) or (noun.tag_ == "CD" and not is_year))
    ):
        return point("preposition:time", unit="clock")
    if (
        new == "for"
        and (re.fullmatch(UNIT, word) or word_at(noun, -1) + word == "longtime")
        and change.old in ("", "since", "during", "in", "from")
    ):
        return point("preposition:for-how-long")
    if new == "since" and change.old in ("for", "from"):
        return point("preposition:since")
    if {change.old, new} == {"by", "until"}:
        return point("preposition:by-until")
    return None


def _by_place(change: Change, noun: Token) -> Point | None:
    head = noun.head
    if change.new == "by" and noun.lower_ in VEHICLES and noun == change.following:
        return point("preposition:by-transport")
    if change.new == "by" and child(head, "aux:pass") is not None and noun.dep_.startswith("obl"):
        return point("preposition:by-agent", head=head)
    if change.new == "to" and head.lemma_ in MOVING_VERBS and noun.pos_ in ("NOUN", "PROPN"):
        return point("preposition:movement", head=head.lemma_)
    if head.lemma_ == "arrive" and change.new in ("at", "in"):
        return None
    if change.new in ("in", "on", "at") and change.old in ("", "in", "on", "at", "to"):
        return _place(change.new, noun)
    return None


def _place(preposition: str, noun: Token) -> Point | None:
    is_place = noun.lemma_ in PLACES[preposition] or (preposition == "in" and noun.pos_ == "PROPN")
    is_governed = noun.head.lemma_ in GOVERNING and noun.head.i < noun.i
    return (
        point("preposition:place", screen="yes" if noun.lemma_ in SCREENS else "")
        if is_place and not is_governed
        else None
    )


def _by_head(change: Change, noun: Token | None) -> Point:
    """The word before is only said to choose the preposition where the parse joins them."""
    word, before = change.target[-1], change.previous
    head = word.head if noun is None or word.dep_ not in ("case", "mark") else noun.head
    is_joined = before is not None and before == head and before.pos_ in ("VERB", "ADJ", "NOUN")
    if is_joined and before is not None:
        name = before.lemma_ if before.tag_ != "VBN" and before.pos_ == "VERB" else before.lower_
        return point("preposition:after-word", head=name, object=_quote(word, noun) if noun is not None else "")
    start = head.i if 0 < word.i - head.i <= 3 else word.i
    phrase = (
        word.doc[start : noun.i + 1] if noun is not None and noun.i - word.i <= LONGEST_QUOTE else change.around(2, 2)
    )
    return point("preposition:usual", phrase=phrase, object=_quote(word, noun) if noun is not None else "")
