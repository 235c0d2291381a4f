"""Small questions about a Universal Dependencies parse."""

from spacy.tokens import Span, Token

SUBJECTS = ("nsubj", "nsubj:pass", "csubj")
HELPERS = ("aux", "aux:pass", "cop")
FINITE_TAGS = ("VBZ", "VBP", "VBD", "MD")
DETERMINERS = ("det", "nmod:poss", "nummod")


def child(token: Token, *relations: str) -> Token | None:
    return next((dependent for dependent in token.children if dependent.dep_ in relations), None)


def phrase(token: Token) -> Span:
    return token.doc[token.left_edge.i : token.right_edge.i + 1]


def predicate_of(verb: Token) -> Token:
    """Auxiliaries and "be" hang from the word that they serve."""
    return verb.head if verb.dep_ in HELPERS else verb


def helpers_of(predicate: Token) -> list[Token]:
    return [dependent for dependent in predicate.children if dependent.dep_ in HELPERS]


def subject_of(verb: Token) -> Token | None:
    predicate = predicate_of(verb)
    subject = child(predicate, *SUBJECTS)
    if subject is None and predicate.dep_ == "conj":
        return subject_of(predicate.head)
    return subject


def noun_phrase_start(noun: Token) -> Token:
    """The first word of the noun's determiners and modifiers: where an article would go."""
    modifiers = [left for left in noun.lefts if left.dep_ in (*DETERMINERS, "amod", "compound")]
    return modifiers[0].left_edge if modifiers else noun


def neighbour(token: Token, offset: int) -> Token | None:
    index = token.i + offset
    return token.doc[index] if 0 <= index < len(token.doc) else None


def word_at(token: Token, offset: int) -> str:
    other = neighbour(token, offset)
    return other.lower_ if other is not None else ""
