"""Asks the rules in turn what a change teaches."""

from collections.abc import Callable

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.point import Point
from bot.checkers.diagnosis.rules import (
    agreement,
    articles,
    auxiliaries,
    comparison,
    complements,
    confusions,
    definite,
    idioms,
    no_article,
    number,
    prepositions,
    pronouns,
    spelling,
    structure,
    tense,
    time_and_place,
    typography,
    usage,
    verb_form,
    word_form,
    word_order,
)

# The first rule that answers wins, so those with surer evidence come first.
RULES: tuple[Callable[[Change], Point | None], ...] = (
    typography.capital,
    confusions.known_pair,
    typography.apostrophe,
    typography.spacing,
    typography.doubled_word,
    typography.punctuation,
    spelling.irregular_form,
    comparison.comparison,
    spelling.misspelling,
    idioms.idiom,
    word_order.question_order,
    word_order.word_order,
    articles.a_or_an,
    articles.in_set_phrase,
    articles.indefinite,
    definite.definite,
    no_article.needless_article,
    number.quantifier,
    pronouns.personal_pronoun,
    pronouns.possessive,
    pronouns.relative_pronoun,
    pronouns.any_after_negative,
    structure.missing_part,
    structure.doubled_part,
    structure.negation,
    word_form.feeling,
    auxiliaries.double_auxiliary,
    auxiliaries.do_support,
    auxiliaries.be_or_have,
    verb_form.after_auxiliary,
    prepositions.preposition_and_ing,
    verb_form.after_preposition,
    complements.bare_infinitive,
    complements.ing_complement,
    complements.infinitive,
    verb_form.in_a_list,
    agreement.agreement,
    auxiliaries.missing_auxiliary,
    auxiliaries.needless_be,
    verb_form.without_auxiliary,
    tense.tense,
    number.noun_number,
    time_and_place.movement,
    prepositions.preposition,
    word_form.word_form,
    confusions.look_alike,
    usage.word_partner,
)


def classify(change: Change) -> Point:
    """Every point has the facts `wrong` and `right`."""
    found = next((found for rule in RULES if (found := rule(change))), None) or usage.usage(change)
    return found.with_facts(wrong=" ".join(change.wrong.split()), right=" ".join(change.right.split()))
