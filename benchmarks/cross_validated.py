"""Like `akapen check --format jsonl -`, but each sentence is judged by the fold that was not fitted on it."""

import json
import sys
from dataclasses import replace

from threadpoolctl import threadpool_limits

from bot.checkers.finding import Context
from bot.checkers.frames.checker import FrameChecker
from bot.checkers.judge.scorer import Scorer, fold_of
from bot.checkers.pipeline import Pipeline
from bot.language.parser import load_parser
from bot.language.roberta.model import LanguageModel

BATCH = 64
FIELDS = ("start", "end", "replacement", "severity")


def main() -> None:
    texts = [line.rstrip("\n") for line in sys.stdin]
    whole = Pipeline.build(load_parser(), FrameChecker.load(), LanguageModel.load())
    threadpool_limits(1, "blas")
    found = {}
    for number, fold in enumerate(whole.judge.scorer.folds):
        pipeline = replace(whole, judge=replace(whole.judge, scorer=Scorer([fold])))
        unseen = [text for text in texts if fold_of(text) == number]
        for batch in (unseen[start : start + BATCH] for start in range(0, len(unseen), BATCH)):
            found.update(zip(batch, pipeline(batch, [Context()] * len(batch)), strict=True))
    for text in texts:
        print(json.dumps({"findings": [{name: getattr(finding, name) for name in FIELDS} for finding in found[text]]}))


if __name__ == "__main__":
    main()
