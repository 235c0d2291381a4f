"""Semantic classes: a dictionary look-up, as in the paper, and a few that are known by their shape."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import yaml
from spacy.tokens import Token

from bot.checkers.frames.files import FrameFileError, decode
from bot.checkers.frames.frame import ANY, BARE
from bot.checkers.frames.notation import NotationError, parse_element
from bot.language.resources import TEMPLATES

SOMETHING, ADJUNCT, GERUND, CLAUSE = "SOMETHING", "ADJUNCT", "GERUND", "CLAUSE"
PERSON, THING, NAME, SUPERLATIVE = "PERSON", "THING", "NAME", "SUPERLATIVE"
SHAPES = {
    "YEAR": re.compile(r"1[5-9]\d\d|20\d\d"),
    "DECADE": re.compile(r"(1[5-9]|20)?\d0'?s"),
    "CLOCK": re.compile(r"\d\d?:\d\d([ap]\.?m\.?)?|\d\d?(\.\d\d)?[ap]\.?m\.?"),
    "DAY_NUMBER": re.compile(r"([12]?\d|3[01])(st|nd|rd|th)?"),
}
MODIFIER_CLASSES = (BARE, "PLAIN", "PLURAL", "SINGULAR", "POSSESSIVE", "ADJECTIVE", "NOUN", "OF", "OPENING")
BUILT_IN = frozenset({ANY, SOMETHING, GERUND, CLAUSE, THING, NAME, SUPERLATIVE, "NUMBER", *SHAPES, *MODIFIER_CLASSES})


class SemanticClasses:
    """A class's members are words, modified words (`last+week`) and other classes."""

    def __init__(self, definitions: Mapping[str, str]) -> None:
        self.names = BUILT_IN | definitions.keys()
        self._memberships: dict[str, list[tuple[frozenset[str], str]]] = defaultdict(list)
        for name, members in definitions.items():
            for member in members.replace(",", " ").split():
                element = parse_element(member, self.names)
                self._memberships[element.name].append((frozenset(element.modifiers), name))

    @classmethod
    def load(cls, path: Path = TEMPLATES / "frames" / "classes.yaml") -> "SemanticClasses":
        text = decode(path.read_bytes(), str(path))
        try:
            tree = yaml.compose(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        except yaml.MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else 1
            raise FrameFileError(str(path), line, str(error.problem)) from None
        if not isinstance(tree, yaml.MappingNode):
            raise FrameFileError(str(path), 1, "write each class as NAME: word word word")
        names = BUILT_IN | {key.value for key, _ in tree.value}
        for key, members in tree.value:
            try:
                if not isinstance(members, yaml.ScalarNode):
                    raise NotationError("write each class as NAME: word word word")
                for member in members.value.replace(",", " ").split():
                    parse_element(member, names)
            except NotationError as error:
                raise FrameFileError(str(path), key.start_mark.line + 1, str(error)) from None
        return cls({key.value: members.value for key, members in tree.value})

    def widen(self, names: Iterable[str], modifiers: frozenset[str] = frozenset()) -> set[str]:
        """The names, and every class that they belong to."""
        found = set(names)
        pending = list(found)
        while pending:
            for needed, name in self._memberships.get(pending.pop(), ()):
                if name not in found and needed <= modifiers:
                    found.add(name)
                    pending.append(name)
        return found


def own_names(token: Token) -> Iterator[str]:
    """What a word is, before the dictionary is asked."""
    word, tag = token.lower_.replace("’", "'"), token.tag_
    yield word
    if tag == "VBG":
        yield GERUND
    else:
        yield token.lemma_
    if tag.startswith("NNP"):
        yield NAME
    if tag.startswith("NN"):
        yield "NOUN"
    if tag.startswith(("JJ", "VBN", "VBG")):
        yield "ADJECTIVE"
    if tag == "CD":
        yield "NUMBER"
    if tag in ("PRP$", "POS"):
        yield "POSSESSIVE"
    if word[0].isdigit():
        yield from (name for name, shape in SHAPES.items() if shape.fullmatch(word))
