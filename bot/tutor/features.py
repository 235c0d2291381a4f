"""The tutor's features, and its menu."""

from bot.tutor import retention
from bot.tutor.account import feature as account
from bot.tutor.analysis import feature as analysis
from bot.tutor.classes import feature as classes
from bot.tutor.correction import correcting
from bot.tutor.drills import feature as drills
from bot.tutor.memory import feature as memory
from bot.tutor.words import feature as words

# What they add to a correction comes in this order.
FEATURES = tuple(
    module.FEATURE for module in (correcting, analysis, drills, memory, words, classes, account, retention)
)
COMMANDS = frozenset(name for feature in FEATURES for name in feature.commands)
# Each has its description under `menu` in chat.yaml.
MENU = tuple(
    "practice topic stats history analyse words word collocate mywords "
    "class join settings language privacy help".split()
)
