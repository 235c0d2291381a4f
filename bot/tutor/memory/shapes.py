"""Finds a construction in a parsed sentence.

A shape is a row of slots. A slot lists its choices between bars: a word, a Penn Treebank TAG, an @lemma, or two of
these, as "@face&VB". "_" is any word. "~be" after the choices rules out a lemma. "?" or "*" at the end is as in a
regular expression.
"""

import re
from dataclasses import dataclass
from functools import lru_cache

from spacy.tokens import Doc

from bot.language.inflection import intended_lemmas

SLOT = re.compile(r"(?P<choices>.+?)(?:~(?P<banned>\w+))?(?P<repeat>[?*]?)")
ANY = r"[^\t\n]*"


@dataclass(frozen=True)
class Shape:
    pattern: re.Pattern[str]
    # For each slot that only words can fill, those words.
    needs: tuple[frozenset[str], ...]

    def may_be_among(self, vocabulary: set[str]) -> bool:
        """Saves parsing a sentence that lacks the words."""
        return all(words & vocabulary for words in self.needs)

    def find(self, doc: Doc) -> str:
        """The words that have the shape, or nothing."""
        tokens = [token for token in doc if not token.is_space]
        rows = "".join(f"\n{token.lower_}\t{token.tag_}\t{token.lemma_}\t" for token in tokens).replace("’", "'")
        if not (match := self.pattern.search(rows)):
            return ""
        first = rows.count("\n", 0, match.start())
        return doc[tokens[first].i : tokens[first + match[0].count("\n") - 1].i + 1].text


def vocabulary_of(sentence: str) -> set[str]:
    """Its words, the parts of its contractions, and every lemma that they may have."""
    text = sentence.lower().replace("’", "'")
    words = {*re.findall(r"\w+", text), *re.findall(r"n't|'\w+", text), *re.findall(r"\w+(?=n't)", text)}
    lemmas = {lemma for word in words for group in intended_lemmas(word).values() for lemma in group}
    return words | lemmas | ({"be", "have"} if "'" in text else set())


@lru_cache(maxsize=2048)
def shape_of(notation: str) -> Shape:
    slots = [match for slot in notation.split() if (match := SLOT.fullmatch(slot))]
    needs = []
    for slot in slots:
        words = [choice.partition("&")[0].removeprefix("@") for choice in slot["choices"].split("|")]
        if not slot["repeat"] and not any(word.isupper() or word == "_" for word in words):
            needs.append(frozenset(words))
    return Shape(re.compile("".join(map(_slot_pattern, slots))), tuple(needs))


def _slot_pattern(slot: re.Match[str]) -> str:
    banned = rf"(?!{ANY}\t{ANY}\t{slot['banned']}\t)" if slot["banned"] else ""
    return rf"(?:\n{banned}(?:{'|'.join(map(_choice_pattern, slot['choices'].split('|')))})\t){slot['repeat']}"


def _choice_pattern(choice: str) -> str:
    fields = [ANY, ANY, ANY]
    for part in choice.split("&") if choice != "_" else ():
        fields[2 if part.startswith("@") else 1 if part.isupper() else 0] = re.escape(part.removeprefix("@"))
    return "\t".join(fields)
