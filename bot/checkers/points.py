"""Groups errors by what there is to learn. A point is a rule id, or "RULE/words" where the lesson is a word."""

import re
from collections.abc import Mapping
from functools import cache

from bot.checkers.diagnosis.rules.confusions import LEMMAS
from bot.checkers.diagnosis.rules.time_and_place import CLOCK, PERIODS, PLACE_ADVERBS, YEAR
from bot.checkers.diagnosis.time_words import DAYS
from bot.checkers.frames.classes import SemanticClasses
from bot.checkers.frames.files import read_frames
from bot.checkers.frames.frame import Frame, Origin, preposition_of
from bot.checkers.same_points import SAME_POINT
from bot.language.inflection import lemmas_of
from bot.language.resources import TEMPLATES

AFTER_WORD, DIRECT_OBJECT = "preposition:after-word", "preposition:direct-object"
WORD = re.compile(r"[^\W_]+(?:['-][^\W_]+)*")
LONGEST_WORDS = 40


def point_of(rule: str, original: str, replacement: str, facts: Mapping[str, str]) -> str:
    """`original` and `replacement` are the edit's two sides. Facts that are missing only make the point broader."""
    wrong, right = _plain(facts.get("wrong", original)), _plain(facts.get("right", replacement))
    point = _narrowed(rule, wrong, right, facts)
    return SAME_POINT.get(point, point)


def split_point(point: str) -> tuple[str, str]:
    """The rule, and the words if the point has any."""
    rule, _, words = point.partition("/")
    return rule, words


@cache
def shipped_frames() -> Mapping[str, Frame]:
    """By rule id."""
    folder = TEMPLATES / "frames"
    classes = SemanticClasses.load(folder / "classes.yaml").names
    return {frame.rule: frame for path in sorted(folder.glob("*/*.txt")) for frame in read_frames(path, classes)}


def head_in_id(frame_id: str) -> str:
    """The words that open a frame's default id: "fed-adj-up.with" gives "fed up"."""
    return " ".join(word for word in frame_id.partition(".")[0].split("-") if word not in ("adj", "noun", "any"))


def _narrowed(rule: str, wrong: str, right: str, facts: Mapping[str, str]) -> str:
    head, noun = _plain(facts.get("head", "")), _plain(facts.get("noun", ""))
    match rule:
        case "preposition:after-word" | "preposition:direct-object" if head:
            return _preposition_after(head, right)
        case "preposition:set-phrase" | "preposition:two-words":
            phrase = _plain(facts.get("phrase", ""))
            return _frame_named(phrase) or _with_words(rule, phrase)
        case "preposition:usual":
            return _with_words(rule, right, *_plain(facts.get("object", "")).split()[-1:])
        case "collocation:verb" | "collocation:adjective" if noun and right:
            return _collocation(rule, wrong, right, noun)
        case "word-choice:word-partner" if noun and right:
            if "ADJ" in lemmas_of(right):
                return _collocation("collocation:adjective", wrong, right, noun)
            return _collocation("collocation:verb", _lemma(wrong, "VERB"), _lemma(right, "VERB"), noun)
        case "confused-word:look-alike" | "confused-word:sound-alike":
            return _with_words(rule, *sorted((wrong, right)))
        case "spelling:word" | "word-choice:usual-wording" | "sentence-structure:missing-word":
            return _with_words(rule, right)
        case "sentence-structure:extra-word" | "preposition:needless":
            return _with_words(rule, wrong)
    frame = shipped_frames().get(rule) if rule.startswith("frame:") else None
    if frame is None:
        return rule
    preposition = _plain(facts.get("right", preposition_of(frame.patterns[0].corrections[0])))
    if frame.origin is Origin.WRITTEN:
        return _preposition_after(head, preposition) if _is_another_word(head, frame) else rule
    words = f"{head} {_plain(facts.get('particle', ''))}".strip() if head else head_in_id(frame.id)
    return _by_object(preposition, facts.get("object", "").lower()) or _preposition_after(words, preposition)


def _is_another_word(head: str, frame: Frame) -> bool:
    """The frame "object-to" also catches "contribute to", which is another thing to learn."""
    heads = {name.partition("/")[0] for name in frame.patterns[0].heads}
    named = frame.id.partition("-")[0]
    return head != named and {head, named} <= heads and frame.rule not in SAME_POINT


def _by_object(preposition: str, noun_phrase: str) -> str | None:
    """In "go on Monday" and "go home", the head doesn't choose the preposition."""
    if not preposition:
        return "preposition:none-before-home" if noun_phrase in PLACE_ADVERBS else None
    is_time = CLOCK.fullmatch(noun_phrase) or YEAR.fullmatch(noun_phrase) or noun_phrase in DAYS | PERIODS
    return "preposition:time" if is_time and preposition in ("in", "on", "at") else None


def _preposition_after(head: str, preposition: str) -> str:
    # "Go back to" is the lesson of "go to", but "live up to" is not that of "live".
    phrase = f"{head.removesuffix(' back')} {preposition}".strip()
    return _frame_named(phrase) or _with_words(AFTER_WORD if preposition else DIRECT_OBJECT, head, preposition)


def _frame_named(phrase: str) -> str | None:
    """A written frame's id is its phrase, in British spelling: "afraid-of", "go-to-place", "apologise-to"."""
    name = re.sub(r"ize\b", "ise", phrase).replace(" ", "-")
    rules = (f"frame:{name}{ending}" for ending in ("", "-place", "-someone"))
    return next((rule for rule in rules if rule in shipped_frames()), None)


def _collocation(rule: str, wrong: str, right: str, noun: str) -> str:
    taught = (pair for pair, verbs in LEMMAS.items() if {wrong, right} <= set(verbs))
    return next(taught, None) or _with_words(rule, right, _lemma(noun, "NOUN"))


def _lemma(word: str, word_class: str) -> str:
    return min(lemmas_of(word).get(word_class, (word,)), key=len)


def _with_words(rule: str, *words: str) -> str:
    phrase = " ".join(filter(None, words))
    return f"{rule}/{phrase}" if 0 < len(phrase) <= LONGEST_WORDS else rule


def _plain(text: str) -> str:
    return " ".join(WORD.findall(text.lower().replace("’", "'")))
