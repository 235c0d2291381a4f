"""What the tutor's features work with."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import partial

from bot.feedback.glosses.glossary import Glossary
from bot.feedback.messages import Messages
from bot.store.database import Database
from bot.store.models.learners import Learner
from bot.store.notices import add_notice
from bot.tutor.checking import Checking
from bot.tutor.replies import Reply
from bot.tutor.rulebook.loading import Rulebooks
from bot.tutor.stored_replies import dump_reply
from bot.tutor.wording import Wording

Clock = Callable[[], datetime]


@dataclass
class School:
    """The operator's choices. `public_url` has no final slash; `bot_username` is set once Telegram has told it."""

    timezone: str = "UTC"
    public_url: str = "http://127.0.0.1:8080"
    # The accounts that may open a class, as "telegram:1234". None: anyone.
    teachers: frozenset[str] | None = None
    retention_days: int | None = None
    bot_username: str | None = None
    clock: Clock = field(default=partial(datetime.now, UTC))


@dataclass(frozen=True)
class Services:
    database: Database
    checking: Checking
    messages: Messages
    glossary: Glossary
    rulebooks: Rulebooks
    school: School

    def now(self) -> datetime:
        return self.school.clock()

    def wording(self, language: str | None) -> Wording:
        return Wording(self.messages, language)

    async def notify(self, learner: Learner, reply: Reply) -> None:
        """Sends a reply unasked. Inside `database.atomic()` it is sent only if the rest is committed."""
        if not learner.blocked:
            await add_notice(self.database, learner.id, dump_reply(reply), self.now())
