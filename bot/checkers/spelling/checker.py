"""Finds misspelt words, and ranks their corrections by the slip's cost and the fit to the sentence."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spacy.tokens import Doc
from wordfreq import zipf_frequency

from bot.checkers.finding import UNDIAGNOSED, Context, Finding, Kind, Severity
from bot.checkers.spelling.candidates import candidates_for
from bot.checkers.spelling.conventions import CONTRACTIONS, chat_habits, convention_slips
from bot.language.edits import capitalise, match_case, opens_sentence
from bot.language.lexicon import lexicon
from bot.language.passages import blank_at, text_of, words_of
from bot.language.roberta.masked import MaskedModel, Prediction
from bot.language.words import Word

SLANG = frozenset(
    "lol lmao rofl omg idk btw imo imho tbh brb pls plz thx ty np ok okay okey gonna wanna gotta kinda sorta dunno "
    "lemme gimme yeah yea yep yup nope nah cuz coz bro sis ur ya y'all tho bc irl fyi asap dm rn ngl smh wtf xd".split()
)
NOISES = re.compile(r"a?([hj][aeiou]){2,}[hj]?|.*(.)\2\2.*|[hmu]+|[aeou]+[hw]+|[^aeiouy]{1,3}")
PREFIXES = re.compile(r"^(un|re|non|pre|anti|over|under|multi|co|de|mis|sub|super|micro|mini|semi|inter|bio|eco|cyber)")
# Word frequencies come from the web, so common typos have one; but far below that of the right spelling.
TYPO_ZIPF_GAP = 1.3
RARE_TERM_ZIPF = 1.5


@dataclass(frozen=True)
class SpellingChecker:
    """With no masked model, corrections are ranked by their frequency."""

    masked: MaskedModel | None

    def check_many(self, docs: Sequence[Doc], contexts: Sequence[Context]) -> list[list[Finding]]:
        found = [[*convention_slips(doc), *chat_habits(doc)] for doc in docs]
        unknown = [(index, word) for index, doc in enumerate(docs) for word in _unknown_words(doc)]
        blanks = [blank_at(docs[index], word.start, word.end) for index, word in unknown]
        predictions = self.masked.predict(blanks) if self.masked else [None] * len(blanks)
        for (index, word), prediction in zip(unknown, predictions, strict=True):
            found[index] += _correct(word, prediction)
        return found


def _unknown_words(doc: Doc) -> Iterator[Word]:
    for word in words_of(doc):
        if word.fixed or word.text in lexicon() or word.lower in SLANG or word.lower in CONTRACTIONS:
            continue
        is_prose = word.text[1:].islower() and len(word.text) > 2 and not NOISES.fullmatch(word.lower)
        is_fragment = (
            re.search(r"[\w][-./]$", text_of(doc)[max(0, word.start - 2) : word.start])
            or text_of(doc)[word.end :][:1] == "-"
        )
        if is_prose and not is_fragment and not _is_name(doc, word) and candidates_for(word.lower):
            yield word


def _is_name(doc: Doc, word: Word) -> bool:
    span = doc.char_span(word.start, word.end, alignment_mode="expand")
    if word.text[0].islower() or span is None:
        return False
    if opens_sentence(span[0]):
        return (
            span[0].dep_ in ("nsubj", "vocative", "nmod:poss", "compound")
            and min(candidates_for(word.lower).values(), default=9) > 2.7
        )
    # Mid-sentence, only a slip in a very well-known name is mended: "Wensday", "Inglish".
    names = [near for near, cost in candidates_for(word.lower).items() if lexicon().is_name(near) and cost < 6]
    return len(word.text) < 7 or not any(lexicon().zipf(name) > 4.2 for name in names)


def _correct(word: Word, prediction: Prediction | None) -> Iterator[Finding]:
    costs = candidates_for(word.lower)
    spellings = {near: _cased(near, word.text) for near in costs}
    fits = {near: _fit(spellings[near], prediction) for near in costs}
    best, *others = sorted(costs, key=lambda near: costs[near] - fits[near])
    own_zipf, best_zipf = zipf_frequency(word.lower, "en"), zipf_frequency(best, "en")
    is_rare_term = best_zipf - own_zipf < TYPO_ZIPF_GAP or _is_coined(word.lower, costs[best])
    if own_zipf >= RARE_TERM_ZIPF and is_rare_term:
        return
    share = 1 / sum(math.exp(fits[near] - costs[near] - fits[best] + costs[best]) for near in costs)
    plausibility = fits[best] - costs[best] - max(0.0, own_zipf - 1) * (costs[best] > 3)
    confidence = share / (1 + math.exp(-(plausibility + 15) / 1.5))
    evidence = {
        "typo_cost": costs[best],
        "typo_fit": fits[best],
        "typo_share": share,
        "typo_zipf": own_zipf,
        "typo_capital": float(word.text[0].isupper()),
        "typo_length": math.log(len(word.text)),
    }
    close = tuple(spellings[near] for near in others[:2] if fits[near] - costs[near] > fits[best] - costs[best] - 3)
    severity = Severity.ERROR if confidence >= 0.5 else Severity.HINT
    if confidence >= 0.05:
        yield Finding(
            word.start,
            word.end,
            spellings[best],
            Kind.SPELLING,
            UNDIAGNOSED,
            confidence,
            severity,
            close,
            evidence=evidence,
        )


def _is_coined(word: str, cost: float) -> bool:
    stem = PREFIXES.sub("", word)
    return stem != word and len(stem) > 3 and stem in lexicon() and cost > 3


def _cased(candidate: str, written: str) -> str:
    entry = lexicon().get(candidate)
    spelling = entry.spelling if entry else candidate
    return match_case(capitalise(spelling) if spelling.startswith(("i'", "i ")) else spelling, written)


def _fit(spelling: str, prediction: Prediction | None) -> float:
    by_frequency = (zipf_frequency(spelling, "en") - 9) * math.log(10)
    if prediction is None or " " in spelling:
        return by_frequency
    # Frequency steadies the model where other errors have garbled the context.
    return 0.75 * prediction.score(spelling) + 0.25 * by_frequency
