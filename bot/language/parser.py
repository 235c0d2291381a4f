"""Turns text into a spaCy Doc with sentences, tags, lemmas and Universal Dependencies."""

import re
from pathlib import Path
from typing import cast

import numpy as np
import spacy
from spacy.language import Language
from spacy.tokens import Doc, Token
from thinc.api import NumpyOps
from thinc.types import Ints2d

from bot.language.inflection import lemma_of
from bot.language.resources import MODELS
from bot.language.verbatim import verbatim_spans

SENTENCE_END = re.compile(r"[.!?]+")
CLOSERS = frozenset(")]”’")
# Run-on text is cut here, so that no sentence outgrows the language model's window.
MAX_SENTENCE_TOKENS = 100


def load_parser(path: Path = MODELS / "parser") -> Language:
    nlp = spacy.load(path)
    use_numpy_blas(nlp)
    nlp.add_pipe("akapen_sentences", first=True)
    nlp.add_pipe("akapen_lemmas")
    return nlp


def use_numpy_blas(nlp: Language) -> None:
    """NumPy's OpenBLAS multiplies matrices over twice as fast as the BLIS that Thinc bundles."""
    ops = NumpyOps(use_blis=False)
    for _, component in nlp.pipeline:
        for layer in component.model.walk() if hasattr(component, "model") else ():
            layer.ops = ops


@Language.component("akapen_sentences")
def split_sentences(doc: Doc) -> Doc:
    """Splits at stops and line breaks only: a parser left to choose splits where a learner's grammar breaks."""
    _merge_verbatim(doc)
    ended, length = True, 0
    marks = np.full(len(doc), -1)
    for token in doc:
        starts = token.i == 0 or (
            not token.is_space and (ended or length >= MAX_SENTENCE_TOKENS) and not _trails(token)
        )
        starts = starts or length >= 2 * MAX_SENTENCE_TOKENS
        if starts:
            marks[token.i] = 1
            ended, length = False, 0
        length += 1
        ended = ended or "\n" in token.text or _ends_sentence(token)
    # In one go: setting `is_sent_start` scans the whole Doc each time.
    return doc.from_array(["SENT_START"], cast(Ints2d, marks.astype(np.uint64))) if len(doc) else doc


@Language.component("akapen_lemmas")
def add_lemmas(doc: Doc) -> Doc:
    for token in doc:
        if token.is_space:  # the treebanks have none, so the model's guess is noise
            token.tag_, token.pos_ = "_SP", "SPACE"
            token.dep_ = "ROOT" if token.dep_ == "ROOT" else "dep"
        token.lemma_ = lemma_of(token.text, token.tag_)
    return doc


def _merge_verbatim(doc: Doc) -> None:
    spans = [doc.char_span(start, end, alignment_mode="expand") for start, end in verbatim_spans(doc.text)]
    if long_spans := [span for span in spans if span is not None and len(span) > 1]:
        with doc.retokenize() as retokenizer:
            for span in spacy.util.filter_spans(long_spans):
                retokenizer.merge(span)


def _ends_sentence(token: Token) -> bool:
    if not SENTENCE_END.fullmatch(token.text):
        return False
    following = token.doc[token.i + 1 : token.i + 3].text
    is_pause = token.text.startswith("..") and not following[:1].isupper()
    is_quoted_speech = bool(re.match(r"""["”'’)] [a-z]""", following))
    return not (is_pause or is_quoted_speech)


def _trails(token: Token) -> bool:
    """Closing marks and emoji stay with the sentence before them."""
    is_closing_quote = token.text in "\"'" and not token.nbor(-1).whitespace_
    is_symbol = not token.is_punct and not any(character.isalnum() for character in token.text)
    return token.text in CLOSERS or is_closing_quote or is_symbol or bool(SENTENCE_END.fullmatch(token.text))
