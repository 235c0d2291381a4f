"""How little choice the text before leaves the writer.

The classifier says how often native writers put "a". It can't say whether a new thing is meant, which is no error.
"""

from bot.checkers.articles.discourse import Slot
from bot.checkers.articles.features import role_of
from bot.checkers.articles.links import Link, Relation, is_one_of_several, link_of
from bot.checkers.articles.phrases import Article, NounPhrase
from bot.checkers.articles.sentences import EDGE
from bot.language.syntax import HELPERS

# Each multiplies the odds that "a" is a slip for "the".
SURELY_KNOWN = 25.0
LIKELY_KNOWN = 8.0
NEUTRAL = 1.0
MAY_BE_NEW = 0.2

GETTING_VERBS = frozenset("have get buy want need order rent become".split())
ANOTHER_ONE = frozenset("too also again well either another instead".split())


def familiarity(slot: Slot) -> float:
    phrase, link, role = slot.phrase, link_of(slot), role_of(slot.phrase)
    if phrase.number != "singular" or role in ("complement", "there-is"):
        return NEUTRAL
    is_subject = role.startswith("subject")
    if link and link.is_fresh and link.relation is not Relation.IMPLIED:
        return _of_the_same_thing(phrase, link, is_subject)
    if is_one_of_several(phrase.head.lemma):
        return MAY_BE_NEW
    # "A driver was tired" describes someone whom we should know; "a driver waved" may bring in a new one.
    if link and link.is_fresh:
        is_described = _is_described(phrase) or phrase.sentence.child(phrase.governor, "cop") is not EDGE
        return NEUTRAL if not is_subject else SURELY_KNOWN if is_described else MAY_BE_NEW
    is_plain = not phrase.modifiers and phrase.postmodifier is EDGE
    is_described = is_subject and phrase.governor.tag == "JJ" and _is_story(phrase)
    return LIKELY_KNOWN if slot.has_context and is_plain and is_described else NEUTRAL


def _of_the_same_thing(phrase: NounPhrase, link: Link, is_subject: bool) -> float:
    # In the present, "a dog needs walks" may be about any dog.
    if is_subject and (_is_described(phrase) or _is_story(phrase)):
        return SURELY_KNOWN
    if phrase.governor.lemma in GETTING_VERBS or any(word.lower in ANOTHER_ONE for word in phrase.sentence.words):
        return MAY_BE_NEW
    is_retold = _is_story(phrase) and link.antecedent.article is Article.A and link.distance > 0
    return LIKELY_KNOWN if is_retold and phrase.postmodifier is EDGE else NEUTRAL


def _is_described(subject: NounPhrase) -> bool:
    """It is said to be like something, or somewhere: "was tired", "is broken", "is on my desk"."""
    sentence, predicate = subject.sentence, subject.governor
    if predicate.tag == "VBN":
        return sentence.child(predicate, "aux:pass", "cop") is not EDGE and sentence.child(predicate, "aux") is EDGE
    is_placed = sentence.child(predicate, "case").tag == "IN" and sentence.child(predicate, "case").lower != "like"
    return (predicate.tag == "JJ" or is_placed) and sentence.child(predicate, "aux").tag != "MD"


def _is_story(phrase: NounPhrase) -> bool:
    helper = phrase.sentence.child(phrase.governor, *HELPERS)
    return "VBD" in (phrase.governor.tag, helper.tag) or helper.lower == "could"
