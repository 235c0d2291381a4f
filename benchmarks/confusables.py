"""Measures the similar-word dictionary's coverage, and the checker's cost and alarms on text it was not fitted to.

python benchmarks/confusables.py DATA
"""

import sys
from itertools import combinations, islice
from pathlib import Path

import spacy
from rapidfuzz.distance import OSA

from bot.checkers.confusables.checker import ConfusableChecker
from bot.checkers.confusables.hamming import similarity
from bot.checkers.confusables.likeness import Likeness, likeness_of, sounds_of
from bot.checkers.confusables.sets import read_sets
from bot.checkers.confusables.suspects import suspects
from bot.checkers.finding import Context, Severity
from bot.language.passages import words_of
from bot.language.roberta.model import LanguageModel
from bot.training.learner import read_m2

SENTENCES = 1000
CORPORA = ("chat-dev", "jle-dev", "web-clean-dev")


def report_coverage() -> None:
    pairs = {pair for members in read_sets() for pair in combinations(sorted(members), 2)}
    by_spelling = {pair for pair in pairs if similarity(*pair) >= 0.5}
    by_sound = by_spelling | {pair for pair in pairs if similarity(*map(sounds_of, pair)) >= 0.5}
    by_edit = by_sound | {pair for pair in pairs if OSA.distance(*pair) == 1}
    by_rules = {pair for pair in pairs if likeness_of(*pair) is not Likeness.NONE}
    print(f"{len(pairs)} well-known pairs")
    for name, found in (("spelling", by_spelling), ("or sound", by_sound), ("or one edit", by_edit)):
        print(f"  similarity of 0.5 or more, {name}: {len(found) / len(pairs):.1%}")
    print(f"  the dictionary's rules: {len(by_rules) / len(pairs):.1%}")


def report_corpus(checker: ConfusableChecker, path: Path) -> None:
    texts = list(islice(read_m2(path), SENTENCES))
    docs = list(spacy.blank("en").pipe(text.wrong for text in texts))

    def questions(doubt: list[float]) -> float:
        found = (
            suspects(checker.rivals(words), checker.weights.suspicion, doubt * len(words))
            for words in map(words_of, docs)
        )
        return sum(len({rival.position for rival in rivals}) for rivals in found) / len(docs)

    print(f"{path.name}: {len(docs)} sentences")
    print(f"  suspects a sentence: {questions([]):.2f} alone, {questions([0.0]):.2f} if the spotter doubts nothing")
    for text, findings in zip(texts, checker.check_many(docs, [Context()] * len(docs)), strict=True):
        for finding in (finding for finding in findings if finding.severity is Severity.ERROR):
            is_marked = any(
                finding.replacement.lower() in text.parts[index][1].lower().split() for index in text.errors
            )
            quote = text.wrong[max(0, finding.start - 30) : finding.end + 30]
            print(f"  {'marked' if is_marked else 'unmarked'} {finding.confidence:.2f} {finding.replacement}: {quote}")


if __name__ == "__main__":
    report_coverage()
    loaded = ConfusableChecker.load(LanguageModel.load().masked)
    for corpus in CORPORA:
        report_corpus(loaded, Path(sys.argv[1]) / "learner" / f"{corpus}.m2.xz")
