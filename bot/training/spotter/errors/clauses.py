"""Errors in how a clause is built: missing and doubled parts, questions, negation and word order."""

from collections.abc import Iterator

from spacy.tokens import Token

from bot.language.edits import Edit
from bot.language.syntax import HELPERS, child, helpers_of, neighbour, phrase, word_at
from bot.training.spotter.errors.slip import Slip, add_after, add_before, drop, put, reinflect, slip, span_of, swap

BE_FOR_DO = {"do": "are", "does": "is", "did": "was"}
FREQUENCY_ADVERBS = frozenset("always never often usually sometimes also already still really just ever".split())


def missing_part(word: Token) -> Iterator[Slip]:
    if word.lower_ == "it" and word.dep_ in ("nsubj", "expl", "nsubj:pass"):
        yield from slip(0.07, drop(word))
        if word_at(word, 1) in ("'s", "’s"):
            yield from slip(0.03, Edit(word.idx, word.idx + 4, "Is" if word.is_title else "is"))
    elif word.lower_ == "there" and word.dep_ == "expl":
        yield from slip(0.03, drop(word))
        yield from slip(0.03, put(word, "it"))
    elif word.tag_ == "PRP" and word.dep_ == "nsubj":
        yield from slip(0.004 if word.is_sent_start else 0.012, drop(word))
    elif word.lower_ in ("it", "them", "me") and word.dep_ == "obj":
        yield from slip(0.06 if word.lower_ == "it" else 0.02, drop(word))
    elif word.lemma_ == "be" and word.dep_ in HELPERS:
        yield from slip(0.018 if word.dep_ == "cop" else 0.045, drop(word))
    elif word.lower_ in ("who", "that", "which") and word.dep_.startswith("nsubj") and word.head.dep_ == "acl:relcl":
        yield from slip(0.04, drop(word))


def doubled_part(word: Token) -> Iterator[Slip]:
    if word.dep_ == "nsubj" and word.pos_ == "NOUN" and word.i < word.head.i:
        yield from slip(0.008, add_after(word.right_edge, "they" if word.tag_ == "NNS" else "it"))
    elif word.dep_ == "acl:relcl" and word.pos_ == "VERB" and not any(word.rights):
        yield from slip(0.1, add_after(word, "them" if word.head.tag_ == "NNS" else "it"))
    elif word.dep_ == "mark" and word.lower_ in ("although", "though", "because") and word.is_sent_start:
        comma = neighbour(word.head.right_edge, 0 if word.head.right_edge.text == "," else 1)
        if comma is not None and comma.text == ",":
            yield from slip(0.25, add_after(comma, "so" if word.lower_ == "because" else "but"))


def question(predicate: Token) -> Iterator[Slip]:
    subject, helpers = child(predicate, "nsubj", "nsubj:pass"), helpers_of(predicate)
    if subject is None or not helpers:
        return
    first = helpers[0]
    asks_what = any(word.tag_ in ("WP", "WRB", "WDT") for word in predicate.subtree if word.i < subject.i)
    if first.i < subject.i:
        yield from slip(0.08 if asks_what else 0.01, swap(span_of(first), phrase(subject)))
        if first.lower_ in BE_FOR_DO:
            yield from slip(0.04, put(first, BE_FOR_DO[first.lower_]))
            yield from slip(0.15 if asks_what else 0.02, drop(first))
            yield from slip(0.1 * (first.lower_ == "did"), drop(first), reinflect(predicate, "VBD"))
        elif first.lower_ in ("are", "have") and subject.lower_ == "you":
            yield from slip(0.05, put(first, "do"))
    elif asks_what and predicate.dep_ in ("ccomp", "advcl:relcl", "acl:relcl"):
        yield from slip(0.15, swap(phrase(subject), span_of(first)))


def indirect_question(word: Token) -> Iterator[Slip]:
    is_embedded = word.i > 0 and word.nbor(-1).lemma_ in ("know", "me", "ask", "wonder", "understand", "remember")
    if word.tag_ in ("WP", "WRB") and is_embedded and word_at(word, 1) in ("i", "you", "we", "they"):
        yield from slip(0.1, add_after(word, "do"))


def negation(helper: Token) -> Iterator[Slip]:
    negator = neighbour(helper, 1)
    if helper.lower_ in BE_FOR_DO and negator is not None and negator.lemma_ == "not" and not helper.is_sent_start:
        end = negator.idx + len(negator)
        be = "am" if word_at(helper, -1) == "i" and helper.lower_ == "do" else BE_FOR_DO[helper.lower_]
        for rate, wrong in ((0.025, "not"), (0.015, "no"), (0.02, f"{be} not")):
            yield from slip(rate, Edit(helper.idx, end, wrong))


def word_order(word: Token) -> Iterator[Slip]:
    before, after = neighbour(word, -1), neighbour(word, 1)
    if before is None or after is None:
        return
    if word.dep_ == "amod" and word.head == after and after.pos_ == "NOUN" and not any(word.children):
        yield from slip(0.006, swap(span_of(word), span_of(after)))
    elif word.lower_ in FREQUENCY_ADVERBS and after.pos_ == "VERB" and child(after, "obj") is not None:
        yield from slip(0.08, swap(span_of(word), span_of(after)))
    elif word.lower_ in ("always", "never") and before.pos_ in ("AUX", "PRON"):
        yield from slip(0.04, swap(span_of(before), span_of(word)))
    elif word.lower_ == "enough" and before.pos_ == "ADJ":
        yield from slip(0.2, swap(span_of(before), span_of(word)))
    elif word.dep_ == "obj" and word.left_edge.i == word.head.i + 1:
        for adverb in word.head.rights:
            if adverb.dep_ in ("advmod", "obl:unmarked") and adverb.lower_ not in ("back", "away", "down", "up"):
                yield from slip(0.06, swap(phrase(word), phrase(adverb)))


def needless_preposition(word: Token) -> Iterator[Slip]:
    if word.dep_ in ("obj", "iobj") and word.i > word.head.i:
        for preposition in ("to", "about", "for", "with", "of", "in"):
            rate = 0.04 if word.dep_ == "iobj" and preposition == "to" else 0.0015
            yield from slip(rate, add_before(word.left_edge, preposition))
    elif word.dep_ == "obl:unmarked" and word.left_edge.lower_ in ("last", "next", "this", "every", "yesterday"):
        for preposition in ("in", "on", "at"):
            yield from slip(0.03, add_before(word.left_edge, preposition))
    elif word.dep_ == "advmod" and word.lower_ in ("home", "there", "here", "abroad", "downtown", "somewhere"):
        yield from slip(0.08, add_before(word, "to" if word.head.lemma_ in ("go", "come", "get", "move") else "in"))


RULES = (missing_part, doubled_part, question, indirect_question, negation, word_order, needless_preposition)
