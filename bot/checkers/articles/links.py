"""Finds the earlier noun that makes a noun known: the same one, one of its kind, or a whole that implies it."""

from collections import defaultdict
from enum import StrEnum
from functools import cache
from pathlib import Path
from typing import NamedTuple

from bot.checkers.articles.discourse import Mention, Slot

RELATED_NOUNS = Path(__file__).with_name("related_nouns.txt")
# Bridging works over a shorter distance than coreference, as the paper's conclusion notes.
BRIDGING_SENTENCES = 2


class Relation(StrEnum):
    MENTIONED = "mentioned"  # a taxi … the taxi
    RENAMED = "renamed"  # a taxi … the car
    IMPLIED = "implied"  # a taxi … the driver
    CONTRASTED = "contrasted"  # a red taxi … a black taxi; taxis … a taxi


class Link(NamedTuple):
    relation: Relation
    antecedent: Mention
    distance: int

    @property
    def is_fresh(self) -> bool:
        """The reader has this very thing in mind."""
        return self.relation is not Relation.CONTRASTED and self.distance <= BRIDGING_SENTENCES


def link_of(slot: Slot) -> Link | None:
    own, namesake = slot.mention, slot.namesake
    if namesake:
        is_same = namesake.is_plural == own.is_plural and own.modifiers <= namesake.modifiers
        relation = Relation.MENTIONED if is_same else Relation.CONTRASTED
        return Link(relation, namesake, own.sentence_number - namesake.sentence_number)
    if related := _antecedents().get(own.lemma):
        for earlier in slot.recent:
            if (distance := own.sentence_number - earlier.sentence_number) > BRIDGING_SENTENCES:
                break
            found = related.get(earlier.lemma)
            if found is Relation.IMPLIED or (found and earlier.is_plural == own.is_plural):
                return Link(found, earlier, distance)
    return None


def is_unique(lemma: str) -> bool:
    return "unique" in _stated("are").get(lemma, ())


def is_one_of_several(lemma: str) -> bool:
    return "several" in _stated("are").get(lemma, ())


def comes_in_portions(lemma: str) -> bool:
    return "portions" in _stated("are").get(lemma, ())


@cache
def _antecedents() -> dict[str, dict[str, Relation]]:
    """For each noun, the nouns that can make it known. A taxi is a car, so it has what a car has."""
    antecedents: defaultdict[str, dict[str, Relation]] = defaultdict(dict)
    for noun in _stated("is").keys() | _stated("has").keys():
        kinds = _kinds_of(noun)
        for part in {part for whole in (noun, *kinds) for part in _stated("has").get(whole, ())}:
            antecedents[part][noun] = Relation.IMPLIED
        for kind in kinds:
            antecedents[kind][noun] = Relation.RENAMED
    return dict(antecedents)


def _kinds_of(noun: str) -> set[str]:
    return {kind for parent in _stated("is").get(noun, ()) for kind in (parent, *_kinds_of(parent))}


@cache
def _stated(verb: str) -> dict[str, set[str]]:
    stated: defaultdict[str, set[str]] = defaultdict(set)
    for line in RELATED_NOUNS.read_text(encoding="utf-8").splitlines():
        subjects, has_verb, objects = line.partition(f":{verb}:")
        if has_verb and not line.startswith("#"):
            for subject in subjects.split():
                stated[subject].update(objects.split())
    return dict(stated)
