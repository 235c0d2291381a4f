"""What the rules are made of."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from spacy.tokens import Span, Token

from bot.checkers.diagnosis.time_words import PAST
from bot.checkers.finding import UNDIAGNOSED
from bot.language import word_classes as classes
from bot.language.edits import Edit, replace_words
from bot.language.inflection import lemmas_of
from bot.language.syntax import neighbour, word_at

SUBJECT_OF = {"me": "I", "him": "he", "her": "she", "us": "we", "them": "they", "you": "you", "it": "it"}
OBJECT_OF = {subject.lower(): other for other, subject in SUBJECT_OF.items()}
ANY_WORD = "*"
NOT = ("not", "n't", "n’t")
CLAUSE_OPENERS = frozenset("and but so because when if then sorry yes yesterday today now think".split())


@dataclass(frozen=True)
class Fix:
    """The diagnosis explains it, unless it has a `rule` of its own."""

    edit: Edit
    rule: str = UNDIAGNOSED
    facts: Mapping[str, str] = field(default_factory=dict)


Test = Callable[[Token], Fix | None]


@dataclass(frozen=True)
class Rule:
    """`test` is tried on each of the `triggers`."""

    triggers: frozenset[str]
    test: Test


def on(*triggers: str | Iterable[str]) -> Callable[[Test], Rule]:
    words = frozenset(word for each in triggers for word in (each.split() if isinstance(each, str) else each))
    return lambda test: Rule(words, test)


def stretch(first: Token, last: Token | None = None) -> Span:
    return first.doc[first.i : (first if last is None else last).i + 1]


def rewrite(first: Token, last: Token, words: str) -> Edit:
    """A short form that is spelt out gets its space back: "I've seen" → "I saw"."""
    edit = replace_words(stretch(first, last), words.replace("'", "’") if "’" in first.sent.text else words)
    if first.text[0] in "'’" and words and words[0] != "'":
        return edit._replace(replacement=f" {words}")
    return edit


def fix(first: Token, last: Token, words: str, rule: str = UNDIAGNOSED, **facts: str) -> Fix:
    said = {"wrong": stretch(first, last).text, "right": words} if rule != UNDIAGNOSED else {}
    return Fix(rewrite(first, last, words), rule, said | facts)


def tag_at(token: Token, offset: int) -> str:
    other = neighbour(token, offset)
    return other.tag_ if other is not None else ""


def ends_phrase(token: Token) -> bool:
    """No noun, adjective or hyphen follows."""
    return not tag_at(token, 1).startswith(("NN", "JJ", "HYPH", "CD", "POS")) and word_at(token, 1) != "-"


def ends_clause(token: Token) -> bool:
    after = neighbour(token, 1)
    return after is None or after.is_space or after.text[0] in ".,!?;" or after.lower_ in ("and", "but", "because")


def opens_clause(token: Token) -> bool:
    return bool(token.is_sent_start) or word_at(token, -1) in CLAUSE_OPENERS | {","}


def is_base_verb(token: Token | None) -> bool:
    if token is None or token.lower_ in classes.AUXILIARIES - {"have", "do", "be"}:
        return False
    return token.lower_ in lemmas_of(token.text).get("VERB", ())


def is_third_person(subject: Token) -> bool:
    if any(word.dep_ == "conj" for word in subject.rights):
        return False
    return subject.lower_ in ("he", "she", "it", "this", "that") or subject.tag_ in ("NN", "NNP")


def present_be(subject: Token) -> str:
    return "am" if subject.lower_ == "i" else "is" if is_third_person(subject) else "are"


def past_be(subject: Token) -> str:
    return "were" if present_be(subject) == "are" else "was"


def tells_of_past(token: Token) -> bool:
    return PAST.search(token.sent.text) is not None or any(word.tag_ == "VBD" for word in token.sent)
