"""Small points that belong to one word or phrase."""

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.clauses import is_negative
from bot.checkers.diagnosis.point import Point, point
from bot.language import word_classes as classes

FIXED_SWAPS = {
    ("one time", "once"): "word-choice:once-twice",
    ("two times", "twice"): "word-choice:once-twice",
    ("ever", "never"): "confused-word:ever-never",
    ("must not", "do not have to"): "word-choice:must-not",
    ("must not", "does not have to"): "word-choice:must-not",
}
ORDINALS = {"one": "first", "two": "second", "three": "third", "four": "fourth", "five": "fifth"}


def idiom(change: Change) -> Point | None:
    old, new = change.old, change.new
    if rule := FIXED_SWAPS.get((old, new)):
        return point(rule)
    if ORDINALS.get(old) == new:
        return point("word-form:ordinal")
    if new == "each other" and old in classes.OBJECT_PRONOUNS | classes.REFLEXIVES:
        return point("pronoun:each-other")
    if (old, new) == ("many", "a lot of") and change.after in classes.UNCOUNTABLE_NOUNS:
        return point("noun-number:much-many", noun=change.after, number="singular")
    if (old, new) == ("already", "yet") and is_negative(change.token):
        return point("word-choice:yet")
    if (old, new) == ("than", "to") and any(word.lemma_ == "prefer" for word in change.around(6, 0)):
        return point("preposition:prefer-to")
    is_adjective = change.following is not None and change.following.tag_ in ("JJ", "RB")
    if (old, new) == ("much", "") and change.before in ("so", "too", "very") and is_adjective:
        return point("word-choice:much-with-adjective", word=change.before, phrase=change.around(1, 1))
    if change.before == "," and change.after == "?" and new.partition(" ")[0] in classes.AUXILIARIES:
        return point("sentence-structure:question-tag")
    return None
