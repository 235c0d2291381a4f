"""One learner at one moment: all that a feature needs to answer them."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from bot.checkers.class_rules import ClassRules
from bot.checkers.finding import Context
from bot.store.database import Database
from bot.store.history import History
from bot.store.learners import change_learner
from bot.store.models.learners import Learner
from bot.store.notebook import Notebook
from bot.tutor.events import Press, Text
from bot.tutor.services import Services
from bot.tutor.wording import Wording


@dataclass(frozen=True)
class Turn:
    """`event` is None when the tutor speaks first."""

    services: Services
    learner: Learner
    rules: ClassRules
    now: datetime
    event: Text | Press | None = None

    @classmethod
    async def of(cls, services: Services, learner: Learner, event: Text | Press | None = None) -> "Turn":
        now = event.sent_at if isinstance(event, Text) and not event.edited else services.now()
        return cls(services, learner, await services.rulebooks.for_learner(learner.id), now, event)

    @property
    def database(self) -> Database:
        return self.services.database

    @property
    def history(self) -> History:
        return History(self.database, self.learner.id)

    @property
    def notebook(self) -> Notebook:
        return Notebook(self.database, self.learner.id)

    @property
    def in_group(self) -> bool:
        return self.event is not None and self.event.sender.in_group

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.learner.timezone or self.services.school.timezone)

    @property
    def say(self) -> Wording:
        return Wording(self.services.messages, self.learner.language or self.learner.app_language, self.rules.messages)

    @property
    def first_language(self) -> str | None:
        """A learner who chooses to be taught in English keeps their own language's glosses and confusions."""
        chosen = self.learner.language
        return chosen if chosen and chosen != "en" else self.learner.app_language

    def context(self, preceding_text: str = "") -> Context:
        return Context(
            first_language=self.first_language,
            language=self.say.language,
            preceding_text=preceding_text,
            class_rules=self.rules,
        )

    async def change(self, **settings: object) -> None:
        await change_learner(self.database, self.learner, **settings)

    async def expect(self, question: str | None, patience: timedelta = timedelta(hours=1)) -> None:
        """Sends the learner's next private text to the answer handler that `question` names. None stops waiting."""
        if question or self.learner.awaiting:
            await self.change(awaiting=question, awaiting_until=self.services.now() + patience if question else None)
