"""Cuts a sentence into the grammar's words, each with the tagger's chances for its tags."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np
import srsly  # type: ignore[import-untyped]
from numpy.typing import NDArray
from spacy.tokens import Span, Token

from bot.language.resources import MODELS
from bot.language.verbatim import VERBATIM
from bot.language.words import PLAIN_MARKS

TAGGER = MODELS / "parser" / "tagger"
LEAST_CHANCE = 1e-5
NEGATIONS = ("n't", "nt")
BRACKETS = {"(": ")", "[": "]"}
# Quotation marks, emoji and the like are passed over.
MARK = re.compile(r"[,;:&$£€¥%/]|[.!?…]+|[-–—]+")
STOP = re.compile(r"[.!?…]+")
SMILEY = re.compile(r"[:;=]-?[()DPp3]+|<3|[xX]D")


@dataclass(frozen=True)
class Leaf:
    """One leaf: "can't", "well-known". Two: "I'm". `word` is in lower case, and without its "n't"."""

    span: Span
    word: str
    chances: Mapping[str, float]
    is_negated: bool = False
    # Its place among the sentence's quotations; 0 outside them.
    quotation: int = 0

    @property
    def is_word(self) -> bool:
        return any(map(str.isalnum, self.word))


@cache
def _tagger() -> tuple[list[str], NDArray[np.float32], NDArray[np.float32]]:
    """spaCy keeps only each word's best tag, so its last layer is run again for the others."""
    layer = next(params for params in srsly.read_msgpack(TAGGER / "model")["params"] if "W" in params)
    return srsly.read_json(TAGGER / "cfg")["labels"], layer["W"], layer["b"]


def _chances(sentence: Span) -> list[dict[str, float]]:
    tags, weights, bias = _tagger()
    scores = np.asarray(sentence.doc.tensor[sentence.start : sentence.end]) @ weights.T + bias
    scores = np.exp(scores - scores.max(axis=1, keepdims=True))
    rows = (scores / scores.sum(axis=1, keepdims=True)).tolist()
    return [{tag: chance for tag, chance in zip(tags, row, strict=True) if chance > LEAST_CHANCE} for row in rows]


def leaves_of(sentence: Span) -> list[Leaf]:
    """What stands in brackets is left out, unless it is the whole sentence. A run of stops is one leaf."""
    tokens, chances = list(sentence), _chances(sentence)
    texts = [token.lower_.translate(PLAIN_MARKS) for token in tokens]
    leaves: list[Leaf] = []
    quotations, is_quoted, following = 0, False, 0
    for first, text in enumerate(texts):
        if first < following:
            continue
        following = first + 1
        if text in BRACKETS and BRACKETS[text] in texts[first:]:
            closed = texts.index(BRACKETS[text], first) + 1
            if any(map(str.isalnum, "".join(texts[:first] + texts[closed:]))):
                following = closed
        elif text == '"':
            is_quoted = not is_quoted
            quotations += is_quoted
        elif _is_read(tokens[first], text, chances[first]):
            following = _compound_end(tokens, texts, first)
            word, tags = "".join(texts[first:following]), chances[following - 1]
            if following > first + 1:
                tags = _compound_chances(tags)
            elif VERBATIM.fullmatch(tokens[first].text):
                tags = {"NNP": 1.0}
            is_negated = not tokens[following - 1].whitespace_ and "".join(texts[following:][:1]) in NEGATIONS
            following += is_negated
            leaf = Leaf(sentence[first:following], _plain(word), tags, is_negated, quotations * is_quoted)
            if not (leaves and STOP.fullmatch(word) and STOP.fullmatch(leaves[-1].word)):
                leaves.append(leaf)
    return leaves


def _is_read(token: Token, text: str, chances: Mapping[str, float]) -> bool:
    if text == "'":
        return chances.get("POS", 0) > 0.3
    return bool(MARK.fullmatch(text)) or (any(map(str.isalnum, text)) and not SMILEY.fullmatch(token.text))


def _plain(word: str) -> str:
    if STOP.fullmatch(word):
        return "?" if "?" in word else "!" if "!" in word else "." if word == "." else "..."
    if word == "i.":  # the tokeniser takes it for an initial
        return "i"
    return "-" if not word.strip("-–—") else word


def _compound_end(tokens: list[Token], texts: list[str], first: int) -> int:
    end = first + 1
    while (
        end + 1 < len(tokens)
        and (texts[end] in ("-", "/") or (texts[end] == "–" and texts[end + 1][0].isdigit()))
        and not (tokens[end - 1].whitespace_ or tokens[end].whitespace_)
        and texts[end - 1][-1].isalnum()
        and texts[end + 1][0].isalnum()
    ):
        end += 2
    return end


def _compound_chances(last_part: Mapping[str, float]) -> dict[str, float]:
    """Nearly any compound can be an adjective or a noun."""
    kept = {tag: chance for tag, chance in last_part.items() if tag[:2] in ("NN", "VB", "RB", "CD")}
    return {"NN": 0.1} | kept | {"JJ": 0.6}
