"""Errors in verbs: agreement, tense, form, and gerund or infinitive."""

from collections.abc import Iterator

from spacy.tokens import Token

from bot.language import word_classes as classes
from bot.language.edits import Edit
from bot.language.inflection import inflect, regular_form
from bot.language.syntax import FINITE_TAGS, child, helpers_of, neighbour, predicate_of, subject_of
from bot.training.spotter.errors.slip import Slip, add_before, drop, put, reinflect, slip

DISAGREEING = {
    "is": "are", "are": "is", "am": "is", "was": "were", "were": "was",
    "has": "have", "have": "has", "does": "do", "do": "does",
}  # fmt: skip
PRESENT_OF_BE = {"was": "is", "were": "are"}
STATIVE_VERBS = frozenset("know like want need believe understand love prefer belong seem own agree mean".split())
# Swapping the form after these gives another right sentence.
TO_OR_ING_VERBS = frozenset("like love hate prefer start begin continue try stop remember forget intend be go".split())
INTRANSITIVE_VERBS = frozenset("happen occur die appear disappear exist arrive come go become graduate rise".split())


def agreement(verb: Token) -> Iterator[Slip]:
    if verb.tag_ not in FINITE_TAGS or (subject := subject_of(verb)) is None:
        return
    is_easy = subject.lower_ in ("i", "you", "we")
    if verb.lower_ in DISAGREEING:
        rate = 0.004 if is_easy else 0.015 if verb.lower_ in ("is", "was") else 0.08
        yield from slip(rate, put(verb, DISAGREEING[verb.lower_]))
    elif verb.tag_ == "VBZ" and verb.is_alpha:
        yield from slip(0.16, put(verb, verb.lemma_))
    elif verb.tag_ == "VBP" and verb.lemma_ != "be":
        yield from slip(0.008 if is_easy else 0.07, reinflect(verb, "VBZ"))


def tense(verb: Token) -> Iterator[Slip]:
    """Mostly where the rest of the text shows the time, since other tense errors can't be seen."""
    if verb.tag_ == "VBD":
        has_time = any(word.lower_ in classes.PAST_TIME_WORDS or word.shape_ == "dddd" for word in verb.sent)
        has_past = any(word.tag_ == "VBD" and word != verb for word in verb.doc)
        rate = 0.25 if has_time else 0.05 if has_past else 0.0
        is_singular = _has_singular_subject(verb)
        if verb.lemma_ == "be":
            yield from slip(rate / 2, put(verb, "am" if _subject_word(verb) == "i" else PRESENT_OF_BE.get(verb.lower_)))
        else:
            yield from slip(rate, put(verb, verb.lemma_))
            yield from slip(rate / 3 * is_singular, reinflect(verb, "VBZ"))
            if has_time and verb.pos_ == "VERB" and (participle := inflect(verb.lemma_, "VBN")):
                yield from slip(0.08, put(verb, f"{'has' if is_singular else 'have'} {participle}"))
    elif verb.tag_ in ("VBP", "VBZ") and verb.pos_ == "VERB":
        has_present = any(word.tag_ in ("VBP", "VBZ", "MD") and word != verb for word in verb.sent)
        yield from slip(0.008 * has_present, reinflect(verb, "VBD"))
        if any(word.lower_ in ("if", "when", "until", "before", "after") for word in verb.lefts):
            yield from slip(0.06, put(verb, f"will {verb.lemma_}"))
        if verb.lemma_ in STATIVE_VERBS and (gerund := inflect(verb.lemma_, "VBG")):
            yield from slip(0.02, put(verb, f"{_be_for(verb)} {gerund}"))
    elif verb.lower_ in ("could", "would") and any(word.tag_ == "VBD" for word in verb.sent):
        yield from slip(0.06, put(verb, "can" if verb.lower_ == "could" else "will"))
    elif verb.lower_ == "will" and any(word.lower_ in ("tomorrow", "next", "if", "soon") for word in verb.sent):
        yield from slip(0.04, drop(verb))
        yield from slip(0.03, put(verb, "would"))


def perfect(verb: Token) -> Iterator[Slip]:
    helper = child(verb, "aux")
    if helper is None or helper.lemma_ != "have" or helper.tag_ not in ("VBP", "VBZ"):
        return
    has_cue = any(word.lower_ in ("since", "for", "yet", "ever", "never", "already") for word in verb.sent)
    participle = next((word for word in [*helpers_of(verb), verb] if word.tag_ == "VBN"), None)
    if participle is None:
        return
    yield from slip(0.1 if has_cue or participle.text != inflect(participle.lemma_, "VBD") else 0.005, drop(helper))
    if has_cue:
        present = "VBZ" if helper.tag_ == "VBZ" else "VBP"
        simple = _be_for(helper) if participle.lemma_ == "be" else inflect(participle.lemma_, present)
        yield from slip(0.12, drop(helper), put(participle, simple))


def form(verb: Token) -> Iterator[Slip]:
    if verb.pos_ not in ("VERB", "AUX") or not verb.is_alpha:
        return
    predicate = predicate_of(verb)
    if verb.tag_ == "VB" and any(word.i < verb.i and word.dep_ in ("aux", "mark") for word in predicate.children):
        after_do = next((word.lower_ for word in predicate.children if word.lower_ in ("did", "does")), None)
        yield from slip(0.2 if after_do == "did" else 0.012, reinflect(verb, "VBD"))
        yield from slip(0.2 if after_do == "does" else 0.01, reinflect(verb, "VBZ"))
        yield from slip(0.014, reinflect(verb, "VBG"))
    elif verb.tag_ == "VBN":
        yield from slip(0.08, put(verb, verb.lemma_))
        yield from slip(0.05, reinflect(verb, "VBD"))
        yield from slip(0.012, reinflect(verb, "VBG"))
    elif verb.tag_ == "VBG":
        yield from slip(0.1, put(verb, verb.lemma_))
        yield from slip(0.008, reinflect(verb, "VBD"))
    elif verb.tag_ in ("VBP", "VBZ", "VBD") and verb.pos_ == "VERB":
        yield from slip(0.008, reinflect(verb, "VBG"))
        yield from slip(0.015 * (verb.tag_ == "VBD"), reinflect(verb, "VBN"))
    if verb.tag_ in ("VBD", "VBN") and verb.pos_ == "VERB" and verb.lemma_ not in ("be", "have", "do"):
        yield from slip(0.02, put(verb, regular_form(verb.lemma_, "VBD")))


def needless_be(verb: Token) -> Iterator[Slip]:
    if verb.pos_ != "VERB" or subject_of(verb) is None:
        return
    rate = 0.1 if verb.lemma_ in INTRANSITIVE_VERBS - {"go", "come"} | {"agree", "depend", "belong"} else 0.01
    if verb.tag_ in ("VBP", "VBZ"):
        yield from slip(rate, put(verb, f"{_be_for(verb)} {verb.lemma_}"))
    elif verb.tag_ == "VBD":
        be = "was" if _be_for(verb) != "are" else "were"
        yield from slip(rate * 0.6, add_before(verb, be))
        yield from slip(0.004, put(verb, f"{be} {verb.lemma_}"))
    elif verb.tag_ == "VB" and any(helper.tag_ == "MD" for helper in helpers_of(verb)):
        yield from slip(0.01, add_before(verb, "be"))


def infinitive(verb: Token) -> Iterator[Slip]:
    before = neighbour(verb, -1)
    if before is None or verb.pos_ not in ("VERB", "AUX"):
        return
    predicate = predicate_of(verb)
    governor = predicate.head.lemma_
    takes_both = predicate.dep_ in ("csubj", "conj") or governor in TO_OR_ING_VERBS or before.lemma_ in TO_OR_ING_VERBS
    if verb.tag_ == "VB" and before.tag_ == "TO" and before.lower_ == "to":
        yield from slip(0.05 * (governor != "help"), drop(before))
        yield from slip(0.04 * (predicate.dep_ == "xcomp" and not takes_both), drop(before), reinflect(verb, "VBG"))
        yield from slip(0.012, put(before, "for"))
        if predicate.dep_ == "advcl":
            yield from slip(0.03, put(before, "for"), reinflect(verb, "VBG"))
            yield from slip(0.02, add_before(before, "for"))
    elif verb.tag_ == "VB" and not verb.is_sent_start and before.lower_ not in ("and", "or", ","):
        yield from slip((0.1 if verb.dep_ == "xcomp" else 0.015) * (governor != "help"), add_before(verb, "to"))
    elif verb.tag_ == "VBG" and verb.dep_ == "xcomp" and not takes_both:
        yield from slip(0.2, put(verb, f"to {verb.lemma_}"))
    elif verb.tag_ == "VBG" and before.tag_ == "IN" and before.lower_ != "to":
        yield from slip(0.06, Edit(before.idx, verb.idx + len(verb), f"to {verb.lemma_}"))


def _subject_word(verb: Token) -> str:
    subject = subject_of(verb)
    return subject.lower_ if subject is not None else ""


def _has_singular_subject(verb: Token) -> bool:
    subject = subject_of(verb)
    return subject is not None and (subject.tag_ in ("NN", "NNP") or subject.lower_ in ("he", "she", "it", "this"))


def _be_for(verb: Token) -> str:
    return "am" if _subject_word(verb) == "i" else "is" if verb.tag_ == "VBZ" or _has_singular_subject(verb) else "are"


RULES = (agreement, tense, perfect, form, needless_be, infinitive)
