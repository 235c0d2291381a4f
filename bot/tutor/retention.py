"""Erases learners' text once it is older than the school allows."""

from datetime import timedelta

from bot.store.retention import erase_batch
from bot.tutor.feature import Feature
from bot.tutor.services import Services

# Years of text are erased over many sweeps, so that the daily drills are not kept waiting.
BATCHES_A_SWEEP = 50


async def erase_old_text(services: Services) -> None:
    if not (days := services.school.retention_days):
        return
    cutoff, batches = services.now() - timedelta(days=days), 0
    while batches < BATCHES_A_SWEEP and await erase_batch(services.database, cutoff):
        batches += 1
    if batches:
        await services.database.scrub()


FEATURE = Feature(sweep=erase_old_text)
