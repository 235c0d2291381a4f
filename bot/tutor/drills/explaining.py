"""Says why an answer is right, in the learner's language and their class's words."""

from functools import cache

from bot.checkers.finding import Finding, Kind
from bot.checkers.points import shipped_frames, split_point
from bot.feedback.drills import Item
from bot.feedback.explainer import Explainer
from bot.feedback.frames import FrameFeedback
from bot.feedback.messages import Messages
from bot.language.inflection import lemmas_of
from bot.store.models.history import Correction
from bot.tutor.drills.typed import words_of
from bot.tutor.turn import Turn


def explanation(turn: Turn, item: Item, correction: Correction | None) -> str:
    """An own sentence is explained by its own words, and one from the bank by the rule."""
    if correction:
        return _own_explanation(turn, correction)
    if item.note:
        return item.note
    rule, _ = split_point(item.explain or item.point)
    if frame := shipped_frames().get(rule):
        words = {lemma for word in words_of(item.before) for found in lemmas_of(word).values() for lemma in found}
        heads = [head.partition("/")[0] for pattern in frame.patterns for head in pattern.heads]
        head = next((head for head in heads if head in words), heads[0])
        facts = {"head": head, "wrong": next(iter(item.wrong), ""), "right": item.answer}
        return _explain(turn, Finding(0, 0, item.answer, item.kind, rule, 1, facts=facts))
    key = f"{rule.replace(':', '.')}.why"
    return turn.say(key if item.id and key in turn.say.messages else f"kinds.{item.kind}.tip")


def _own_explanation(turn: Turn, correction: Correction) -> str:
    """Worded afresh, since the learner's language or the teacher's wording may have changed."""
    rule = correction.rule
    if rule not in shipped_frames() and f"{rule.replace(':', '.')}.message" not in turn.say.messages:
        return correction.explanation or turn.say(f"kinds.{correction.kind}.tip")
    return _explain(turn, Finding(0, 0, correction.replacement, Kind(correction.kind), rule, 1, facts=correction.facts))


def _explain(turn: Turn, finding: Finding) -> str:
    return _explainer(turn.services.messages)(finding, turn.context())[0]


@cache
def _explainer(messages: Messages) -> Explainer:
    return Explainer(messages, FrameFeedback(shipped_frames().values(), messages))
