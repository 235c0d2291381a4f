"""Measures the paper's method and the collocation checker on files of [wrong>right] cases.

python benchmarks/collocations.py benchmarks/cases/collocations.txt
"""

import sys
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from spacy.language import Language
from spacy.tokens import Doc

from bot.checkers.collocations.association import mutual_information
from bot.checkers.collocations.checker import CollocationChecker, choices_in
from bot.checkers.collocations.ranking import rank_partners
from bot.checkers.collocations.rewriting import rewrite
from bot.checkers.collocations.scope import can_replace
from bot.checkers.finding import Context, Severity
from bot.language.parser import load_parser
from bot.language.roberta.masked import MaskedModel
from bot.language.roberta.model import LanguageModel
from bot.training.collocations.examples import versions_of
from bot.training.learner import read_marked

FITTING_CASES = Path(__file__).parents[1] / "corpora" / "judge" / "collocations.txt"
PAPER_THRESHOLD = 3.0

# For each text and each error found in it, the corrected texts, best first.
Corrections = list[list[list[str]]]
Method = Callable[[Sequence[Doc]], Corrections]


def by_paper(threshold: float, docs: Sequence[Doc], narrow: bool = True) -> Corrections:
    found: Corrections = [[] for _ in docs]
    for doc, errors in zip(docs, found, strict=True):
        for choice in choices_in(doc, Context()):
            pair = choice.pair
            if mutual_information(choice.tally(pair.partner)) <= threshold:
                ranked = rank_partners(choice.counts, pair.noun.lemma_, pair.other_nouns if narrow else ())
                start, texts = rewrite(pair, [partner for partner in ranked if can_replace(pair, partner)][:3])
                errors.append([doc.text[:start] + text + doc.text[pair.span.end_char :] for text in texts])
    return found


def by_checker(masked: MaskedModel | None, docs: Sequence[Doc]) -> Corrections:
    found = CollocationChecker(masked).check_many(docs, [Context()] * len(docs))
    return [
        [
            [
                doc.text[: error.start] + text + doc.text[error.end :]
                for text in (error.replacement, *error.alternatives)
            ]
            for error in findings
            if error.severity is Severity.ERROR
        ]
        for doc, findings in zip(docs, found, strict=True)
    ]


class Cases:
    def __init__(self, nlp: Language, path: Path) -> None:
        cases = [versions_of(text) for text in read_marked(path)]
        self.fixes = [set(fixes) for wrong, *fixes in cases if wrong != fixes[0]]
        self.wrong = list(nlp.pipe(wrong for wrong, right, *_ in cases if wrong != right))
        self.right = list(nlp.pipe(right for _, right, *_ in cases))

    def measure(self, method: Method) -> dict[str, float]:
        found = method(self.wrong)
        detected, alarms = sum(map(bool, found)), sum(map(bool, method(self.right)))
        fixed = {
            f"top {depth}": sum(
                any(fixes.intersection(texts[:depth]) for texts in errors)
                for fixes, errors in zip(self.fixes, found, strict=True)
            )
            / len(found)
            for depth in (1, 3)
        }
        return {
            "detected": detected / len(found),
            "false alarms": alarms / len(self.right),
            "precision": detected / max(1, detected + alarms),
            "F": 2 * detected / (len(found) + detected + alarms),
            **fixed,
        }


def report(nlp: Language, masked: MaskedModel, paths: Sequence[Path]) -> None:
    fitting = Cases(nlp, FITTING_CASES)
    thresholds = [half / 2 for half in range(-2, 7)]
    refitted = max(thresholds, key=lambda threshold: fitting.measure(partial(by_paper, threshold))["F"])
    methods: dict[str, Method] = {
        f"paper, MI <= {PAPER_THRESHOLD}": partial(by_paper, PAPER_THRESHOLD),
        f"paper, MI <= {refitted}": partial(by_paper, refitted),
        "  without narrowing": partial(by_paper, refitted, narrow=False),
        "checker, counts alone": partial(by_checker, None),
        "checker": partial(by_checker, masked),
    }
    for path in paths:
        cases = Cases(nlp, path)
        print(f"{path}: {len(cases.wrong)} wrong, {len(cases.right)} right")
        for name, method in methods.items():
            print(f"{name:24}", *(f"{label} {share:6.1%} " for label, share in cases.measure(method).items()))


if __name__ == "__main__":
    report(load_parser(), LanguageModel.load().masked, [Path(name) for name in sys.argv[1:]])
