"""Corrects a real word where its context says that a similar one was meant.

Word-pair counts pick out the few suspect words, and the masked model is asked about those alone.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from spacy.tokens import Doc

from bot.checkers.confusables.dictionary import FOLDER, Neighbour, shipped_similar_words
from bot.checkers.confusables.fit import measure_fit
from bot.checkers.confusables.likeness import Likeness
from bot.checkers.confusables.rivals import Rival, RivalFinder
from bot.checkers.confusables.suspects import suspects
from bot.checkers.confusables.weights import Features, Weights, log_odds
from bot.checkers.confusables.word_pairs import WORD_PAIRS_FILE, WordPairs
from bot.checkers.diagnosis.rules.confusions import LEMMAS, SPELLINGS
from bot.checkers.finding import UNDIAGNOSED, Context, Finding, Kind, Severity
from bot.checkers.spotter.opinion import spotter_doubts
from bot.language.edits import match_case
from bot.language.inflection import lemmas_of
from bot.language.passages import text_of, words_of
from bot.language.roberta.masked import MaskedModel
from bot.language.word_classes import PRONOUNS
from bot.language.words import Word

SOUND_ALIKE, LOOK_ALIKE = "confused-word:sound-alike", "confused-word:look-alike"
ERROR_FROM = 0.3
HINT_FROM = 0.1
# A wrong word makes the words beside it look wrong too.
SHADOW_WORDS = 1


@dataclass(frozen=True)
class ConfusableChecker:
    rivals: RivalFinder
    weights: Weights
    masked: MaskedModel

    @classmethod
    def load(cls, masked: MaskedModel) -> "ConfusableChecker":
        finder = RivalFinder(shipped_similar_words(), WordPairs(FOLDER / WORD_PAIRS_FILE))
        return cls(finder, Weights.load(FOLDER), masked)

    def check_many(self, docs: Sequence[Doc], contexts: Sequence[Context]) -> list[list[Finding]]:
        suspected = [suspects(self.rivals(words_of(doc)), self.weights.suspicion, spotter_doubts(doc)) for doc in docs]
        asked = [(words_of(doc), rival) for doc, rivals in zip(docs, suspected, strict=True) for rival in rivals]
        fits = iter(measure_fit(self.masked, asked))
        return [
            list(self._findings(doc, [rival._replace(features=rival.features | next(fits)) for rival in rivals]))
            for doc, rivals in zip(docs, suspected, strict=True)
        ]

    def _findings(self, doc: Doc, rivals: Sequence[Rival]) -> Iterator[Finding]:
        for rival, confidence in verdicts(rivals, self.weights.verdict):
            if confidence >= HINT_FROM:
                yield _finding(doc, words_of(doc)[rival.position], rival, confidence)


def verdicts(rivals: Sequence[Rival], weights: Mapping[str, float]) -> list[tuple[Rival, float]]:
    """The likeliest rival in each place, with its probability against the written word and the other rivals."""
    best: list[tuple[Rival, float]] = []
    for _, group in groupby(rivals, key=lambda rival: rival.position):
        odds = [(rival, math.exp(log_odds(weights, rival.features))) for rival in group]
        winner, highest = max(odds, key=lambda pair: pair[1])
        best.append((winner, highest / (1 + sum(value for _, value in odds))))
    return [
        (rival, confidence)
        for rival, confidence in best
        if not any(
            abs(other.position - rival.position) <= SHADOW_WORDS and higher > confidence for other, higher in best
        )
    ]


def _finding(doc: Doc, word: Word, rival: Rival, confidence: float) -> Finding:
    meant = rival.neighbour.word
    rule = SOUND_ALIKE if rival.neighbour.likeness is Likeness.SAME_SOUND else LOOK_ALIKE
    return Finding(
        word.start,
        word.end,
        match_case(meant.replace("'", "’") if "’" in text_of(doc) else meant, word.text),
        Kind.CONFUSED_WORD,
        UNDIAGNOSED if _has_a_lesson(word.lower, rival.neighbour) else rule,
        confidence,
        Severity.ERROR if confidence >= ERROR_FROM else Severity.HINT,
        facts={"wrong": word.lower, "right": meant},
        evidence=_evidence(rival.features),
    )


def _has_a_lesson(written: str, neighbour: Neighbour) -> bool:
    """The diagnosis teaches the best-known pairs, and those of grammar, better than a gloss can."""
    pair = {written, neighbour.word}
    lemmas = pair | {lemma for word in pair for found in lemmas_of(word).values() for lemma in found}
    is_taught = any(len(lemmas.intersection(words)) > 1 for words in (*SPELLINGS.values(), *LEMMAS.values()))
    return is_taught or "than" in pair or pair <= PRONOUNS or "'" in written + neighbour.word


def _evidence(features: Features) -> Features:
    return {f"confusable_{name}": features[name] for name in ("fit_gain", "meant_fit", "suspicion", "well_known")}
