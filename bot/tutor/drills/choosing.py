"""Chooses the exercise for one step of a session."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from random import Random

from bot.checkers.finding import Kind
from bot.checkers.points import split_point
from bot.feedback.drills import Item, bank
from bot.store.models.drills import DrillQuestion
from bot.tutor.drills.deck import Deck
from bot.tutor.drills.exercise import CORRECT, Exercise, Form, Step
from bot.tutor.drills.own_items import own_item
from bot.tutor.drills.planning import level_distance
from bot.tutor.drills.screening import AS_GOOD, CLEARLY_WORSE, ask_leads
from bot.tutor.drills.typed import can_be_typed

MOST_WRONG_OPTIONS = 3
OWN_SENTENCES_TRIED = 3
# In a learner's own sentence, a gap of another kind could take almost any word.
GAPS_WITHOUT_CUE = frozenset({Kind.PREPOSITION, Kind.ARTICLE})
# The words of these points are a phrase that a sentence can use.
PHRASE_RULES = frozenset({"preposition:after-word", "preposition:set-phrase", "spelling:word", "collocation:verb"})


@dataclass(frozen=True)
class Chooser:
    """`asked` is the learner's latest questions, the newest first."""

    deck: Deck
    asked: Sequence[DrillQuestion]
    chance: Random

    async def choose(self, step: Step, *, fresh: bool = False) -> Exercise:
        """The learner's own sentences and fresh ones take turns, so that the rule is learnt and not the sentence."""
        form = Form(step.form)
        last = next((each for each in self.asked if each.point == step.point), None)
        had_own = last is not None and last.correction_id is not None
        prefers_fresh = fresh or had_own or (form is Form.WRITE and last is not None)
        return (None if prefers_fresh else await self._own(step, form)) or self._fresh(step, form)

    async def _own(self, step: Step, form: Form) -> Exercise | None:
        """A sentence comes back until it has been answered rightly, or for good if the bank has none on its point."""
        turn = self.deck.turn
        done = {each.correction_id for each in self.asked if each.outcome in CORRECT}
        done = done if self.deck.bank.find(point=step.point) else set()
        errors = [each for each in self.deck.errors if each.point == step.point and each.correction_id not in done]
        for error in errors[:OWN_SENTENCES_TRIED]:
            if not (message := await turn.history.message(error.message_id)):
                continue
            correction = next((each for each in message.corrections if each.id == error.correction_id), None)
            item = correction and own_item(correction, message)
            if item and not self._is_learnt(item) and (exercise := await self._screened(item, form)):
                return replace(exercise, correction_id=error.correction_id)
        return None

    def _is_learnt(self, item: Item) -> bool:
        """The same sentence may have been written twice."""
        seen = (each.exercise["item"] for each in self.asked[:10] if each.outcome in CORRECT)
        return any((each["before"], each["after"]) == (item.before, item.after) for each in seen)

    async def _screened(self, item: Item, form: Form) -> Exercise | None:
        form = form if can_be_typed(item) else Form.QUIZ
        options = item.wrong[: MOST_WRONG_OPTIONS + 2 if form is Form.QUIZ else 1]
        if (leads := await ask_leads(self.deck.turn, item, options)) is None:
            options = options[:1]
        elif leads[0] < (CLEARLY_WORSE if form is Form.QUIZ else AS_GOOD):
            return None
        else:
            guesses = zip(options[1:], leads[1:], strict=True)
            options = (options[0], *(guess for guess, lead in guesses if lead >= CLEARLY_WORSE))
        if form is Form.WRITE or (form is Form.GAP and not item.cue and item.kind not in GAPS_WITHOUT_CUE):
            form = Form.FIX
        return self._exercise(replace(item, wrong=options), form)

    def _fresh(self, step: Step, form: Form) -> Exercise:
        """An item on the point, or else on its rule, or else of its kind. The one asked longest ago comes first."""
        rule, words = split_point(step.point)
        allowed = self.deck.bank
        items = (
            allowed.find(point=step.point)
            or [item for item in allowed if split_point(item.point)[0] == rule]
            or allowed.find(kind=step.kind)
            or allowed.items
            or bank().items
        )
        recency = {each.exercise["item"]["id"]: rank for rank, each in enumerate(reversed(self.asked), 1)}
        item = min(
            self.chance.sample(items, len(items)),
            key=lambda item: level_distance(self.deck.turn, item.level) + _staleness(recency.get(item.id, 0)),
        )
        phrases = bank().write_with(step.point) or ((words,) if words and rule in PHRASE_RULES else ())
        if form is Form.WRITE and phrases and can_be_typed(item):
            used = [each.exercise["phrase"] for each in self.asked]
            phrase = min(self.chance.sample(phrases, len(phrases)), key=used.count)
            return Exercise(form, item if item.point == step.point else _bare(step), phrase=phrase)
        return self._exercise(item, (Form.FIX if form is Form.WRITE else form) if can_be_typed(item) else Form.QUIZ)

    def _exercise(self, item: Item, form: Form) -> Exercise:
        options = [item.answer, *item.wrong[:MOST_WRONG_OPTIONS]] if form is Form.QUIZ else []
        return Exercise(form, item, tuple(self.chance.sample(options, len(options))))


def _staleness(recency: int) -> float:
    """A repeat is as bad as being two levels too hard, and a recent one is worse."""
    return 3 + recency / 10 if recency else 0


def _bare(step: Step) -> Item:
    """For a point that has words to write with, but no sentence in the bank."""
    return Item("", step.point, Kind(step.kind), "", "", "", "", ())
