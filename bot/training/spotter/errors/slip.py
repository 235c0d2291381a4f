"""What every kind of generated error is made of."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from spacy.tokens import Span, Token

from bot.language.edits import Edit, delete_words, insert_words, mid_sentence_form, replace_words
from bot.language.inflection import inflect


class Slip(NamedTuple):
    """A possible error. `rate` is how often a learner makes it, given the chance."""

    rate: float
    edits: tuple[Edit, ...]


SlipRule = Callable[[Token], Iterator[Slip]]


def slip(rate: float, *edits: Edit | None) -> Iterator[Slip]:
    """Yields nothing if one of the edits could not be made."""
    if None not in edits:
        yield Slip(rate, tuple(edit for edit in edits if edit))


def span_of(token: Token) -> Span:
    return token.doc[token.i : token.i + 1]


def put(token: Token, words: str | None) -> Edit | None:
    if words is None or words == token.lower_:
        return None
    edit = replace_words(span_of(token), words)
    return edit._replace(replacement=f" {words}") if is_clitic(token) else edit


def drop(token: Token) -> Edit | None:
    if token.i + 1 < len(token.doc) and is_clitic(token.nbor()):
        return None
    return Edit(token.idx, token.idx + len(token), "") if is_clitic(token) else delete_words(span_of(token))


def add_before(token: Token, words: str) -> Edit | None:
    return None if is_clitic(token) else insert_words(token.doc, token.i, words)


def add_after(token: Token, words: str) -> Edit | None:
    end = token.idx + len(token)
    return None if token.i + 1 < len(token.doc) and is_clitic(token.nbor()) else Edit(end, end, f" {words}")


def reinflect(token: Token, tag: str) -> Edit | None:
    return put(token, inflect(token.lemma_, tag))


def swap(first: Span, second: Span) -> Edit | None:
    """The spans must be neighbours."""
    if first.end != second.start or not first[-1].whitespace_ or is_clitic(first[0]):
        return None
    if second.end < len(second.doc) and is_clitic(second.doc[second.end]):
        return None
    moved = mid_sentence_form(first[0]) + first.text[len(first[0]) :]
    whole = first.doc[first.start : second.end]
    words = f"{second.text} {moved}"
    return replace_words(whole, words) if first[0].is_sent_start else Edit(whole.start_char, whole.end_char, words)


def is_clitic(token: Token) -> bool:
    return token.i > 0 and not token.nbor(-1).whitespace_ and token.nbor(-1).text[-1].isalnum() and not token.is_punct
