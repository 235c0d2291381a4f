"""What one learner did, and when. No query here can reach another learner's."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import select

from bot.store.database import Database
from bot.store.models.drills import DrillAnswer
from bot.store.models.history import Correction, Message


class Writing(NamedTuple):
    """A message, with the point of each of its errors."""

    sent_at: datetime
    words: int
    points: list[str]


@dataclass(frozen=True)
class Activity:
    database: Database
    learner_id: int

    async def writings(self, since: datetime) -> list[Writing]:
        """The oldest first."""
        messages = select(Message.id, Message.sent_at, Message.word_count).filter_by(learner_id=self.learner_id)
        errors = select(Correction.message_id, Correction.point).filter_by(learner_id=self.learner_id, counted=True)
        points = defaultdict(list)
        async with self.database.transaction() as session:
            for message_id, point in await session.execute(errors.where(Correction.made_at >= since)):
                points[message_id].append(point)
            rows = await session.execute(messages.where(Message.sent_at >= since).order_by(Message.sent_at, Message.id))
            return [Writing(sent_at, words, points[message_id]) for message_id, sent_at, words in rows]

    async def moments(self, since: datetime) -> list[datetime]:
        """When they wrote something or answered a drill."""
        wrote = select(Message.sent_at).filter_by(learner_id=self.learner_id).where(Message.sent_at >= since)
        answered = select(DrillAnswer.answered_at).filter_by(learner_id=self.learner_id)
        async with self.database.transaction() as session:
            return list(await session.scalars(wrote.union(answered.where(DrillAnswer.answered_at >= since))))
