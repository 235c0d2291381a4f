"""Makes an item of a sentence that the learner wrote."""

import re
from collections.abc import Iterator

from rapidfuzz.distance import Postfix, Prefix

from bot.checkers.finding import Kind
from bot.feedback.drills import Item, bank
from bot.language.edits import Edit, apply_edits
from bot.language.inflection import forms_of, lemmas_of
from bot.language.verbatim import VERBATIM
from bot.store.models.history import Correction, Message
from bot.tutor.correction.marking import sentence_bounds
from bot.tutor.correction.ranking import CHAT_SLIPS

TOKEN = re.compile(r"\s*(?:\w+(?:['’-]\w+)*|\S)")
WORDS = range(3, 26)
# A quiz's question may have 300 characters.
MOST_CHARACTERS = 200
MOST_GAP_WORDS = 4
# A sentence that needed more mending than this probably has errors left.
MOST_OTHER_ERRORS = 3

COMMON_PREPOSITIONS = ("at", "of", "to", "on")
ARTICLES = ("a", "an")
VERB_FORM_KINDS = frozenset({Kind.AGREEMENT, Kind.VERB_FORM, Kind.TENSE})


def own_item(correction: Correction, message: Message) -> Item | None:
    """The one sentence, with its other errors mended. None if it would make a poor question.

    `wrong` starts with what the learner wrote. The rest are guesses, which must be screened before they are shown.
    """
    start, end = sentence_bounds(message.text, correction.start, correction.end)
    inside = [each for each in message.corrections if start <= each.start and each.end <= end]
    others = [each for each in inside if each.id != correction.id and (each.counted or each.rule in CHAT_SLIPS)]

    def sentence_with(replacement: str) -> str:
        edits = [Edit(each.start - start, each.end - start, each.replacement) for each in others]
        edits.append(Edit(correction.start - start, correction.end - start, replacement))
        return " ".join(apply_edits(message.text[start:end], edits).split())

    wrong, right = sentence_with(correction.original), sentence_with(correction.replacement)
    before, written, answer, after = _gap(wrong, right)
    is_fit = len(right.split()) in WORDS and len(right) <= MOST_CHARACTERS and not VERBATIM.search(right)
    is_clear = written != answer and max(len(written.split()), len(answer.split())) <= MOST_GAP_WORDS
    if not (is_fit and is_clear) or "__" in right or sum(each.counted for each in others) > MOST_OTHER_ERRORS:
        return None
    kind, rivals = Kind(correction.kind), map(sentence_with, correction.alternatives)
    also = tuple(each[len(before) : len(each) - len(after)].strip() for each in rivals if _fits(each, before, after))
    guesses = [guess for guess in _confusions(correction.point, kind, answer) if guess not in (answer, *also)]
    options = tuple(dict.fromkeys([written, *guesses]))
    cue = _shared_lemma(written, answer)
    return Item(f"own-{correction.id}", correction.point, kind, "", before, answer, after, options, also, cue)


def _gap(wrong: str, right: str) -> tuple[str, str, str, str]:
    """What both begin with, the whole words in which each differs, and what both end with."""
    old, new = TOKEN.findall(wrong), TOKEN.findall(right)
    head = Prefix.similarity(old, new)
    tail = Postfix.similarity(*([each.strip() for each in side[head:]] for side in (old, new)))
    written, answer = ("".join(side[head : len(side) - tail]) for side in (old, new))
    after = "".join((new if answer else old)[-tail:]) if tail else ""
    space = " " if (answer or written).startswith(" ") else ""
    return "".join(new[:head]) + space, written.strip(), answer.strip(), after


def _fits(sentence: str, before: str, after: str) -> bool:
    return sentence.startswith(before.rstrip()) and sentence.endswith(after)


def _confusions(point: str, kind: Kind, answer: str) -> Iterator[str]:
    """Other articles and tenses are never offered: with one sentence to go by, they are too often right as well."""
    if kind is Kind.ARTICLE:
        yield from ARTICLES if answer in ARTICLES else ()
    elif kind in VERB_FORM_KINDS:
        for lemma in lemmas_of(answer).get("VERB", ())[:1] if answer.islower() else ():
            yield from (*forms_of(lemma, "VBG")[:1], lemma)
    elif kind in (Kind.PREPOSITION, Kind.SPELLING, Kind.COLLOCATION):
        yield from (wrong for item in bank().find(point=point) if item.answer == answer for wrong in item.wrong)
        if kind is Kind.PREPOSITION and answer.islower() and " " not in answer:
            yield from COMMON_PREPOSITIONS


def _shared_lemma(written: str, answer: str) -> str:
    """Where only a word's form was wrong, the word is the cue."""
    old, new = ({lemma for found in lemmas_of(word).values() for lemma in found} for word in (written, answer))
    return min(sorted(old & new), key=len, default="")
