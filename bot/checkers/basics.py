"""Beginners' errors that the words alone prove, and that the spotter is too often unsure of."""

from collections.abc import Iterator

from spacy.tokens import Doc, Token

from bot.checkers.finding import UNDIAGNOSED, Context, Finding, Kind
from bot.language import word_classes as classes
from bot.language.edits import Edit, opens_sentence, replace_words
from bot.language.syntax import SUBJECTS, child, word_at

# Low enough that a surer fix for the same word ("didn't") wins.
CONFIDENCE = 0.55
BEFORE_A_CLAUSE = frozenset("think thought guess believe hope because if when although".split())


def check_basics(doc: Doc, context: Context) -> Iterator[Finding]:
    for token in doc:
        for rule in (_he_dont, _many_uncountable, _peoples, _missing_it):
            if edit := rule(token):
                yield Finding(*edit, Kind.SENTENCE_STRUCTURE, UNDIAGNOSED, CONFIDENCE)


def _he_dont(do: Token) -> Edit | None:
    if do.lower_ != "do" or word_at(do, 1) not in ("n't", "n’t", "nt") or word_at(do, -1) not in ("he", "she", "it"):
        return None
    subject = do.nbor(-1)
    # "It" may end a longer subject ("people who use it don't"), and any of them may follow "and".
    if word_at(do, -2) in ("and", "or") or (subject.lower_ == "it" and not opens_sentence(subject)):
        return None
    right = "didn't" if any(word.lower_ in ("yesterday", "ago") for word in do.sent) else "doesn't"
    return replace_words(do.doc[do.i : do.i + 2], right.replace("'", "’") if "’" in do.nbor().text else right)


def _many_uncountable(many: Token) -> Edit | None:
    noun = many.head
    if many.lower_ != "many" or noun.i <= many.i or noun.lower_.removesuffix("s") not in classes.UNCOUNTABLE_NOUNS:
        return None
    if noun.dep_ == "compound" or word_at(many, 1) in ("of", "a") or word_at(noun, 1) == "-" or _begins_compound(noun):
        return None
    wants_much = word_at(many, -1) in ("how", "too", "so", "as", "very", "not", "that")
    return replace_words(many.doc[many.i : many.i + 1], "much" if wants_much else "a lot of")


def _begins_compound(noun: Token) -> bool:
    return noun.i + 1 < len(noun.doc) and noun.nbor().pos_ in ("NOUN", "PROPN")


def _peoples(noun: Token) -> Edit | None:
    """The plural is right only for nations, which shows in an adjective or an "of"."""
    is_counted = word_at(noun, -1) in ("many", "some", "much", "of", "few") and word_at(noun, -2) not in ("the", "its")
    if noun.text != "peoples" or not is_counted or word_at(noun, 1) in ("of", "and", "'", "’"):
        return None
    return replace_words(noun.doc[noun.i : noun.i + 1], "people")


def _missing_it(be: Token) -> Edit | None:
    if be.lower_ not in ("is", "was") or be.dep_ != "cop" or word_at(be, -1) not in BEFORE_A_CLAUSE:
        return None
    # In "the one that I think is best" and "what I believe is this", the subject came earlier.
    earlier = be.doc[be.sent.start : be.i - 1]
    may_be_subject = any(word.tag_[0] == "W" or word.lower_ == "that" for word in earlier)
    if be.nbor(-1).pos_ != "SCONJ" and (may_be_subject or any(word.pos_ in ("NOUN", "PROPN") for word in earlier[-3:])):
        return None
    has_subject = child(be.head, "expl", *SUBJECTS) is not None
    return None if has_subject else replace_words(be.doc[be.i : be.i + 1], f"it {be.lower_}")
