"""The tables. A change here needs a migration in migrations/versions/."""

from bot.store.models import (
    analyses,
    classes,
    drills,
    history,
    learners,
    retention,
    rulebooks,
    statistics,
    telegram,
    web,
)
from bot.store.models.base import Base

__all__ = [
    "Base",
    "analyses",
    "classes",
    "drills",
    "history",
    "learners",
    "retention",
    "rulebooks",
    "statistics",
    "telegram",
    "web",
]
