"""What a learner has to practise, and when: an FSRS card for each learning point."""

from dataclasses import dataclass, field
from datetime import UTC, date, datetime, time

from fsrs import Card, Rating, Scheduler, State

from bot.checkers.silencing import is_point_off
from bot.feedback.drills import Bank
from bot.store.drill_cards import Cards, Error
from bot.store.models.drills import DrillCard
from bot.tutor.drills.exercise import Outcome
from bot.tutor.drills.syllabus import bank_for, still_errors
from bot.tutor.turn import Turn

# Drills come by the day, so FSRS's steps of minutes have no use.
SCHEDULER = Scheduler(learning_steps=(), relearning_steps=(), maximum_interval=365, enable_fuzzing=False)
RATINGS = {Outcome.WRONG: Rating.Again, Outcome.NEARLY: Rating.Hard}


@dataclass
class Deck:
    """Lapses are read from the history when the deck is opened. So correcting a message costs no query here, and
    an error that has been disputed or edited away by then leaves no trace.
    """

    turn: Turn
    cards: dict[str, DrillCard]
    errors: list[Error]
    _changed: set[str] = field(default_factory=set)
    _dropped: set[str] = field(default_factory=set)

    @classmethod
    async def open(cls, turn: Turn) -> "Deck":
        """Writes nothing until `save`."""
        store = Cards(turn.database, turn.learner.id)
        deck = cls(turn, await store.all(), still_errors(await store.errors(), turn.rules))
        deck._drop_unfounded()
        for error in sorted(deck.errors, key=lambda error: error.message_id):
            deck._lapse(error)
        return deck

    @property
    def today(self) -> date:
        return self.turn.now.astimezone(self.turn.zone).date()

    @property
    def bank(self) -> Bank:
        return bank_for(self.turn.rules)

    def is_off(self, point: str) -> bool:
        return is_point_off(point, self.turn.rules)

    def is_own(self, point: str) -> bool:
        return point in self.cards and self.cards[point].lapsed_message_id > 0

    def by_need(self) -> list[DrillCard]:
        """The learner's own errors before the bank's points. Among them the shakiest, and then the latest."""
        return sorted(
            (card for card in self.cards.values() if not self.is_off(card.point)),
            key=lambda card: (not card.lapsed_message_id, card.stability or 0, -card.lapsed_message_id, card.point),
        )

    def grade(self, point: str, kind: str, outcome: Outcome) -> None:
        # A point that they get right at first sight needs no early review.
        rating = RATINGS.get(outcome, Rating.Good if point in self.cards else Rating.Easy)
        self._review(self._card(point, kind), rating, self.today)

    async def save(self) -> None:
        store = Cards(self.turn.database, self.turn.learner.id)
        await store.drop(self._dropped)
        await store.save([self.cards[point] for point in sorted(self._changed)])

    def _drop_unfounded(self) -> None:
        from_writing = {point for point, card in self.cards.items() if card.lapsed_message_id}
        self._dropped = from_writing - {error.point for error in self.errors}
        for point in self._dropped:
            del self.cards[point]

    def _lapse(self, error: Error) -> None:
        card = self._card(error.point, error.kind)
        if error.message_id > card.lapsed_message_id:
            day = error.made_at.astimezone(self.turn.zone).date()
            self._review(card, Rating.Again, day)
            card.due_on, card.lapsed_message_id = min(day, self.today), error.message_id

    def _card(self, point: str, kind: str) -> DrillCard:
        if point not in self.cards:
            self.cards[point] = DrillCard(learner_id=self.turn.learner.id, point=point, kind=kind, lapsed_message_id=0)
        return self.cards[point]

    def _review(self, card: DrillCard, rating: Rating, day: date) -> None:
        """FSRS counts whole days, so with real times an answer at 9:05 and the next at 9:00 would be none apart."""
        last = card.reviewed_on
        day = max(day, last or day)
        state = State.Review if last else State.Learning
        last_review = _midnight(last) if last else None
        before = Card(0, state, None, card.stability, card.difficulty, _midnight(day), last_review)
        after, _ = SCHEDULER.review_card(before, rating, _midnight(day))
        card.stability, card.difficulty = after.stability, after.difficulty
        card.reviewed_on, card.due_on = day, after.due.date()
        self._changed.add(card.point)


def _midnight(day: date) -> datetime:
    return datetime.combine(day, time(), UTC)
