"""What a head's other native uses say about a frame that natives were not seen to use."""

from bot.checkers.frames.frame import ANY, BARE_LABELS
from bot.checkers.frames.native import NativeFrames, Setting

USUAL_SHARE = 0.02
BESIDE_OBJECT_SHARE, MIN_BESIDE_OBJECT = 0.01, 3


def is_usual(native: NativeFrames, setting: Setting, label: str) -> bool:
    """The head often takes this preposition, so one more use of it is no surprise."""
    cases = sum(elements[ANY] for elements in native.usage(setting).values())
    return label not in BARE_LABELS and native.total(setting, label) >= USUAL_SHARE * cases


def may_be_unseen_english(native: NativeFrames, setting: Setting, wrong: str, right: str) -> bool:
    # A head's usual prepositions have senses of their own: "play with a ball", "work in a company".
    if is_usual(native, setting, wrong):
        # "To" marks a goal, which not every noun can be: "go to a trip".
        return wrong != "Prep_to" or right in BARE_LABELS or "/" in setting.head
    if right not in BARE_LABELS:
        return False
    # The preposition goes with an object that is unsaid, or that the parser lost: "what I saw in the picture".
    beside_object = native.total(setting._replace(transitive=True), wrong)
    return beside_object >= max(MIN_BESIDE_OBJECT, BESIDE_OBJECT_SHARE * native.total(setting, right))
