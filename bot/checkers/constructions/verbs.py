"""Verbs in a pattern that they don't take."""

from spacy.tokens import Token

from bot.checkers.constructions.rule import (
    NOT,
    OBJECT_OF,
    SUBJECT_OF,
    Fix,
    ends_clause,
    ends_phrase,
    fix,
    is_base_verb,
    is_third_person,
    on,
    opens_clause,
    past_be,
    present_be,
    stretch,
    tag_at,
)
from bot.language import word_classes as classes
from bot.language.edits import insert_words
from bot.language.inflection import inflect, lemma_of
from bot.language.syntax import child, neighbour, word_at

FELT_STATES = frozenset("hungry thirsty afraid sleepy tired scared ashamed".split())
NEVER_AFTER_BE = frozenset(
    "agree agrees disagree disagrees depend depends belong belongs seem seems exist exists".split()
)
STAND_INS = {"can": "be able to", "could": "be able to", "must": "have to"}


def _be_for(have: Token, subject: Token) -> str:
    if have.tag_ == "VB":
        return "be"
    return past_be(subject) if have.lower_ == "had" else present_be(subject)


@on("have has had")
def have_for_be(have: Token) -> Fix | None:
    subject = child(have, "nsubj", "expl") or neighbour(have, -1)
    if subject is None or (child(have, "aux") is not None and word_at(have, -1) != "will"):
        return None
    state = neighbour(have, 2 if word_at(have, 1) in ("very", "so") else 1)
    if state is not None and state.lower_ in FELT_STATES - {"tired", "scared"} and ends_phrase(state):
        return fix(have, have, _be_for(have, subject))
    count = neighbour(have, 2 if word_at(have, 1) in ("only", "just", "almost") else 1)
    if count is None or not count.like_num or word_at(count, 1) != "years":
        return None
    years = count.nbor()
    if word_at(years, 1) == "old" and ends_phrase(years.nbor()):
        return fix(have, have, _be_for(have, subject))
    # "We have two years" and "you have ten years" speak of time left.
    is_few = count.lower_ in ("two", "three", "four", "five", "2", "3", "4", "5")
    is_person = subject.lower_ in ("i", "he", "she") or child(subject, "nmod:poss") is not None
    if not is_person or is_few or not ends_clause(years):
        return None
    be = _be_for(have, subject)
    return fix(have, years, f"{be} {stretch(have.nbor(), years).text} old", "word-choice:age-with-be", right=be)


@on("there")
def there_has(there: Token) -> Fix | None:
    have = neighbour(there, 1)
    if have is None or have.lower_ not in ("have", "has", "had") or not opens_clause(there):
        return None
    rest = there.doc[there.i + 2 : there.sent.end]
    noun = next((word for word in rest if word.pos_ == "NOUN" and word.dep_ != "compound"), None)
    if noun is None or tag_at(have, 1) not in ("DT", "CD", "JJ", "NNS") or any(w.lower_ == "been" for w in rest):
        return None
    is_plural = noun.tag_ == "NNS" or (noun.lower_ in ("lot", "lots") and any(w.tag_ == "NNS" for w in rest[:5]))
    forms = ("was", "were") if have.lower_ == "had" else ("is", "are")
    return fix(have, have, forms[is_plural], "sentence-structure:there-is")


@on(NEVER_AFTER_BE)
def be_before_simple_verb(verb: Token) -> Fix | None:
    is_negative = word_at(verb, -1) in NOT
    be = neighbour(verb, -2 if is_negative else -1)
    if be is None or be.lower_.replace("’", "'") not in ("am", "is", "are", "'m", "'s", "'re"):
        return None
    subject = neighbour(be, -1)
    if subject is None or subject.lower_ not in classes.SUBJECT_PRONOUNS or not opens_clause(subject):
        return None
    lemma, is_third = verb.lower_.removesuffix("s"), is_third_person(subject)
    negated = f"{'does' if is_third else 'do'}n't {lemma}"
    simple = negated if is_negative else f"{lemma}s" if is_third else lemma
    return fix(be, verb, simple, "verb-form:needless-be", phrase=lemma, helper=present_be(subject))


@on(STAND_INS)
def two_modals(modal: Token) -> Fix | None:
    first = neighbour(modal, -2 if word_at(modal, -1) in NOT else -1)
    if first is None or not is_base_verb(neighbour(modal, 1)) or modal.tag_ == "NN":
        return None
    if first.lower_ in ("will", "'ll", "’ll", "wo", "might", "may", "should", "would") and first.tag_ == "MD":
        return fix(modal, modal, STAND_INS[modal.lower_])
    wants = first.lower_ == "to" and word_at(first, -1) in ("want", "wants", "like", "need", "hope", "wanted")
    return fix(modal, modal, "be able to") if wants and word_at(modal, 1) not in ("fruit", "fish") else None


@on("suggest suggests suggested")
def suggest_with_infinitive(suggest: Token) -> Fix | None:
    person = word_at(suggest, 1)
    if person in SUBJECT_OF and person != "it" and word_at(suggest, 2) == "to" and is_base_verb(neighbour(suggest, 3)):
        return fix(suggest.nbor(), suggest.nbor(2), f"that {SUBJECT_OF[person]}", "construction:suggest-that")
    verb = neighbour(suggest, 2)
    if (
        person != "to"
        or verb is None
        or verb.tag_ != "VB"
        or child(suggest, "nsubj") is None
        or child(suggest, "aux:pass")
    ):
        return None
    return fix(suggest.nbor(), verb, inflect(verb.lower_, "VBG") or verb.text) if suggest.dep_ != "acl:relcl" else None


@on("want wants wanted")
def want_that(want: Token) -> Fix | None:
    person, verb = word_at(want, 2), neighbour(want, 3)
    if word_at(want, 1) != "that" or person not in OBJECT_OF or verb is None or verb.tag_ not in ("VB", "VBP", "VBZ"):
        return None
    if not verb.is_alpha or word_at(verb, 1) in NOT or word_at(want, -1) not in classes.SUBJECT_PRONOUNS | set(NOT):
        return None
    if any(word.tag_ in ("WP", "WDT") for word in want.sent if word.i < want.i):
        return None
    wanted = f"{OBJECT_OF[person]} to {lemma_of(verb.text, verb.tag_)}"
    return fix(want.nbor(), verb, wanted, "construction:want-someone-to")


@on("explain describe")
def explain_someone(explain: Token) -> Fix | None:
    """The frames find this, except where the tagger takes a command's capital for a name's."""
    if explain.tag_.startswith("VB"):
        return None
    person, thing = word_at(explain, 1), neighbour(explain, 3)
    if person not in ("me", "us", "him", "you") or word_at(explain, 2) not in ("the", "this", "that", "your", "these"):
        return None
    if thing is None or thing.pos_ != "NOUN" or not (ends_clause(thing) or word_at(thing, 1) in ("again", "please")):
        return None
    moved = f"{stretch(explain.nbor(2), thing).text} to {person}"
    return fix(explain.nbor(), thing, moved, "construction:explain-to-someone")


@on("enjoyed")
def enjoy_without_object(enjoy: Token) -> Fix | None:
    subject = neighbour(enjoy, -2 if word_at(enjoy, -1) == "really" else -1)
    if subject is None or subject.lower_ not in ("i", "we") or not subject.is_sent_start:
        return None
    last = enjoy.nbor(2) if (word_at(enjoy, 1), word_at(enjoy, 2)) in (("very", "much"), ("a", "lot")) else enjoy
    is_bare = ends_clause(last) and word_at(last, 1) not in ("and", ",")
    return Fix(insert_words(enjoy.doc, enjoy.i + 1, "it")) if is_bare else None


@on("how")
def how_for_what(how: Token) -> Fix | None:
    words = [word.lower_ for word in how.doc[how.i : how.sent.end] if not word.is_punct]
    asks_opinion = words[:5] in (["how", "do", "you", "think", "about"], ["how", "do", "you", "think", "of"])
    asks_name = words[1:2] in (["is"], ["are"]) and "called" in words[2:5] and words[-1] in ("called", "english")
    asks_word = words[:4] == ["how", "do", "you", "call"] and words[-1] == "english"
    asks_looks = len(words) < 8 and words[-2:] in (["look", "like"], ["looks", "like"])
    is_wrong = asks_looks or (how.is_sent_start and (asks_name or asks_word or (asks_opinion and len(words) < 9)))
    return fix(how, how, "what", "construction:how-what") if is_wrong else None


RULES = (
    have_for_be,
    there_has,
    be_before_simple_verb,
    two_modals,
    suggest_with_infinitive,
    want_that,
    explain_someone,
    enjoy_without_object,
    how_for_what,
)
