"""Comparatives and superlatives."""

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.point import Point, point
from bot.language.inflection import forms_of, lemmas_of, regular_form

IRREGULAR = {"better": "good", "best": "good", "worse": "bad", "worst": "bad", "further": "far", "farther": "far"}
DEGREES = {"more": "JJR", "most": "JJS"}


def comparison(change: Change) -> Point | None:
    old, new = change.old.split(), change.new.split()
    if not new and change.old in DEGREES and degree_of(change.after):
        return point("word-form:double-comparative", word=change.following)
    if change.new == "than" and change.old in ("that", "as", "then", "of", "from", "to", "like"):
        earlier = change.target.doc[change.token.sent.start : change.token.i]
        word = next((word for word in reversed(earlier) if word.tag_ in ("JJR", "RBR")), None)
        return None if word is None else point("word-choice:than", word=word)
    if change.new == "as" and change.old in ("than", "like", "that", "with", "to") and (lead := _as_phrase(change)):
        return point("word-choice:as-as", phrase=lead)
    if len(new) == 2 and new[0] in DEGREES and old and old[-1] in _with_ending(new[1], new[0]):
        return point("word-form:long-adjective", base=new[1], word=new[0])
    if len(new) != 1 or len(old) > 2:
        return None
    if not old or (change.old, change.new) in (("more", "most"), ("most", "more")):
        is_degree = change.new in DEGREES and change.following is not None and change.following.pos_ in ("ADJ", "ADV")
        return _degree(change, DEGREES[change.new], change.around(0, 1).text) if is_degree else None
    return _inflected(change, old)


def degree_of(word: str) -> tuple[str, str] | None:
    """The adjective and the tag of a comparative or a superlative."""
    if word in IRREGULAR:
        return IRREGULAR[word], "JJS" if word.endswith("st") else "JJR"
    bases = (*lemmas_of(word).get("ADJ", ()), *lemmas_of(word).get("ADV", ()))
    found = ((base, tag) for base in bases for tag in ("JJR", "JJS") if word in forms_of(base, tag) and word != base)
    return next(found, None)


def _inflected(change: Change, old: list[str]) -> Point | None:
    if (degree := degree_of(change.new)) is None or (len(old) == 1 and change.token.pos_ not in ("ADJ", "ADV")):
        return None
    base, tag = degree
    is_marked = len(old) == 2 and old[0] in DEGREES
    if change.new in IRREGULAR and (
        (is_marked and old[1] in (base, "well"))
        or change.old in (regular_form(base, tag), base + base[-1] + "er", "worser")
    ):
        return point("word-form:irregular-comparative", base=base)
    if is_marked and old[1] == base:
        return point("word-form:short-adjective", base=base, word=old[0], ending="er" if tag == "JJR" else "est")
    if change.old == base or (degree_of(change.old) or ("",))[0] == base:
        return _degree(change, tag, change.right)
    return None


def _degree(change: Change, tag: str, phrase: str) -> Point:
    if tag == "JJS":
        return point("word-form:superlative", phrase=phrase)
    has_than = any(word.lower_ == "than" for word in change.target.doc[change.token.i : change.token.sent.end])
    return point("word-form:comparative", phrase=phrase, than="yes" if has_than else "")


def _with_ending(adjective: str, word: str) -> set[str]:
    return {regular_form(stem, DEGREES[word]) for stem in (adjective, adjective + adjective[-1])}


def _as_phrase(change: Change) -> str:
    earlier = change.around(3, 0)
    first = next((word for word in earlier[:-1] if word.lower_ in ("as", "same")), None)
    return "" if first is None else earlier.doc[first.i : earlier.end].text
