"""A verb with its auxiliaries, as it was written and as it should be."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from spacy.tokens import Span, Token

from bot.checkers.diagnosis.change import Change, plain
from bot.language import word_classes as classes
from bot.language.inflection import forms_of, intended_lemmas, lemmas_of, regular_form
from bot.language.syntax import FINITE_TAGS, HELPERS, SUBJECTS, helpers_of, neighbour

VERB_TAGS = ("VB", "VBZ", "VBD", "VBN", "VBG")
FORMS_OF_BE = {"be": "VB", "am": "VBZ", "is": "VBZ", "are": "VBZ", "was": "VBD", "were": "VBD", "been": "VBN"}
MODALS = classes.MODALS | {"cannot"}


class Shape(NamedTuple):
    """`time` is "present", "past", a modal, "to", "ing", or "participle" for one that stands alone."""

    time: str
    perfect: bool
    progressive: bool
    passive: bool

    @property
    def is_simple(self) -> bool:
        return not (self.perfect or self.progressive)


@dataclass(frozen=True)
class VerbGroup:
    """`tokens` are from the corrected text, and end with the main verb. "Not" and adverbs are left out."""

    tokens: tuple[Token, ...]
    old: tuple[str, ...]

    @property
    def verb(self) -> Token:
        return self.tokens[-1]

    @property
    def lemma(self) -> str:
        return verb_lemma(self.verb)

    @property
    def new(self) -> tuple[str, ...]:
        return tuple(map(plain, self.tokens))

    @property
    def keeps_verb(self) -> bool:
        return bool(self.old) and is_form_of(self.old[-1], self.lemma)

    @property
    def was(self) -> Shape:
        return _shape(self.old, self.lemma)

    @property
    def now(self) -> Shape:
        shape = _shape(self.new, self.lemma)
        is_past = len(self.tokens) == 1 and self.verb.tag_ == "VBD" and "VBD" in tags_of(self.new[0], self.lemma)
        return shape._replace(time="past") if is_past else shape  # "put" and "read" don't show it

    @property
    def quote(self) -> Span:
        doc, start, end = self.verb.doc, self.tokens[0].i, self.verb.i + 1
        start -= start > 0 and plain(doc[start]) != doc[start].lower_ and not doc[start - 1].whitespace_
        return doc[start : end + (end < len(doc) and doc[end].lower_ in ("n't", "n’t"))]


def verb_group(change: Change) -> VerbGroup | None:
    """None unless the change lies within one verb group."""
    changed = [token for token in change.target if not _is_filler(token)]
    written = [plain(token) for token in change.source if not _is_filler(token) and token.lower_ != "no"]
    anchor = changed[0] if changed else _verb_from(change.token)
    if anchor is None or not (_is_verb(anchor) or anchor.lower_ == "to") or not (changed or written):
        return None
    tokens = _group_around(anchor)
    if not _is_verb(tokens[-1]) or any(token not in tokens for token in changed):
        return None
    lemma = verb_lemma(tokens[-1])
    if not all(_is_helper(word) or word == "for" or is_form_of(word, lemma) for word in written):
        return None
    left = [plain(token) for token in tokens if token.i < change.target.start]
    right = [plain(token) for token in tokens if token.i >= change.target.end]
    return VerbGroup(tuple(tokens), (*left, *written, *right))


def changes_a_verb(change: Change) -> bool:
    """Many words are both noun and verb, and the tagger is least sure just where an -s was wrong."""
    word, written = change.token, change.source[0]
    word_classes = lemmas_of(min(change.old, change.new, key=len))
    if "VERB" not in word_classes or "NOUN" not in word_classes:
        return "VERB" in word_classes
    if change.before in ("i", "he", "she", "we", "they", "who") or change.new in classes.AUXILIARIES:
        return True
    if change.after in MODALS | {"is", "are", "was", "were"}:
        return False
    if word.pos_ in ("NOUN", "PROPN"):
        return written.pos_ == "VERB" and not any(other.tag_ in FINITE_TAGS for other in word.sent)
    return word.pos_ == "VERB" or written.pos_ == "VERB"


def verb_lemma(token: Token) -> str:
    lemmas = lemmas_of(plain(token)).get("VERB", ())
    return token.lemma_ if token.lemma_ in lemmas or not lemmas else lemmas[0]


def is_form_of(word: str, lemma: str) -> bool:
    return word == lemma or bool(tags_of(word, lemma)) or lemma in intended_lemmas(word).get("VERB", ())


def tags_of(word: str, lemma: str) -> set[str]:
    """The forms of the verb that the word can be. All present forms of "be" count as VBZ."""
    if lemma == "be" and word in FORMS_OF_BE:
        return {FORMS_OF_BE[word]}
    return {
        tag
        for tag in VERB_TAGS
        if word in (forms_of(lemma, tag) or (lemma if tag == "VB" else regular_form(lemma, tag),))
    }


def word_before(token: Token) -> Token | None:
    """Looks past "not" and adverbs."""
    other = neighbour(token, -1)
    while other is not None and _is_filler(other):
        other = neighbour(other, -1)
    return other


def _is_filler(token: Token) -> bool:
    return plain(token) == "not" or (token.tag_ == "RB" and plain(token) not in ("there", "here", "home", "back"))


def _is_helper(word: str) -> bool:
    return word in classes.AUXILIARIES or word == "to"


def _is_verb(token: Token) -> bool:
    return token.tag_.startswith(("VB", "MD")) or plain(token) in classes.BE_FORMS


def _verb_from(token: Token) -> Token | None:
    return next((other for other in token.doc[token.i : token.i + 4] if not _is_filler(other)), None)


def _group_around(anchor: Token) -> list[Token]:
    tokens = [anchor]
    while (after := _served_by(tokens[-1])) is not None:
        tokens.append(after)
    while (before := _helper_of(tokens[0])) is not None:
        tokens.insert(0, before)
    return tokens


def _served_by(helper: Token) -> Token | None:
    after = neighbour(helper, 1)
    after = _verb_from(after) if after is not None else None
    if after is not None and _serves(helper, after):
        return after
    if helper.dep_ in HELPERS:
        return next((verb for verb in (*helpers_of(helper.head), helper.head) if _helper_of(verb) == helper), None)
    return None


def _helper_of(verb: Token) -> Token | None:
    before = word_before(verb)
    if before is not None and _serves(before, verb):
        return before
    # In a question the subject stands between them.
    predicate = verb.head if verb.dep_ in HELPERS else verb
    earlier = [helper for helper in helpers_of(predicate) if helper.i < verb.i]
    subjects = [word for word in predicate.children if word.dep_ in (*SUBJECTS, "expl") and word.i < verb.i]
    is_inverted = bool(earlier and subjects) and earlier[-1].i < subjects[-1].i
    return earlier[-1] if is_inverted and _serves(earlier[-1], verb) else None


def _serves(helper: Token, verb: Token) -> bool:
    word = plain(helper)
    if not _is_helper(word) or not (_is_verb(verb) or (word != "to" and verb.tag_ == "JJ" and word in ("has", "have"))):
        return False
    tags = tags_of(plain(verb), verb_lemma(verb))
    if word in classes.BE_FORMS:
        return bool(tags & {"VBG", "VBN"})
    return "VBN" in tags if word in classes.HAVE_FORMS else "VB" in tags


def _shape(words: Sequence[str], lemma: str) -> Shape:
    words = [word for word in words if word != "for"] or [""]
    lemmas = [*(next(iter(lemmas_of(word).get("VERB", ())), word) for word in words[:-1]), lemma]
    tags = [tags_of(word, own) for word, own in zip(words, lemmas, strict=True)]
    after_be = [later for word, later in zip(words, tags[1:], strict=False) if word in classes.BE_FORMS]
    times = {"VB": "present", "VBZ": "present", "VBD": "past", "VBG": "ing", "VBN": "participle"}
    time = next((times[tag] for tag in VERB_TAGS if tag in tags[0]), "past" if words[0].endswith("ed") else "")
    return Shape(
        time=words[0] if words[0] in MODALS or words[0] == "to" else time,
        perfect=any(word in classes.HAVE_FORMS for word in words[:-1]),
        progressive=any("VBG" in later for later in after_be),
        passive=any("VBN" in later for later in after_be),
    )
