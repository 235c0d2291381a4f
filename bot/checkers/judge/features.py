"""Describes each candidate in numbers."""

import math
from collections.abc import Sequence

from spacy.tokens import Doc

from bot.checkers.finding import Severity
from bot.checkers.judge.candidate import Candidate
from bot.checkers.judge.fit import measure_fit
from bot.checkers.spotter import tags
from bot.checkers.spotter.opinion import opinion_on
from bot.language import word_classes as classes
from bot.language.changes import WordChange
from bot.language.lexicon import lexicon
from bot.language.passages import text_of, words_of
from bot.language.roberta.masked import MaskedModel

Features = dict[str, float]

# Outside this range of confidence the masked model seldom changes the verdict, so it is not asked.
DOUBTFUL = (0.3, 0.93)
AROUND_WORDS = 24
OPINIONS = ("fit_", "belief", "firm_belief", "doubt")
WORD_GROUPS = {
    "a": frozenset({"a", "an"}),
    "the": frozenset({"the"}),
    "preposition": classes.PREPOSITIONS,
    "auxiliary": classes.AUXILIARIES | classes.NEGATED_AUXILIARIES,
    "pronoun": classes.PRONOUNS | classes.CONTRACTIONS,
}
PAST_AUXILIARIES = frozenset("was were had did didn't wasn't weren't could couldn't would wouldn't".split())


def describe(
    masked: MaskedModel, docs: Sequence[Doc], candidates: Sequence[Sequence[Candidate]]
) -> list[list[Features]]:
    described = [
        [_features(doc, candidate) for candidate in found] for doc, found in zip(docs, candidates, strict=True)
    ]
    doubtful = [
        (features, (words_of(doc), candidate.change))
        for doc, found, rows in zip(docs, candidates, described, strict=True)
        for candidate, features in zip(found, rows, strict=True)
        if _is_doubtful(candidate)
    ]
    for (features, _), fit in zip(doubtful, measure_fit(masked, [question for _, question in doubtful]), strict=True):
        features.update(fit, fit_asked=1.0)
    return [list(map(_apart_if_unspotted, rows)) for rows in described]


def _apart_if_unspotted(features: Features) -> Features:
    """The spotter seldom knows which content word is wrong, so its silence on one has weights of its own."""
    if "by_spotter" in features:
        return features
    return {f"{name}_unspotted" if name.startswith(OPINIONS) else name: value for name, value in features.items()}


def logit(probability: float) -> float:
    clipped = min(max(probability, 0.002), 0.998)
    return math.log(clipped / (1 - clipped))


def _is_typo(candidate: Candidate) -> bool:
    return "spelling" in candidate.proposals and "typo_cost" in candidate.proposals["spelling"].evidence


def _is_doubtful(candidate: Candidate) -> bool:
    change = candidate.change.folded
    confidence = max(finding.confidence for finding in candidate.proposals.values())
    is_sure = confidence > DOUBTFUL[1] and not candidate.proposals.keys() - {"spotter", "spelling"}
    is_settled = candidate.is_final or _is_typo(candidate)
    return not is_settled and change.old != change.new and confidence >= DOUBTFUL[0] and not is_sure


def _features(doc: Doc, candidate: Candidate) -> Features:
    change, words = candidate.change, words_of(doc)
    probability, doubt, elsewhere = opinion_on(doc, change)
    features = {f"type_{_type_of(change)}": 1.0}
    for checker, finding in candidate.proposals.items():
        features |= {f"by_{checker}": 1.0, f"{checker}_confidence": logit(finding.confidence), **finding.evidence}
        if checker != "spotter" and finding.severity is Severity.ERROR:
            features[f"{checker}_says_error"] = 1.0
    probability, doubt = features.pop("spotter", probability), features.pop("spotter_doubt", doubt)
    if _is_typo(candidate):
        # The speller has asked the masked model already, and the spotter can only say that something is wrong.
        own = {name: value for name, value in features.items() if name.startswith("typo_")}
        return own | {"typo": 1.0, "typo_confidence": features["spelling_confidence"], "typo_doubt": logit(doubt)}
    near = words[max(0, change.start - 1) : change.end + 2]
    around = words[max(0, change.start - AROUND_WORDS) : change.end + AROUND_WORDS]
    return features | {
        "belief": logit(probability),
        "firm_belief": max(0.0, logit(probability)),
        "doubt": logit(doubt),
        "errors_elsewhere": math.log(elsewhere + 0.005),
        "length": math.log(len(around) + 1),
        "fragment": float(len(around) < 4),
        "first_word": float(change.start == 0),
        "near_name": float(any(word.text[0].isupper() and word.start > 0 and word.text[0] != "I" for word in near)),
        "near_unknown": float(any(word.text[0].isalnum() and word.text not in lexicon() for word in near)),
        "rare_words": sum(word.text.isalpha() and lexicon().zipf(word.text) < 4 for word in around)
        / max(1, len(around)),
        "well_typed": float(text_of(doc)[:1].isupper() and text_of(doc).rstrip()[-1:] in '.!?"'),
    }


def _type_of(change: WordChange) -> str:
    _, old, new = change.folded
    if old == new:
        return "case"
    if len(old) > 1 or len(new) > 1:
        return "order" if sorted(old) == sorted(new) else "phrase"
    if not (old and new):
        return f"{'extra' if old else 'missing'}_{_group_of((old or new)[0])}"
    if old[0].replace("'", "") == new[0].replace("'", ""):
        return "apostrophe"
    if old[0] not in lexicon():
        return "unknown_word"
    tag = tags.replacement_tag(old[0], new[0])
    if tag == "PAST" or (
        _group_of(old[0]) == "auxiliary" and (old[0] in PAST_AUXILIARIES) != (new[0] in PAST_AUXILIARIES)
    ):
        return "tense"
    return tag.lower() if tag.isupper() else f"wrong_{_group_of(new[0])}"


def _group_of(word: str) -> str:
    return next((name for name, members in WORD_GROUPS.items() if word in members), "word")
