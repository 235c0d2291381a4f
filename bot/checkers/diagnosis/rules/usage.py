"""The honest answer where no reason can be told: this is what people write."""

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.clauses import LONGEST_QUOTE
from bot.checkers.diagnosis.point import Point, point
from bot.checkers.diagnosis.verb_group import verb_group
from bot.language import word_classes as classes
from bot.language.lexicon import lexicon
from bot.language.syntax import child


def word_partner(change: Change) -> Point | None:
    """A verb that doesn't go with its object, or an adjective with its noun."""
    if not change.is_one_for_one or change.source[0].lemma_ == change.token.lemma_:
        return None
    word = change.token
    noun = child(word, "obj") if word.pos_ == "VERB" else word.head if word.dep_ == "amod" else None
    if noun is None or noun.pos_ != "NOUN" or not 0 < noun.i - word.i < LONGEST_QUOTE:
        return None
    if (
        change.wrong.lower() not in lexicon()
        or change.source[0].pos_ not in (word.pos_, "AUX")
        or {change.old, change.new} & classes.QUANTIFIERS
    ):
        return None
    return point("word-choice:word-partner", noun=noun, phrase=word.doc[word.i : noun.i + 1])


def usage(change: Change) -> Point:
    phrase = change.around(2, 2)
    if {change.old, change.new} <= classes.MODALS | {""} and change.new:
        return point("verb-form:modal-meaning", helper=change.new, phrase=phrase)
    if (group := verb_group(change)) is not None and group.keeps_verb:
        return point("verb-form:usual", phrase=phrase)
    if {change.old, change.new} <= classes.PRONOUNS | classes.DEMONSTRATIVES:
        return point("pronoun:usual", phrase=phrase)
    if change.right and not change.wrong:
        return point("sentence-structure:missing-word", phrase=phrase)
    if change.wrong and not change.right:
        return point("sentence-structure:extra-word", phrase=phrase)
    return point("word-choice:usual-wording", phrase=phrase)
