"""Questions about the clause that a word stands in."""

from spacy.tokens import Span, Token

from bot.checkers.diagnosis.change import plain
from bot.language import word_classes as classes
from bot.language.syntax import FINITE_TAGS, SUBJECTS, child, helpers_of, noun_phrase_start, predicate_of, subject_of

CLAUSES = ("ROOT", "ccomp", "advcl", "acl:relcl", "advcl:relcl", "parataxis", "csubj")
NEGATIVE_WORDS = frozenset("not never no nobody nothing without hardly neither nor cannot".split())
LONGEST_QUOTE = 5


def quote_noun(noun: Token) -> Span:
    """The noun with the words that lead up to it: "my little brother"."""
    start = noun_phrase_start(noun).i
    end = max([noun.i, *(part.i for part in noun.rights if part.dep_ == "flat")]) + 1
    return noun.doc[start if end - start <= LONGEST_QUOTE else noun.i : end]


def clause_of(token: Token) -> Token:
    """The predicate of the nearest clause that has a tense of its own."""
    return next(word for word in (token, *token.ancestors) if word.head == word or finite_verb(word) is not None)


def finite_verb(predicate: Token) -> Token | None:
    if predicate.dep_ in ("aux", "aux:pass", "cop"):
        return None
    return next((verb for verb in (*helpers_of(predicate), predicate) if verb.tag_ in FINITE_TAGS), None)


def own_words(verb: Token) -> list[Token]:
    """The words of the verb's clause, without those of the clauses inside it."""
    clause = clause_of(predicate_of(verb))
    return [word for word in clause.subtree if clause_of(word) == clause]


def opener(verb: Token) -> str:
    """The conjunction that begins the verb's clause, such as "if" or "when"."""
    predicate = predicate_of(verb)
    first = next((word for word in predicate.lefts if word.dep_ == "mark" or word.tag_ == "WRB"), None)
    if first is None:
        shares_subject = predicate.dep_ == "conj" and child(predicate, *SUBJECTS) is None
        return opener(predicate.head) if shares_subject else ""
    lead = predicate.doc[max(0, first.i - 2) : first.i + 2].text.lower()
    return next((phrase for phrase in ("as soon as", "in case", "as if") if phrase in lead), first.lower_)


def is_negative(token: Token) -> bool:
    clause = clause_of(token)
    return any(plain(word) in NEGATIVE_WORDS and word.i < token.i for word in own_words(clause))


def is_inverted(verb: Token) -> bool:
    """The auxiliary stands before the subject, as in a question."""
    predicate = predicate_of(verb)
    subject, finite = child(predicate, "expl") or subject_of(predicate), finite_verb(predicate)
    return subject is not None and finite is not None and finite.i < subject.i and plain(finite) in classes.AUXILIARIES


def is_question(token: Token) -> bool:
    """Chat often has no question mark."""
    clause = clause_of(token)
    first = own_words(clause)[0]
    opens_as_one = plain(first) in classes.WH_WORDS | classes.AUXILIARIES
    return "?" in token.sent.text or (opens_as_one and is_inverted(clause))
