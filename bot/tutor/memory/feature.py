"""What this feature responds to."""

from bot.tutor.feature import Feature
from bot.tutor.memory.dictionary import add_disputed_word, press_dictionary, use_dictionary
from bot.tutor.memory.disputing import ask_which, dispute
from bot.tutor.memory.hinting import mark_try, reveal
from bot.tutor.memory.history_pages import show_history, turn_page
from bot.tutor.memory.progress import show_stats

FEATURE = Feature(
    commands={"history": show_history, "stats": show_stats, "dictionary": use_dictionary},
    buttons={
        "history": turn_page,
        "right": ask_which,
        "dispute": dispute,
        "known": add_disputed_word,
        "dictionary": press_dictionary,
        "reveal": reveal,
    },
    answers={"try": mark_try},
    in_groups=frozenset({"right", "dispute"}),
)
