"""Builds the tutor from the settings."""

from bot.cli.settings import Settings
from bot.feedback.messages import Messages
from bot.store.database import Database
from bot.tutor.conversation import Tutor
from bot.tutor.proofreader import Proofreader
from bot.tutor.services import School
from bot.web.api.access import Access


def build_tutor(settings: Settings, proofreader: Proofreader, database: Database) -> Tutor:
    school = School(settings.timezone, settings.own_url, settings.teacher_accounts, settings.retention_days)
    return Tutor(proofreader, database, Messages(), school=school)


def api_access(settings: Settings) -> Access:
    return Access.of(settings.host, settings.public_url, settings.api_key.get_secret_value(), settings.api_open)
