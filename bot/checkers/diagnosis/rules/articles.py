"""Where "a" or "an" is needed."""

from spacy.tokens import Span, Token

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.nouns import is_plural, is_surely_countable, noun_from
from bot.checkers.diagnosis.point import Point, point
from bot.checkers.diagnosis.set_phrases import set_phrase
from bot.language import word_classes as classes
from bot.language.syntax import child, word_at

INDEFINITE = ("a", "an")
AMOUNTS = frozenset("lot few little bit couple number variety range hundred thousand million dozen".split())
JOBS = frozenset(
    "accountant actor actress architect artist chef clerk cook dentist designer doctor driver engineer farmer "
    "housewife journalist lawyer manager mechanic musician nurse officer pilot professor programmer researcher "
    "scientist secretary singer soldier student teacher translator vet waiter waitress worker writer".split()
)
RATES = frozenset("once twice times days hours".split())


def a_or_an(change: Change) -> Point | None:
    if {change.old, change.new} != set(INDEFINITE) or change.following is None:
        return None
    word = change.following.text
    looks_so = (word[0].lower() in "aeiou") == (change.new == "an") and word[0].isalpha()
    return point(
        "article:a-an", word=word, sound="vowel" if change.new == "an" else "consonant", trap="" if looks_so else "yes"
    )


def in_set_phrase(change: Change) -> Point | None:
    if {change.old, change.new} <= classes.ARTICLES | {""} and (phrase := set_phrase(change)):
        return point("article:set-phrase", phrase=phrase)
    return None


def indefinite(change: Change) -> Point | None:
    if (
        change.new not in INDEFINITE
        or change.old not in ("", "the", "one", "some", "any", "for", "in")
        or change.following is None
    ):
        return None
    article, noun = change.token, noun_from(change.token)
    if change.after in AMOUNTS and (change.after != "little" or noun is None or not is_surely_countable(noun.lemma_)):
        return point("article:amount", phrase=article.doc[article.i : article.i + 2 + (word_at(article, 2) == "of")])
    if change.before in RATES and change.after in ("day", "week", "month", "year"):
        return point("article:rate", phrase=change.around(1, 1))
    if change.old in ("for", "in"):
        return None
    if noun is None or is_plural(noun):
        return point("article:usual", phrase=change.around(1, 2))
    facts = {"noun": noun.text, "phrase": up_to(article, noun).text}
    if noun.lemma_ in JOBS and _says_what_someone_is(noun):
        return point("article:job", **facts)
    if change.old == "the":
        return point("article:not-yet-known", **facts)
    if change.old == "one":
        return point("article:a-not-one", **facts)
    return point("article:singular-countable", **facts)


def up_to(first: Token, noun: Token) -> Span:
    """A name may go on after its head: "Lake Biwa"."""
    end = max([noun.i, *(part.i for part in noun.rights if part.dep_ == "flat")])
    return first.doc[first.i : end + 1]


def _says_what_someone_is(noun: Token) -> bool:
    link = child(noun, "cop", "case")
    return noun.head.lemma_ == "become" or (link is not None and link.lemma_ in ("be", "as"))
