"""The errors that coursebooks warn of. Each is plainly wrong wherever it can be made."""

from collections.abc import Iterator

from spacy.tokens import Token

from bot.language import word_classes as classes
from bot.language.inflection import inflect
from bot.language.syntax import child, neighbour, phrase, subject_of, word_at
from bot.training.spotter.errors.slip import Slip, add_after, add_before, drop, put, reinflect, slip, span_of, swap

RATE = 0.03
# Right word: what learners write for it.
LINKING_WORDS = {
    "during": "while", "while": "during", "despite": "although", "although": "despite",
    "ago": "since", "since": "for", "whose": "who", "nobody": "anybody",
    "mine": "my", "yours": "your", "ours": "our", "theirs": "their", "hers": "her",
    "ourselves": "us", "myself": "me", "yourself": "you",
}  # fmt: skip
NEGATIVE_OF = {"anything": "nothing", "anyone": "nobody", "anybody": "nobody", "anywhere": "nowhere", "any": "no"}
OTHER_CASE = {"i": "me", "he": "him", "she": "her", "we": "us", "they": "them"}
OTHER_CASE |= {second: first for first, second in OTHER_CASE.items()}
HAVE_FOR_BE = {"is": "has", "are": "have", "am": "have", "was": "had", "were": "had", "be": "have"}
FELT_STATES = frozenset("hungry thirsty afraid right sleepy cold lucky".split())


def linking_word(word: Token) -> Iterator[Slip]:
    after = word_at(word, 1)
    is_open = word.lower_ in classes.REFLEXIVES and word.dep_ != "obj" and word_at(word, -1) != "by"
    if word.lower_ in LINKING_WORDS and not is_open and (word.lower_ != "since" or word.dep_ == "case"):
        yield from slip(RATE, put(word, LINKING_WORDS[word.lower_]))
    elif word.lower_ == "because":
        yield from slip(RATE, drop(word.nbor()) if after == "of" else add_after(word, "of"))
    elif word.lower_ == "what" and word.i > 0 and word.nbor(-1).pos_ in ("VERB", "ADP", "PRON"):
        yield from slip(RATE / 3, put(word, "that"))
    elif word.lower_ == "either" and after in (".", ""):
        yield from slip(RATE, put(word, "too"))
    elif word.lower_ == "as" and word_at(word, -2) == "as":
        yield from slip(RATE, put(word, "than"))
    elif word.lower_ == "who" and word.head.dep_ == "acl:relcl":
        yield from slip(RATE, put(word, "which"))


def degree(word: Token) -> Iterator[Slip]:
    after = neighbour(word, 1)
    if after is None:
        return
    if word.lower_ == "such" and after.pos_ == "ADJ":
        yield from slip(RATE, put(word, "so"))
    elif word.lower_ == "such" and after.lower_ in ("a", "an"):
        yield from slip(RATE, put(word, "so"), drop(after))
    elif word.lower_ in ("so", "too", "very") and after.tag_ == "JJ" and after.lower_ not in ("many", "much", "few"):
        yield from slip(RATE / 3 * (after.dep_ != "amod"), add_after(word, "much"))
    elif word.lower_ == "too" and after.lower_ in ("much", "many") and after.head.pos_ == "NOUN":
        yield from slip(RATE, drop(after))
    elif word.lower_ == "much" and after.tag_ in ("JJR", "RBR"):
        yield from slip(RATE, put(word, "very"))
    elif word.lower_ == "most" and after.tag_ == "NNS":
        yield from slip(RATE, put(word, "almost"))
    elif word.lower_ == "really" and after.lemma_ in ("like", "love", "want", "enjoy", "miss", "need"):
        yield from slip(RATE, put(word, "very"))


def double_negative(word: Token) -> Iterator[Slip]:
    if word.lower_ in NEGATIVE_OF and any(w.lemma_ in ("not", "never", "hardly") for w in word.sent if w.i < word.i):
        yield from slip(RATE, put(word, NEGATIVE_OF[word.lower_]))


def pronoun_case(word: Token) -> Iterator[Slip]:
    if word.tag_ == "PRP" and word.lower_ in OTHER_CASE and word_at(word, 1)[:1] not in ("'", "’"):
        wrong = OTHER_CASE[word.lower_]
        yield from slip(RATE / 30, put(word, "I" if wrong == "i" else wrong))


def have_for_be(be: Token) -> Iterator[Slip]:
    is_age = be.head.lower_ == "old" and child(be.head, "obl:unmarked", "nummod") is not None
    if be.lower_ in HAVE_FOR_BE and (word_at(be, -1) == "there" or is_age or word_at(be, 1) in FELT_STATES):
        yield from slip(RATE, put(be, HAVE_FOR_BE[be.lower_]))


def order(word: Token) -> Iterator[Slip]:
    after = neighbour(word, 1)
    if after is None:
        return
    before_particle = word.tag_ == "PRP" and word.dep_ == "obj" and after.dep_ == "compound:prt"
    before_adjective = word.lower_.endswith(("thing", "one")) and after.dep_ == "amod" and after.head == word
    before_adverb = word.lemma_ == "be" and word.is_alpha and after.lower_ in ("always", "never", "often", "usually")
    if before_particle or before_adjective or before_adverb:
        yield from slip(RATE, swap(span_of(word), span_of(after)))


def question_without_do(do: Token) -> Iterator[Slip]:
    if do.lower_ not in ("does", "did") or do.dep_ != "aux" or word_at(do, -1) == "" or do.head.tag_ != "VB":
        return
    if (subject := subject_of(do)) is not None and subject.left_edge.i == do.i + 1:
        yield from slip(RATE, drop(do), reinflect(do.head, "VBD" if do.lower_ == "did" else "VBZ"))


def do_in_indirect_question(verb: Token) -> Iterator[Slip]:
    subject = child(verb, "nsubj")
    if verb.tag_ not in ("VBD", "VBZ") or verb.pos_ != "VERB" or verb.dep_ != "ccomp" or subject is None:
        return
    start = phrase(subject)[0]
    if word_at(start, -1) in ("what", "where", "why", "how", "when") and subject.i < verb.i:
        yield from slip(RATE, add_before(start, "did" if verb.tag_ == "VBD" else "does"), put(verb, verb.lemma_))


def aspect(verb: Token) -> Iterator[Slip]:
    be, words = neighbour(verb, -1), {word.lower_ for word in verb.sent}
    if verb.tag_ == "VBG" and be is not None and be.dep_ == "aux" and be.lemma_ == "be":
        if be.tag_ in ("VBZ", "VBP") and words & {"now", "moment", "look", "listen"}:
            yield from slip(RATE, drop(be), put(verb, inflect(verb.lemma_, be.tag_)))
    elif verb.tag_ in ("VBZ", "VBP") and verb.pos_ == "VERB" and words & {"usually", "every", "never", "often"}:
        helper = "is" if verb.tag_ == "VBZ" else "am" if word_at(verb, -1) == "i" else "are"
        if word_at(verb, -1) in classes.SUBJECT_PRONOUNS and (gerund := inflect(verb.lemma_, "VBG")):
            yield from slip(RATE, put(verb, f"{helper} {gerund}"))


def missing_preposition(word: Token) -> Iterator[Slip]:
    follows_verb = word.i > 0 and word.nbor(-1).pos_ in ("VERB", "PRON", "NOUN", "ADJ")
    if word.lower_ in ("to", "for", "at", "of", "with", "about", "on") and word.pos_ == "ADP" and follows_verb:
        yield from slip(RATE / 10 * (word_at(word, 1) in classes.OBJECT_PRONOUNS | {"?", "."}), drop(word))


RULES = (
    linking_word,
    degree,
    double_negative,
    pronoun_case,
    have_for_be,
    order,
    question_without_do,
    do_in_indirect_question,
    aspect,
    missing_preposition,
)
