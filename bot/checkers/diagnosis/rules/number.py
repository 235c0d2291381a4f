"""Singular or plural, and the words that go with each."""

from spacy.tokens import Token

from bot.checkers.diagnosis.change import Change, plain
from bot.checkers.diagnosis.clauses import finite_verb
from bot.checkers.diagnosis.nouns import (
    is_plural,
    is_plural_of,
    is_surely_countable,
    is_uncountable,
    noun_from,
)
from bot.checkers.diagnosis.point import Point, point
from bot.checkers.diagnosis.set_phrases import set_phrase
from bot.checkers.diagnosis.verb_group import changes_a_verb
from bot.language.inflection import lemmas_of
from bot.language.syntax import DETERMINERS, SUBJECTS, child, neighbour, noun_phrase_start, word_at

MANY = frozenset("many several few fewer both these those various numerous multiple different".split())
ONE = frozenset("a an one each every another this that single".split())
MANY_OF = frozenset("lot lots number couple variety plenty hundreds thousands millions dozens kinds types".split())
PART_OF = frozenset("one each none some many most any both few several".split())
NUMBER_WORDS = frozenset("hundred thousand million billion dozen percent".split())
ALWAYS_PLURAL = frozenset(
    "clothes glasses jeans pants trousers shorts scissors stairs goods pajamas sunglasses".split()
)
FOR_PLURAL = {"many": "much", "fewer": "less", "few": "little", "number": "amount"}
DEMONSTRATIVES = ({"this", "these"}, {"that", "those"}, {"this", "those"}, {"that", "these"})


def noun_number(change: Change) -> Point | None:
    if not change.is_one_for_one or change.token.pos_ == "AUX" or change.token.tag_.startswith("PRP"):
        return None
    is_verb = changes_a_verb(change)
    if is_plural_of(change.new, change.old) and not is_verb:
        return _plural(change, change.token)
    if is_plural_of(change.old, change.new) and not is_verb:
        return _singular(change, change.token)
    return None


def quantifier(change: Change) -> Point | None:
    pair = {change.old, change.new}
    if not change.is_one_for_one or change.following is None:
        return None
    noun = noun_from(neighbour(change.following, int(change.after == "of")) or change.following)
    number = "" if noun is None else "plural" if is_plural(noun) else "singular"
    if pair in DEMONSTRATIVES:
        wanted = "plural" if change.new in ("these", "those") else "singular"
        return point("noun-number:this-these", noun=noun if number == wanted else "", number=wanted)
    if (
        noun is None
        and change.following.is_alpha
        and "NOUN" in lemmas_of(change.after)
        and change.following.pos_ == "ADJ"
    ):
        noun, number = change.following, "singular"
    if noun is None:
        return None
    if FOR_PLURAL.get(change.new) == change.old and number == "plural":
        return point("noun-number:much-many", noun=noun, number=number)
    if change.old in FOR_PLURAL and change.new in FOR_PLURAL.values() and number == "singular":
        return point("noun-number:much-many", noun=noun, number=number)
    if pair == {"other", "another"} and (change.new == "another") == (number == "singular"):
        return point("noun-number:other-another", noun=noun, number=number)
    if pair in ({"all", "every"}, {"all", "each"}) and (change.new == "all") == (number == "plural"):
        return point("noun-number:all-every", noun=noun, number=number)
    return None


def _plural(change: Change, noun: Token) -> Point:
    start, leading = noun_phrase_start(noun), _leading_words(noun)
    if change.old in NUMBER_WORDS and change.after == "of":
        return point("noun-number:hundreds-of")
    if change.new == "others":
        return point("pronoun:others")
    if count := next((word for word in leading if word.like_num and _counts_many(word)), None):
        return point("noun-number:after-number", word=count)
    if many := next((word for word in leading if word.lower_ in MANY), None):
        return point("noun-number:after-many", word=many)
    whole = word_at(start, -2) if word_at(start, -1) == "of" else ""
    if whole in PART_OF:
        return point("noun-number:one-of", word=whole)
    if whole in MANY_OF:
        return point("noun-number:after-many", word=f"{'a ' * (word_at(start, -3) == 'a')}{whole} of")
    if some := next((word for word in leading if word.lower_ in ("some", "all", "most", "more", "other")), None):
        return point("noun-number:after-some", word=some)
    if change.new in ALWAYS_PLURAL:
        return point("noun-number:always-plural")
    if phrase := set_phrase(change):
        return point("noun-number:set-phrase", phrase=phrase)
    if child(noun, *DETERMINERS) is None and not any(word.pos_ == "DET" or word.tag_ == "PRP$" for word in leading):
        return point("noun-number:general-plural", countable="yes" if is_surely_countable(change.old) else "")
    verb = finite_verb(noun.head) if noun.dep_ in SUBJECTS else None
    return point("noun-number:more-than-one", verb=verb if verb and plain(verb) in ("are", "were", "have") else "")


def _singular(change: Change, noun: Token) -> Point:
    if change.new in NUMBER_WORDS:
        return point("noun-number:number-word")
    if change.new == "other" and change.before == "each":
        return point("noun-number:set-phrase", phrase="each other")
    if noun.pos_ == "ADJ":
        return point("noun-number:adjective")
    if is_uncountable(change.new):
        return point("noun-number:uncountable", always="yes")
    if phrase := set_phrase(change):
        return point("noun-number:set-phrase", phrase=phrase)
    if noun.dep_ == "compound" and noun.head.i > noun.i:
        return point("noun-number:noun-before-noun", noun=noun.head)
    leading = _leading_words(noun)
    one = next((word for word in leading if word.lower_ in ONE and word.tag_ in ("DT", "CD", "JJ")), None)
    if one is not None:
        return point("noun-number:each-every" if one.lower_ in ("each", "every") else "noun-number:after-one", word=one)
    is_bare = not any(word.lower_ == "the" or word.tag_ == "PRP$" or word.dep_ == "nmod:poss" for word in leading)
    if is_bare and not is_surely_countable(change.new) and noun.pos_ == "NOUN":
        return point("noun-number:uncountable", always="")
    return point("noun-number:only-one", countable="yes" if is_surely_countable(change.new) and not is_bare else "")


def _leading_words(noun: Token) -> list[Token]:
    """Nearest first. The word just before counts even where the parse doesn't attach it."""
    words = [word for word in noun.lefts if word.dep_ in (*DETERMINERS, "amod", "det:predet")]
    before = noun.doc[max(0, noun.i - 1) : noun.i]
    return [*(word for word in before if word.pos_ in ("DET", "NUM", "ADJ")), *reversed(words)]


def _counts_many(number: Token) -> bool:
    is_year = number.shape_ == "dddd" and number.text[:2] in ("19", "20")
    return number.lower_ not in ("one", "1") and number.tag_ == "CD" and not is_year
