"""Negatives without "do", and doubled ones."""

from spacy.tokens import Token

from bot.checkers.constructions.rule import (
    NOT,
    Fix,
    ends_clause,
    fix,
    is_base_verb,
    is_third_person,
    on,
    opens_clause,
    tag_at,
    tells_of_past,
)
from bot.checkers.diagnosis.clauses import clause_of
from bot.language import word_classes as classes
from bot.language.inflection import inflect, lemmas_of
from bot.language.syntax import neighbour, word_at

FULL_FORMS = {"ca": "can", "wo": "will"}
POSITIVE_OF = {"nothing": "anything", "nobody": "anybody", "nowhere": "anywhere"}


@on("no not")
def negative_without_do(negator: Token) -> Fix | None:
    subject, verb = neighbour(negator, -1), neighbour(negator, 1)
    if subject is None or verb is None or subject.lower_ not in classes.SUBJECT_PRONOUNS or not opens_clause(subject):
        return None
    lemmas = lemmas_of(verb.text)
    if "VERB" not in lemmas or (lemmas.keys() & {"ADJ", "ADV", "AUX"} and verb.lower_ not in ("like", "have", "has")):
        return None
    lemma = lemmas["VERB"][0]
    is_simple = is_base_verb(verb) or verb.lower_ == inflect(lemma, "VBZ")
    if not is_simple or (verb.lower_ in ("be", "mean") and word_at(subject, -1) == ","):
        return None
    helper = "didn't" if tells_of_past(verb) else "doesn't" if is_third_person(subject) else "don't"
    return fix(negator, negator, helper) if is_base_verb(verb) else fix(negator, verb, f"{helper} {lemma}")


@on(POSITIVE_OF, "never")
def double_negative(word: Token) -> Fix | None:
    if word.lower_ == "never":
        return _never_after_not(word) if word_at(word, -1) in NOT[1:] and word_at(word, -2) != "ai" else None
    clause = clause_of(word)
    earlier = word.doc[max(word.sent.start, word.i - 5) : word.i]
    is_negated = any(other.lower_ in (*NOT[1:], "never") and other.head == clause for other in earlier)
    # "I can't just do nothing" and "it wasn't for nothing" mean what they say.
    is_meant = word_at(word, -1) in ("for", "be", "than", "or", "and", "from", "that") or word_at(word, 1) == "but"
    has_modal = any(other.tag_ == "MD" for other in earlier) and word_at(word, -1) == "do"
    is_meant = is_meant or any(other.lower_ == "just" for other in earlier)
    if not is_negated or is_meant or has_modal or word.dep_ not in ("obj", "obl", "advmod") or word.head != clause:
        return None
    return fix(word, word, POSITIVE_OF[word.lower_])


def _never_after_not(never: Token) -> Fix:
    helper = never.nbor(-2)
    if helper.lower_ in classes.DO_FORMS:
        return fix(never, never, "ever")
    return fix(helper, never.nbor(-1), FULL_FORMS.get(helper.lower_, helper.lower_))


@on("nobody")
def negative_after_nobody(nobody: Token) -> Fix | None:
    verb = neighbour(nobody, 3)
    if word_at(nobody, 1) not in classes.DO_FORMS or word_at(nobody, 2) not in NOT or not opens_clause(nobody):
        return None
    if verb is None or not is_base_verb(verb):
        return None
    form = inflect(verb.lower_, "VBD" if word_at(nobody, 1) == "did" else "VBZ") or verb.text
    return fix(nobody.nbor(), verb, form, "sentence-structure:needless-not", word="nobody")


@on("too")
def too_after_negative(too: Token) -> Fix | None:
    """Only after a negative in both halves: "I don't want to lose you too" is right."""
    negators = [word for word in too.sent if word.lower_ in NOT and word.i < too.i]
    if len(negators) < 2 or not ends_clause(too) or too.i - negators[-1].i > 4 or "?" in too.sent.text:
        return None
    is_joined = any(word.lower_ == "and" for word in too.doc[negators[-2].i : negators[-1].i])
    return fix(too, too, "either") if is_joined else None


@on("is")
def question_tag(be: Token) -> Fix | None:
    """ "Isn't it?" after any statement."""
    if [word_at(be, offset).replace("’", "'") for offset in (-1, 1, 2, 3)] != [",", "n't", "it", "?"]:
        return None
    subject = be.sent[0]
    if subject.lower_ not in ("you", "he", "she", "we", "they") or tag_at(subject, 1)[:2] not in ("VB", "MD"):
        return None
    verb, rest = subject.nbor(), be.doc[subject.i + 2 : be.i]
    if not verb.is_alpha or any(word.tag_ in ("VBZ", "VBP", "VBD", "MD") for word in rest):
        return None
    helper = FULL_FORMS.get(verb.lower_, verb.lower_)
    is_negative = word_at(verb, 1) in NOT
    if helper not in classes.AUXILIARIES or (verb.pos_ == "VERB" and not is_negative and verb.lemma_ != "be"):
        helper = {"VBD": "did", "VBZ": "does"}.get(verb.tag_, "do")
    tag = helper if is_negative else {"can": "can't", "will": "won't"}.get(helper, f"{helper}n't")
    return fix(be, be.nbor(2), f"{tag} {subject.lower_}")


RULES = (negative_without_do, double_negative, negative_after_nobody, too_after_negative, question_tag)
