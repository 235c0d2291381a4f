"""What the parts of one running bot share."""

from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property

from telegram import Bot

from bot.store.database import Database
from bot.store.mailbox import Mailbox
from bot.store.outbox import Outbox
from bot.telegram.pacing import Pace
from bot.telegram.retrying import Patience, database_patience, telegram_patience
from bot.tutor.conversation import Tutor


@dataclass(frozen=True)
class Line:
    """`bot` has asked Telegram who it is."""

    bot: Bot
    tutor: Tutor
    pace: Pace
    with_telegram: Patience = field(default_factory=telegram_patience)
    with_database: Patience = field(default_factory=database_patience)

    @property
    def database(self) -> Database:
        return self.tutor.services.database

    @cached_property
    def mailbox(self) -> Mailbox:
        return Mailbox(self.database, self.bot.id)

    @cached_property
    def outbox(self) -> Outbox:
        return Outbox(self.database, self.bot.id)

    def now(self) -> datetime:
        return self.tutor.services.now()
