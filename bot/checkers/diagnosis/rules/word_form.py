"""The wrong member of a word's family: "success" for "succeed", "boring" for "bored"."""

import re

from rapidfuzz.distance import Prefix
from spacy.tokens import Token

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.point import Point, point
from bot.checkers.diagnosis.verb_group import MODALS, is_form_of, word_before
from bot.language.families import family_of
from bot.language.inflection import forms_of, lemmas_of
from bot.language.syntax import child

FEELINGS = frozenset(
    "amaz amus annoy bor confus depress disappoint disgust embarrass excit exhaust fascinat frighten frustrat "
    "interest relax satisfy satisfi shock surpris terrify terrifi tir worry worri".split()
)
ADJECTIVE_ENDING = re.compile("(ble|ful|ive|ous|less)$")
MIN_SHARED_STEM = 5
LINKING_VERBS = frozenset("feel look sound smell taste seem become get stay remain".split())


def feeling(change: Change) -> Point | None:
    stems = {word.removesuffix("ed").removesuffix("ing") for word in (change.old, change.new)}
    is_pair = {change.old[-2:], change.new[-2:]} == {"ed", "ng"} and len({stem[:3] for stem in stems}) == 1
    if not (is_pair and stems <= FEELINGS) or child(change.token, "obj") is not None:
        return None
    return point("word-form:ed-or-ing", meaning="feeling" if change.new.endswith("ed") else "cause")


def word_form(change: Change) -> Point | None:
    if not change.is_one_for_one or not _are_related(change.old, change.new):
        return None
    word, old_classes = change.token, set(lemmas_of(change.old))
    word_class = _class_of(word)
    if word_class == "ADV" or (change.new.endswith("ly") and "ADV" in lemmas_of(change.new) and word.dep_ != "amod"):
        is_described = word.dep_ == "advmod" and word.head.pos_ in ("VERB", "ADJ", "ADV")
        return point("word-form:adverb", word=word.head if is_described else "")
    if word_class == "ADJ" or word.dep_ == "amod":
        if change.new.endswith("ed") and any(
            is_form_of(change.old, verb) for verb in lemmas_of(change.new).get("VERB", ())
        ):
            return point("word-form:ed-adjective")
        return _adjective(word) if old_classes != {"ADJ"} else None
    if word_class == "NOUN" and change.new in forms_of(change.old, "VBG"):
        return point("verb-form:ing-as-subject" if word.is_sent_start else "verb-form:ing-as-noun")
    if word_class == "NOUN" and (old_classes != {"NOUN"} or ADJECTIVE_ENDING.search(change.old)):
        is_led = change.previous is not None and (
            change.previous.pos_ in ("DET", "ADP", "ADJ") or change.previous.tag_ == "PRP$"
        )
        return point("word-form:noun", word=change.previous if is_led and word.dep_ != "compound" else "")
    if word_class == "VERB" and "VERB" not in old_classes:
        before = word_before(word)
        return point("word-form:verb", word=before if before is not None and before.lower_ in MODALS | {"to"} else "")
    return None


def _class_of(word: Token) -> str:
    """The dictionary outranks the tagger where it knows only one class for the word."""
    known = lemmas_of(word.lower_)
    return next(iter(known)) if len(known) == 1 and word.pos_ not in ("ADJ", "NOUN") else word.pos_


def _are_related(old: str, new: str) -> bool:
    stem = Prefix.similarity(old, new)
    is_derived = stem >= MIN_SHARED_STEM and stem >= min(len(old), len(new)) - 2 and abs(len(old) - len(new)) > 1
    return (
        is_derived
        or new in family_of(old)
        or old in family_of(new)
        or f"{min(old, new, key=len)[:-1]}ily" in (old, new)
    )


def _adjective(word: Token) -> Point:
    if word.dep_ == "amod" and word.head.pos_ in ("NOUN", "PROPN"):
        return point("word-form:adjective", noun=word.head, verb="")
    link = word.head if word.dep_ == "xcomp" and word.head.lemma_ in LINKING_VERBS else child(word, "cop")
    return point("word-form:adjective", noun="", verb=link.lemma_ if link is not None else "")
