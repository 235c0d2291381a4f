"""Where an article is not needed."""

from spacy.tokens import Token

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.nouns import is_mass, is_plural, is_uncountable, noun_from
from bot.checkers.diagnosis.point import Point, point
from bot.checkers.diagnosis.rules.articles import INDEFINITE, up_to
from bot.checkers.diagnosis.time_words import SEASONS
from bot.language import word_classes as classes
from bot.language.lexicon import lexicon
from bot.language.syntax import child, neighbour

MEALS = frozenset("breakfast lunch dinner supper".split())
SPORTS = frozenset("football soccer baseball basketball tennis golf volleyball chess badminton rugby cricket".split())
SUBJECTS = frozenset(
    "english japanese spanish french german chinese korean russian italian math maths mathematics physics chemistry "
    "biology economics".split()
)
INSTITUTIONS = frozenset("school college university church prison bed work class".split())
DETERMINERS = (
    classes.POSSESSIVES | classes.DEMONSTRATIVES | classes.ARTICLES | {"some", "any", "each", "every", "another", "no"}
)
TIME_NOUNS = frozenset("week weekend month year time summer winter spring night".split())


def needless_article(change: Change) -> Point | None:
    is_swapped_for_some = change.old in INDEFINITE and change.new in ("some", "any")
    if change.old not in classes.ARTICLES or (change.new and not is_swapped_for_some):
        return None
    word = change.following
    if word is None or word.is_punct:
        return point("article:usual", phrase=change.around(3, 0))
    if other := next((near for near in (change.after, change.before) if near in DETERMINERS - {"that", "her"}), ""):
        return point("article:two-determiners", other=other)
    noun = noun_from(word)
    if noun is None:
        is_alone = change.old in INDEFINITE and (word.pos_ == "ADJ" or word.head.pos_ == "ADJ")
        adjective = word if word.pos_ == "ADJ" else word.head
        return point("article:adjective-alone", word=adjective) if is_alone else _usual(change)
    found = _by_the_noun(change, word, noun) or _by_number(change, noun)
    return found.with_facts(noun=noun.text, phrase=up_to(word, noun).text)


def _by_the_noun(change: Change, word: Token, noun: Token) -> Point | None:
    if (after := neighbour(noun, 1)) is not None and after.text.isdigit() and noun == word and not is_plural(noun):
        return point("article:numbered", phrase=noun.doc[noun.i : noun.i + 2])
    if word.lower_ == "most" and change.old == "the":
        return point("article:most")
    if word.lower_ in ("last", "next") and (noun.lower_ in TIME_NOUNS or noun.lower_.endswith("day")):
        return point("article:last-next")
    if noun.lower_ in MEALS | SPORTS | SUBJECTS and noun == word:
        topic = "meal" if noun.lower_ in MEALS else "sport" if noun.lower_ in SPORTS else "subject"
        return point("article:meal-sport-subject", topic=topic)
    if change.before == "by" and noun.lower_ in (
        "bus",
        "car",
        "train",
        "plane",
        "bike",
        "bicycle",
        "taxi",
        "email",
        "phone",
    ):
        return point("article:by-transport")
    if noun.lower_ in INSTITUTIONS and change.before in ("to", "at", "in", "from", "after"):
        return point("article:institution")
    if noun.pos_ == "PROPN" and (noun.is_title or lexicon().is_name(noun.text)) and word.pos_ == "PROPN":
        return point("article:name")
    return None


def _by_number(change: Change, noun: Token) -> Point:
    if change.old in INDEFINITE:
        if is_plural(noun):
            return point("article:a-with-plural")
        if is_mass(noun.lower_):
            return point("article:a-with-uncountable", always="yes" if is_uncountable(noun.lower_) else "")
    elif child(noun, "nummod") is None and noun.lower_ not in SEASONS and (is_plural(noun) or is_mass(noun.lower_)):
        return point("article:general-plural" if is_plural(noun) else "article:general-uncountable")
    return _usual(change)


def _usual(change: Change) -> Point:
    return point("article:usual", phrase=change.around(1, 2))
