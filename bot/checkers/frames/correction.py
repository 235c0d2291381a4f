"""Turns a corrected case label into an edit of the text."""

from bot.checkers.frames.frame import BARE, INFINITIVE, preposition_of
from bot.checkers.frames.matching import Match
from bot.checkers.frames.syntax import is_particle
from bot.language.edits import Edit, insert_words, replace_words
from bot.language.inflection import inflect


def correct(match: Match, label: str) -> Edit:
    case, doc = match.case, match.clause.head.doc
    words = [preposition_of(label)]
    start = _gap(match) if case.fronted and case.marker is None else case.start
    end = start if case.marker is None else case.marker.end
    if case.label == INFINITIVE:
        verb = case.phrase.head
        words += [doc[end : verb.i].text, inflect(verb.lemma_, "VBG") or f"{verb.text}ing"]
        end = verb.i + 1
    elif match.pattern.determiner and not case.fronted:
        has_determiner = doc[end].tag_ in ("DT", "PRP$")
        if doc[end].lower_ != match.pattern.determiner:
            words.append("" if match.pattern.determiner == BARE else match.pattern.determiner)
            end += has_determiner
    text = " ".join(filter(None, words))
    if start == end:
        return insert_words(doc, start, text) if text else Edit(doc[start - 1].idx, doc[start - 1].idx, "")
    return replace_words(doc[start:end], text)


def _gap(match: Match) -> int:
    """Where a fronted phrase came from: "What are you looking forward _?"."""
    head = match.clause.head
    return max([head.i, *(child.i for child in head.rights if is_particle(child))]) + 1
