"""Character edits that leave a text well spaced and well cased."""

from collections.abc import Iterable
from typing import NamedTuple, Protocol

from spacy.tokens import Doc, Span, Token

from bot.language.lexicon import lexicon


class Edit(NamedTuple):
    start: int
    end: int
    replacement: str


class EditLike(Protocol):
    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...
    @property
    def replacement(self) -> str: ...


def apply_edits(text: str, edits: Iterable[EditLike]) -> str:
    """The edits must not overlap."""
    pieces, position = [], 0
    for edit in sorted(edits, key=lambda edit: (edit.start, edit.end)):
        pieces += [text[position : edit.start], edit.replacement]
        position = edit.end
    return "".join([*pieces, text[position:]])


def overlap(first: EditLike, second: EditLike) -> bool:
    """Two insertions at one place overlap; an insertion at the edge of another edit does not."""
    return (first.start, first.end) == (second.start, second.end) or (
        first.start < second.end and second.start < first.end
    )


def capitalise(text: str) -> str:
    return text[:1].upper() + text[1:]


def match_case(word: str, model: str) -> str:
    if model.isupper() and sum(map(str.isalpha, model)) > 1:
        return word.upper()
    return capitalise(word) if model[:1].isupper() else word


def opens_sentence(token: Token) -> bool:
    while token.i > 0 and not token.is_sent_start:
        token = token.nbor(-1)
        if any(character.isalnum() for character in token.text):
            return False
    return True


def mid_sentence_form(token: Token) -> str:
    """How a sentence's first word is written once it is no longer first."""
    # The tagger takes many a first word for a name, just for its capital.
    begins_name = token.tag_.startswith("NNP") and token.doc[token.i + 1 : token.i + 2].text.istitle()
    is_name = begins_name or lexicon().is_name(token.text) or token.text not in lexicon()
    keeps_capital = is_name or not token.text[1:].islower()
    return token.text if keeps_capital and token.text != "A" else token.lower_


def replace_words(span: Span, words: str) -> Edit:
    """An empty `words` deletes the span."""
    if not words:
        return delete_words(span)
    keeps_case = span[0].text.rstrip(".") != "I" or opens_sentence(span[0])
    return Edit(span.start_char, span.end_char, match_case(words, span.text) if keeps_case else words)


def delete_words(span: Span) -> Edit:
    doc = span.doc
    following = doc[span.end] if span.end < len(doc) else None
    if following is not None and opens_sentence(span[0]) and span.text[0].isupper() and following.is_lower:
        return Edit(span.start_char, following.idx + len(following), capitalise(following.text))
    space_before = span.start > 0 and bool(doc[span.start - 1].whitespace_)
    if following is not None and span[-1].whitespace_ and (space_before or not _follows_word(span[0])):
        return Edit(span.start_char, following.idx, "")
    return Edit(span.start_char - space_before, span.end_char, "")


def insert_words(doc: Doc, index: int, words: str) -> Edit:
    """Puts `words` before the token at `index`, or at the end for `len(doc)`."""
    if index == len(doc) or (index > 0 and not opens_sentence(doc[index]) and _attaches_left(doc[index])):
        end = doc[index - 1].idx + len(doc[index - 1])
        return Edit(end, end, f" {words}")
    token = doc[index]
    if opens_sentence(token) and token.text[0].isupper():
        return Edit(token.idx, token.idx + len(token), f"{capitalise(words)} {mid_sentence_form(token)}")
    return Edit(token.idx, token.idx, f"{words} ")


def _follows_word(token: Token) -> bool:
    return token.i > 0 and token.nbor(-1).text[-1].isalnum()


def _attaches_left(token: Token) -> bool:
    """False after an opening bracket or quote, where the new word must go with the token instead."""
    return not token.nbor(-1).is_space and (bool(token.nbor(-1).whitespace_) or not token.text[0].isalnum())
