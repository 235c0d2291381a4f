"""A verb that doesn't match its subject."""

from spacy.tokens import Span, Token

from bot.checkers.diagnosis.change import Change, plain
from bot.checkers.diagnosis.clauses import LONGEST_QUOTE, quote_noun
from bot.checkers.diagnosis.point import Point, point
from bot.checkers.diagnosis.verb_group import changes_a_verb, tags_of, verb_lemma, word_before
from bot.language import word_classes as classes
from bot.language.syntax import child, neighbour, subject_of, word_at

PLURAL_PRONOUNS = frozenset("we they us them these those both many few several others people police".split())
SINGULAR_PRONOUNS = frozenset("he she it this that one".split())
EVERYONE = frozenset(f"{start}{end}" for start in ("every", "some", "any", "no") for end in ("one", "body", "thing"))
PARTS = frozenset("lot lots most some all half majority percent % rest none any plenty couple".split())
BE_BY_TENSE = ({"am", "is", "are"}, {"was", "were"})


def agreement(change: Change) -> Point | None:
    if change.new in classes.MODALS and change.old == f"{change.new}s":
        return point("agreement:modal")
    if not change.is_one_for_one or not _differs_in_person(change):
        return None
    if change.new not in classes.AUXILIARIES and _follows_be(change.token):
        return None  # the verb is wrong in more than its person
    verb, is_singular = change.token, change.new.endswith("s")
    subject = _subject(verb)
    if subject is None and verb.tag_ == "VB" and _subject(change.source[0]) is None:
        return None
    is_be = verb.lemma_ == "be" or change.after == "been"
    if "there" in (change.before, change.after) and is_be and (subject is None or subject.i > verb.i):
        return _there_is(subject, is_singular)
    if subject is not None and subject.lower_ in ("i", "you") and child(subject, "conj") is None:
        return point("agreement:i-and-you", subject="I" if subject.lower_ == "i" else subject, verb=verb.lemma_)
    # Where the corrected text's parse names no subject that fits, the written text's may.
    written = change.source[0]
    for owner, noun in ((verb, subject), (written, _subject(written)), (verb, _before_relative(verb))):
        if noun is not None and (found := (_singular if is_singular else _plural)(noun, owner)):
            return found
    return point("agreement:subject-and-verb", number="singular" if is_singular else "plural")


def number_of(noun: Token) -> str:
    """Empty where the word doesn't show it."""
    if noun.tag_ in ("NNS", "NNPS") or noun.lower_ in PLURAL_PRONOUNS:
        return "plural"
    return "singular" if noun.tag_ in ("NN", "NNP") or noun.lower_ in SINGULAR_PRONOUNS | EVERYONE else ""


def _follows_be(verb: Token) -> bool:
    before = word_before(verb)
    return before is not None and plain(before) in classes.BE_FORMS and before.head == verb


def _differs_in_person(change: Change) -> bool:
    pair = {change.old, change.new}
    if len(pair) == 1 or any(pair <= forms for forms in BE_BY_TENSE):
        return len(pair) == 2
    lemma = verb_lemma(change.token)
    return (
        changes_a_verb(change)
        and lemma != "be"
        and lemma in pair
        and any("VBZ" in tags_of(word, lemma) for word in pair)
    )


def _subject(verb: Token) -> Token | None:
    before = word_before(verb)
    if (
        before is not None
        and before.lower_ in classes.SUBJECT_PRONOUNS
        and before.dep_ not in ("conj", "obj", "obl", "nmod")
    ):
        return before
    subject = subject_of(verb)
    if subject is not None and subject.lower_ in ("who", "which", "that") and subject.tag_ != "DT":
        clause = subject.head
        return clause.head if clause.dep_ == "acl:relcl" else None
    return subject


def _before_relative(verb: Token) -> Token | None:
    """In "a series of films that end badly", the parse may give the clause to "series"."""
    relative = word_before(verb)
    noun = neighbour(relative, -1) if relative is not None and relative.lower_ in ("who", "which", "that") else None
    return noun if noun is not None and noun.pos_ in ("NOUN", "PROPN") else None


def _there_is(subject: Token | None, is_singular: bool) -> Point:
    noun = _counted(subject) if subject is not None else None
    number = "singular" if is_singular else "plural"
    return point(
        "agreement:there-is", noun=noun if noun is not None and number_of(noun) == number else "", number=number
    )


def _counted(subject: Token) -> Token:
    """In "a lot of people", it is "people" that the verb matches."""
    whole = child(subject, "nmod")
    return whole if whole is not None and subject.lower_ in PARTS and word_at(subject, 1) == "of" else subject


def _singular(subject: Token, verb: Token) -> Point | None:
    each = next((word for word in (subject, *subject.lefts) if word.lower_ in EVERYONE | {"each", "every"}), None)
    if each is not None:
        return point("agreement:everyone", word=each)
    is_gerund = subject.tag_ == "VBG" or (subject.dep_ == "csubj" and subject.lower_.endswith("ing"))
    if is_gerund:
        return point("agreement:activity-subject", subject=subject)
    noun = _counted(subject)
    if noun.lower_ in classes.UNCOUNTABLE_NOUNS:
        return point("agreement:uncountable-subject", subject=noun)
    if number_of(noun) != "singular" or _joined_to(noun) is not None:
        return None
    if (other := _distractor(noun, verb, "plural")) is not None:
        return point("agreement:long-subject", subject=quote_noun(noun), other=other, number="singular")
    if verb.lemma_ == "be":
        return point("agreement:be", subject=_quote(noun), number="singular")
    return point("agreement:third-person-s", subject=_quote(noun), verb=verb_lemma(verb))


def _plural(subject: Token, verb: Token) -> Point | None:
    second = _joined_to(subject)
    if second is not None and number_of(subject) != "plural":
        return point("agreement:joined-subjects", first=subject, second=second)
    noun = _counted(subject)
    if noun.lower_ in ("people", "police", "children"):
        return point("agreement:people", subject=noun)
    if number_of(noun) != "plural":
        return None
    if (other := _distractor(noun, verb, "singular")) is not None:
        return point("agreement:long-subject", subject=quote_noun(noun), other=other, number="plural")
    if verb.lemma_ == "be":
        return point("agreement:be", subject=_quote(noun), number="plural")
    return point("agreement:plural-subject", subject=_quote(noun))


def _joined_to(noun: Token) -> Token | None:
    return next((other for other in noun.conjuncts if any(plain(word) == "and" for word in other.lefts)), None)


def _distractor(subject: Token, verb: Token, number: str) -> Token | None:
    """A noun of the other number that stands nearer to the verb."""
    before = word_before(verb)
    is_inside = before is not None and before.pos_ in ("NOUN", "PROPN") and subject.is_ancestor(before)
    return before if is_inside and before is not None and number_of(before) == number else None


def _quote(noun: Token) -> Span:
    quote = quote_noun(noun)
    return quote if len(quote) < LONGEST_QUOTE else noun.doc[noun.i : noun.i + 1]
