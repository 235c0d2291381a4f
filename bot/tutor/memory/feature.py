"""What this feature responds to."""

from bot.tutor.feature import Feature
from bot.tutor.progress import show_history, show_stats

FEATURE = Feature(
    commands={
        "history": lambda turn, _: show_history(turn.history, turn.say, turn.now),
        "stats": lambda turn, _: show_stats(turn.history, turn.say),
    }
)
