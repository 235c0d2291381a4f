"""What this feature responds to."""

from bot.tutor.feature import Feature
from bot.tutor.words.level import choose_level, press_level
from bot.tutor.words.own_words import add_words, remove_word, show_words
from bot.tutor.words.partners import show_partners
from bot.tutor.words.vocabulary import check_message, check_words, look_up, offer_glosses

FEATURE = Feature(
    commands={
        "words": check_words,
        "word": look_up,
        "collocate": lambda turn, argument: show_partners(argument, turn.say),
        "add": lambda turn, argument: add_words(argument, turn.notebook, turn.say),
        "remove": lambda turn, argument: remove_word(argument, turn.notebook, turn.say),
        "mywords": lambda turn, _: show_words(turn.notebook, turn.say),
        "level": choose_level,
    },
    buttons={"words": check_message, "level": press_level},
    in_groups=frozenset({"words", "word", "collocate"}),
    after_writing=offer_glosses,
)
