"""Where "the" is needed, and what shows that the reader knows which one is meant."""

from spacy.tokens import Token

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.nouns import is_plural, is_surely_countable, noun_from
from bot.checkers.diagnosis.point import Point, point
from bot.checkers.diagnosis.rules.articles import up_to
from bot.language.syntax import child, neighbour, word_at

SINGLING_OUT = frozenset("first second third fourth fifth last next same only main whole following previous".split())
ONLY_ONE = frozenset(
    "sun moon earth world sky sea ocean internet environment weather universe atmosphere government economy police "
    "public media equator planet countryside future past army".split()
)
INSTRUMENTS = frozenset("piano guitar violin drums flute trumpet cello saxophone clarinet".split())
EVERYDAY_PLACES = frozenset(
    "airport bank bathroom beach cinema dentist doctor gym hospital kitchen library movies office park station "
    "supermarket theater theatre toilet zoo".split()
)
TRANSPORT = frozenset("bus train subway metro tram".split())
GROUPS = frozenset("rich poor elderly young old homeless unemployed disabled sick".split())
NAMES_WITH_THE = frozenset("us u.s. usa u.s.a. uk u.k. eu un united philippines netherlands".split())
LONGEST_TAIL = 5


def definite(change: Change) -> Point | None:
    if change.new != "the" or change.old not in ("", "a", "an") or change.following is None:
        return None
    article, word = change.token, change.following
    noun = noun_from(article)
    phrase = up_to(article, noun) if noun is not None else change.around(0, 1)
    if word.tag_ in ("JJS", "RBS"):
        best = word.doc[word.i : word.i + 1 + (word.lower_ in ("most", "least"))]
        return point("article:superlative", word=best, phrase=phrase if phrase.end >= best.end else f"the {best}")
    pairs = [other for other in word.sent if other.tag_ in ("JJR", "RBR") and word_at(other, -1) == "the"]
    if word in pairs and len(pairs) > 1:
        return point("article:the-more", phrase=change.around(0, 1))
    if word.lower_ in SINGLING_OUT:
        return point("article:first-same-only", word=word, phrase=phrase)
    if noun is None:
        rule = "article:group-of-people" if word.lower_ in GROUPS else "article:usual"
        return point(rule, phrase=phrase if word.lower_ in GROUPS else change.around(1, 2))
    found = _by_the_noun(change, noun) or _by_the_context(change, noun)
    return found.with_facts(noun=noun.text, phrase=phrase.text)


def _by_the_noun(change: Change, noun: Token) -> Point | None:
    after = neighbour(noun, 1)
    is_bare = noun == change.following and (after is None or after.pos_ not in ("ADJ", "NOUN"))
    if noun.lower_ in ONLY_ONE and is_bare:
        return point("article:only-one")
    if change.after in NAMES_WITH_THE or (noun.pos_ == "PROPN" and noun.is_title):
        return point("article:name-with-the")
    if noun.lower_ in INSTRUMENTS and noun.head.lemma_ in ("play", "learn", "practice", "practise"):
        return point("article:instrument")
    return None


def _by_the_context(change: Change, noun: Token) -> Point:
    article = change.token
    if change.before == "of" and word_at(article, -2) in ("one", "some", "most", "many", "all", "none", "each", "both"):
        return point("article:part-of-group", word=article.nbor(-2).lower_)
    if tail := _defining_words(noun):
        return point("article:defined-by-phrase", tail=tail)
    if any(
        word.lower_ == noun.lower_ and word.pos_ == "NOUN" and word.dep_ != "compound" for word in noun.doc[: article.i]
    ):
        return point("article:mentioned-before")
    is_place = noun.lower_ in EVERYDAY_PLACES and change.before in ("to", "at", "in", "from")
    if noun == change.following and (is_place or noun.lower_ in TRANSPORT):
        return point("article:everyday-place")
    needs_one = not change.old and not is_plural(noun) and is_surely_countable(noun.lemma_)
    return point("article:known-thing", countable="yes" if needs_one else "")


def _defining_words(noun: Token) -> str:
    tail = next((word for word in noun.rights if word.left_edge.i == noun.i + 1), None)
    if tail is None or not (tail.dep_ == "acl:relcl" or word_at(noun, 1) == "of") or tail.left_edge.is_punct:
        return ""
    end = max(tail.i, (child(tail, "obj") or tail).i) + 1
    words = noun.doc[noun.i + 1 : end]
    return words.text if len(words) <= LONGEST_TAIL else f"{words[:3].text} …"
