"""Prepositions that no frame caught, explained by the word that they follow."""

from spacy.tokens import Token

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.clauses import LONGEST_QUOTE
from bot.checkers.diagnosis.nouns import noun_from
from bot.checkers.diagnosis.point import Point, point
from bot.checkers.diagnosis.rules.time_and_place import by_place, by_role, by_time, needs_none
from bot.checkers.diagnosis.set_phrases import set_phrase
from bot.checkers.diagnosis.verb_group import is_form_of, verb_lemma
from bot.language import word_classes as classes
from bot.language.syntax import child, neighbour, word_at

PREPOSITIONS = classes.PREPOSITIONS | {"like", "till", "beside", "besides", "despite", "beyond", "down", "out of"}
TWO_WORDS = frozenset(
    "because of, instead of, out of, due to, according to, next to, apart from, thanks to, front of, spite of".split(
        ", "
    )
)
QUANTITIES = frozenset("most some many all few several both".split())
# "In", "on" and "at" can follow any word, to give a place or a time. Only these words choose them.
CHOOSERS = {
    "in": "interest interested believe succeed participate result increase decrease rise fall change involve involved "
    "invest specialize specialise major arrive live stay engage confidence experience difference role part rich",
    "on": "depend dependent rely focus concentrate base based spend effect impact influence insist comment keen "
    "emphasis work congratulate pressure burden restriction ban tax research information ride put get decide",
    "at": "good bad look arrive laugh smile shout stare aim point glance surprised amazed stay work",
}


# Most nouns take any preposition that the meaning calls for.
CHOOSING_NOUNS = frozenset(
    "access answer approach attention attitude connection contact contribution damage demand difference explanation "
    "exposure harm information invitation key love need problem reaction reason relationship reply respect response "
    "responsibility solution threat trouble".split()
)


def preposition(change: Change) -> Point | None:
    old, new = change.old, change.new
    is_infinitive = "to" in (old, new) and change.following is not None and change.following.tag_ == "VB"
    if not {old, new} <= PREPOSITIONS | {""} or old == new or is_infinitive:
        return None
    if not new:
        return needs_none(change) or _needless(change)
    if f"{change.before} {new}" in TWO_WORDS:
        return point("preposition:two-words", phrase=f"{change.before} {new}")
    if phrase := set_phrase(change):
        return point("preposition:set-phrase", phrase=phrase)
    word = change.target[-1]
    noun = _object_of(word)
    if noun is None:
        return _by_head(change, None)
    found = (
        by_time(change, noun) or by_role(change, noun) or (None if _chooser(change, noun) else by_place(change, noun))
    )
    found = found or _by_head(change, noun)
    is_short = noun.i - word.i <= LONGEST_QUOTE
    return found.with_facts(object=(word.doc[word.i + 1 : noun.i + 1] if is_short else noun).text)


def preposition_and_ing(change: Change) -> Point | None:
    """For "prevent us to enter", where it is "from entering"."""
    old, words = change.old.split(), change.target
    if len(words) != 2 or len(old) != 2 or old[0] != "to" or words[0].lower_ not in PREPOSITIONS:
        return None
    if not words[1].lower_.endswith("ing") or not is_form_of(old[1], verb_lemma(words[1])):
        return None
    return point("verb-form:preposition-and-ing", preposition=words[0].lower_, phrase=change.around(2, 0))


def _needless(change: Change) -> Point:
    before, after = change.previous, change.following
    if (change.before, change.old) == ("because", "of"):
        return point("preposition:because-of")
    if before is None or after is None:
        return point("preposition:needless", phrase=change.around(2, 2))
    if change.old == "of" and change.before in QUANTITIES and after.pos_ in ("NOUN", "ADJ"):
        return point("preposition:most-of", word=change.before, phrase=change.around(1, 1))
    if (
        change.old == "like"
        and before.lemma_ in ("look", "sound", "seem", "feel", "taste", "smell")
        and noun_from(after) is None
    ):
        return point("preposition:look-like", head=before.lemma_)
    target = noun_from(after) or (after if after.pos_ == "PRON" else None)
    if before.pos_ == "VERB" and target is not None and target.dep_ in ("obj", "iobj", "nmod:poss"):
        return point("preposition:direct-object", head=before.lemma_, phrase=before.doc[before.i : target.i + 1])
    return point("preposition:needless", phrase=change.around(2, 2))


def _object_of(word: Token) -> Token | None:
    if word.dep_ in ("case", "mark") and word.head.i > word.i:
        return word.head
    after = neighbour(word, 1)
    return None if after is None else noun_from(after)


def _chooser(change: Change, noun: Token | None) -> Token | None:
    """The word that the preposition belongs to: just before it, or a verb with only its object between."""
    word, before = change.token, change.previous
    head = noun.head if noun is not None and word.dep_ in ("case", "mark") else word.head
    choosers = CHOOSERS.get(change.new, "").split()
    if choosers:
        near = (other for other in (before, head) if other is not None and other.i < word.i)
        return next((other for other in near if {other.lemma_, other.lower_} & set(choosers)), None)
    if before is not None and before.pos_ in ("VERB", "ADJ"):
        return before
    is_noun = before is not None and before.pos_ == "NOUN"
    if before is not None and (before.lemma_ in CHOOSING_NOUNS or (is_noun and change.new == "of" and before == head)):
        return before
    own_object = child(head, "obj")
    return head if own_object is not None and own_object == before and word.i - head.i <= 4 else None


def _by_head(change: Change, noun: Token | None) -> Point:
    word, head = change.token, _chooser(change, noun)
    end = noun.i + 1 if noun is not None and noun.i - word.i <= LONGEST_QUOTE else change.around(0, 1).end
    end += word.doc[end - 1 : end + 1].text == "each other"
    if head is not None:
        name = head.lemma_ if head.pos_ == "VERB" and head.tag_ != "VBN" else head.lower_
        return point("preposition:after-word", head=name, phrase=word.doc[head.i : end])
    start = word.i if word_at(word, -1) in ("", ",") else change.around(1, 0).start
    return point("preposition:usual", phrase=word.doc[start:end], object="" if noun is None else noun)
