"""Proposes the one small edit that makes a sentence parse, if the masked model agrees with it."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from spacy.language import Language
from spacy.tokens import Span

from bot.checkers.grammar.leaves import Leaf
from bot.checkers.grammar.near_misses import Change, NearMiss
from bot.checkers.grammar.parser import Parse, Parser
from bot.language import word_classes as classes
from bot.language.edits import Edit, capitalise, delete_words, insert_words, mid_sentence_form, replace_words
from bot.language.inflection import forms_of, lemmas_of
from bot.language.passages import blank_at, text_of
from bot.language.roberta.masked import Blank, MaskedModel, Prediction
from bot.language.words import Word

ASKED = 4
BEAM = 3.0
# Logarithms of the masked model's probabilities: a word that fits its place, and one that doesn't.
FITS, MISFITS = math.log(0.3), math.log(0.001)
# How much better moved words must fit, and the best repair must be than any other.
GAIN, LEAD = 3.0, 1.0
LINKS = classes.PREPOSITIONS | classes.CONJUNCTIONS | {"to", "who", "which", "that", "it", "where", "when"}
# Without these the sentence might parse, but it would say something else.
MEANT = frozenset({"i", "not", "no", "never"})
PRESENT = {"was": "is", "were": "are"}


class Repair(NamedTuple):
    edit: Edit
    change: Change
    wrong: str
    right: str


def repair(
    parser: Parser, nlp: Language, masked: MaskedModel, sentence: Span, parse: Parse, misses: Sequence[NearMiss]
) -> Repair | None:
    """None also where two repairs are about as good, since only the writer knows which was meant."""
    asked = [miss for miss in misses if miss.cost <= misses[0].cost + BEAM and _is_plain(parse.leaves, miss)][:ASKED]
    blanks = [_blanks(parse.leaves, miss) for miss in asked]
    predictions = iter(masked.predict([blank for own in blanks for blank in own]) if asked else ())
    offers = [
        (belief - miss.cost, found)
        for miss, own in zip(asked, blanks, strict=True)
        for belief, found in _offers(parse.leaves, miss, [next(predictions) for _ in own])
    ]
    offers.sort(key=lambda offer: -offer[0])
    sound = (offer for offer in offers if _parses(parser, nlp, sentence, offer[1].edit))
    best, second = next(sound, None), next(sound, None)
    return best[1] if best and (second is None or best[0] - second[0] >= LEAD) else None


def _is_plain(leaves: Sequence[Leaf], miss: NearMiss) -> bool:
    """No edit may cut into a contraction or an address."""
    spans = [leaf.span for leaf in leaves[max(0, miss.place - 1) : miss.end + 1] if leaf.is_word]
    is_spaced = all(left.end_char < right.start_char for left, right in pairwise(spans))
    return is_spaced and all(leaf.word.isalpha() for leaf in leaves[miss.place : miss.end])


def _blanks(leaves: Sequence[Leaf], miss: NearMiss) -> list[Blank]:
    if miss.end == miss.place:
        before = leaves[miss.place - 1].span
        return [blank_at(before.doc, before.end_char, before.end_char)._replace(glued=miss.change is Change.SPLIT)]
    word = leaves[miss.place].span
    blank = blank_at(word.doc, word.start_char, word.end_char)
    if miss.change is Change.SWAP:
        return [blank, Blank((*blank.before, Word(leaves[miss.place + 1].span.text)), blank.after[1:])]
    return [blank]


def _offers(leaves: Sequence[Leaf], miss: NearMiss, asked: Sequence[Prediction]) -> Iterator[tuple[float, Repair]]:
    """Each comes with the logarithm of how well it fits."""
    change, here = miss.change, asked[0]
    if change is Change.SPLIT:
        if (belief := math.log(sum(math.exp(here.score(mark)) for mark in ".,;!"))) >= FITS:
            yield belief, _split(leaves[miss.place - 1].span, leaves[miss.place].span)
    elif miss.end == miss.place:
        before = leaves[miss.place - 1].span
        fitting = (word for word in here.best_words if (_is_verb(word) if change is Change.ADD_VERB else word in LINKS))
        if (word := next(fitting, "")) and (belief := here.score(word)) >= FITS:
            # The model leans to the past, which nothing in the sentence may call for.
            if word in PRESENT and here.score(PRESENT[word]) >= belief - GAIN and not _has_past(leaves):
                word = PRESENT[word]
            yield belief, Repair(insert_words(before.doc, before.end, word), change, "", word)
    else:
        yield from _rewritings(leaves[miss.place : miss.end], change, asked)


def _rewritings(leaves: Sequence[Leaf], change: Change, asked: Sequence[Prediction]) -> Iterator[tuple[float, Repair]]:
    old = leaves[0].span
    fit = asked[0].score(old.text)
    if change is Change.SWAP:
        if asked[1].score(old.text) - fit >= GAIN:
            both = old.doc[old.start : leaves[1].span.end]
            first = mid_sentence_form(old[0]) + old.text[len(old[0]) :] if old[0].is_sent_start else old.text
            words = f"{leaves[1].span.text} {first}"
            edit = Edit(both.start_char, both.end_char, capitalise(words) if first != old.text else words)
            yield 0, Repair(edit, change, both.text, edit.replacement)
    elif fit > MISFITS or leaves[0].is_negated or leaves[0].word in MEANT:
        return
    elif change is Change.DELETE:
        # The worse a word fits, the likelier it is the one too many.
        yield 2 * FITS + (MISFITS - fit) / 4, Repair(delete_words(old), change, old.text, "")
    else:
        lemmas = lemmas_of(leaves[0].word).get("VERB", ())
        allowed = LINKS.union(*(forms_of(lemma, tag) for lemma in lemmas for tag in ("VBG", "VBN")))
        if (word := next((word for word in asked[0].best_words if word in allowed), "")) and asked[0].score(
            word
        ) >= FITS:
            yield asked[0].score(word), Repair(replace_words(old, word), change, old.text, word)


def _has_past(leaves: Sequence[Leaf]) -> bool:
    return any(leaf.span[0].tag_ == "VBD" or leaf.word in classes.PAST_TIME_WORDS for leaf in leaves)


def _is_verb(word: str) -> bool:
    return word.islower() and "VERB" in lemmas_of(word)


def _split(before: Span, after: Span) -> Repair:
    between = text_of(before.doc)[before.end_char : after.start_char]
    edit = Edit(before.end_char, after.end_char, f".{between}{capitalise(after.text)}")
    return Repair(edit, Change.SPLIT, before.text, capitalise(after.text))


def _parses(parser: Parser, nlp: Language, sentence: Span, edit: Edit) -> bool:
    text = text_of(sentence.doc)
    mended = text[sentence.start_char : edit.start] + edit.replacement + text[edit.end : sentence.end_char]
    parses = [parser(part) for part in nlp(mended).sents]
    return all(parse.tree and not parse.tree.errors for parse in parses)
