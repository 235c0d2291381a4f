"""The paper's suggestion for text with error labels: the labels choose the frames and give their corrections."""

from collections import Counter
from collections.abc import Iterable, Iterator

from spacy.tokens import Doc

from bot.checkers.frames.case_frame import CaseFrame, is_excluded, preposition_cases
from bot.checkers.frames.cases import Case, clauses
from bot.checkers.frames.frame import DIRECT_OBJECT, label_of
from bot.checkers.frames.miner import ErrorFrame, Miner
from bot.checkers.frames.prepositions import TARGET_PREPOSITIONS
from bot.training.frames.learners import LabelledSentence

# One annotator's change may suit only its own context, so natives must lean the same way.
MIN_ODDS = 5.0


def mine_labelled(miner: Miner, sentences: Iterable[tuple[Doc, LabelledSentence]]) -> list[ErrorFrame]:
    counts = Counter(error for doc, sentence in sentences for error in labelled_errors(miner, doc, sentence))
    errors = [ErrorFrame(error.frame, error.case, error.correction, seen) for error, seen in counts.most_common()]
    return [miner.expand(error) for error in errors if miner.contrast(error).odds >= MIN_ODDS]


def labelled_errors(miner: Miner, doc: Doc, sentence: LabelledSentence) -> Iterator[ErrorFrame]:
    for clause in clauses(doc, miner.classes):
        if not is_excluded(clause):
            for case in preposition_cases(clause):
                if (label := _corrected_label(case, sentence)) and label != case.label:
                    yield ErrorFrame(CaseFrame.of(clause), (case.label, case.phrase.key), label, 1)


def _corrected_label(case: Case, sentence: LabelledSentence) -> str | None:
    start = case.phrase.head.doc[case.start].idx
    end = start if case.marker is None else case.marker.end_char
    for edit_start, edit_end, replacement in sentence.edits:
        if (edit_start, edit_end) == (start, end) and replacement.lower() in ("", *TARGET_PREPOSITIONS):
            return label_of(replacement.lower()) if replacement else DIRECT_OBJECT
    return None
