"""Says why an answer is right, in the learner's language and their class's words."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cache

from jinja2 import UndefinedError

from bot.checkers.finding import Finding, Kind
from bot.checkers.points import shipped_frames, split_point
from bot.feedback.drills import Item
from bot.feedback.explainer import Explainer
from bot.feedback.frames import FrameFeedback
from bot.feedback.messages import Messages
from bot.feedback.sandbox import own_text
from bot.language.inflection import lemmas_of
from bot.store.models.history import Correction
from bot.tutor.correction.ranking import point_in
from bot.tutor.drills.typed import words_of
from bot.tutor.rulebook.entries import message_key
from bot.tutor.turn import Turn


async def explanation(turn: Turn, item: Item, correction: Correction | None, *, go_further: bool = False) -> str:
    """An own sentence is explained by its own words, and one from the bank by the rule.

    `go_further` asks for a frame's longer "why", so that a learner doesn't read the same line each time.
    """
    if correction:
        return _own_explanation(turn, correction)
    rule, _ = split_point(item.explain or item.point)
    facts = {"wrong": next(iter(item.wrong), ""), "right": item.answer}
    if taught := await _in_teachers_words(turn, item, rule, facts):
        why = own_text(turn.rules.messages, message_key(rule, "why"), turn.say.language, facts)
        return why if go_further and why else taught
    if item.note:
        return turn.say(f"drills.notes.{item.note}")
    if frame := shipped_frames().get(rule):
        words = {lemma for word in words_of(item.before) for found in lemmas_of(word).values() for lemma in found}
        heads = [head.partition("/")[0] for pattern in frame.patterns for head in pattern.heads]
        head = next((head for head in heads if head in words), heads[0])
        message, why = _explain(turn, Finding(0, 0, item.answer, item.kind, rule, 1, facts=facts | {"head": head}))
        return why if go_further and frame.why and why else message
    key = message_key(rule, "why")
    return turn.say(key if item.id and key in turn.say.messages else f"kinds.{item.kind}.tip", **facts)


async def _in_teachers_words(turn: Turn, item: Item, rule: str, facts: Mapping[str, str]) -> str:
    """A teacher's message may name any part of the sentence, which only checking the wrong sentence can supply."""
    if not (item.id and turn.rules.messages):
        return ""
    report = await turn.services.checking.check(item.filled(item.wrong[0]), turn.context())
    for note in report.notes:
        if _is_reworded(turn, note.finding.rule) and point_in(report, note) == item.point:
            return note.message
    return own_text(turn.rules.messages, message_key(rule, "message"), turn.say.language, facts)


def _is_reworded(turn: Turn, rule: str) -> bool:
    return any(key == message_key(rule, "message") for _, key in turn.rules.messages)


def _own_explanation(turn: Turn, correction: Correction) -> str:
    """Worded afresh where it can be, since the learner's language or the teacher's wording may have changed."""
    rule, facts = correction.rule, correction.facts
    if facts and (
        rule in shipped_frames() or message_key(rule, "message") in turn.say.messages or _is_reworded(turn, rule)
    ):
        # A newer template may want a fact that was not kept.
        with suppress(UndefinedError):
            return _explain(turn, Finding(0, 0, correction.replacement, Kind(correction.kind), rule, 1, facts=facts))[0]
    return correction.explanation or turn.say(f"kinds.{correction.kind}.tip")


def _explain(turn: Turn, finding: Finding) -> tuple[str, str]:
    return _explainer(turn.services.messages)(finding, turn.context())


@cache
def _explainer(messages: Messages) -> Explainer:
    return Explainer(messages, FrameFeedback(shipped_frames().values(), messages))
