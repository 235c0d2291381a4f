"""What this feature responds to."""

from bot.tutor.feature import Feature

FEATURE = Feature()
